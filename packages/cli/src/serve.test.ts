import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { existsSync } from 'node:fs'
import { createServer } from 'node:net'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { describe, expect, it } from 'vitest'
import { createProject, startVendors } from './fixtures/command.ts'

const scripts = { metaPixel: { id: '1' } }
const BEACON = '/_scripts/p/www.facebook.com/tr/?id=1&ev=PageView'

async function startServer(args) {
  const { vendors, upstream } = await startVendors()
  const project = createProject({ 'firsthand.config.json': { scripts, upstream, trustProxy: 1 } })
  return { vendors, project, server: await project.serve(args) }
}

describe('serve', () => {
  it('answers its health route, the client and beacons, and logs no query', async () => {
    const { vendors, server } = await startServer(['--verbose'])
    expect(await (await fetch(server.health)).json()).toEqual({ status: 'ok' })
    expect((await fetch(`${server.url}/_scripts/assets/client.js`)).status).toBe(200)
    expect((await fetch(`${server.url}/`)).status).toBe(404)
    expect(
      (await fetch(server.url + BEACON, { headers: { 'x-forwarded-for': '203.0.113.77' } })).status,
    ).toBe(200)
    expect(vendors.received('metaPixel')[0].headers['x-forwarded-for']).toBe('203.0.113.0')
    await expect.poll(() => server.output.stderr).toContain('GET /_scripts/p/www.facebook.com/tr/ 200')
    expect(server.output.stderr).not.toContain('PageView')
  })

  it('lets a request end at shutdown, takes no new one, and frees the lock', async () => {
    const { vendors, project, server } = await startServer()
    let answer
    vendors.override('metaPixel', () => new Promise((resolve) => (answer = resolve)))
    const beacon = fetch(server.url + BEACON)
    await expect.poll(() => answer).toBeDefined()
    server.child.kill('SIGTERM')
    await expect.poll(() => server.output.stderr).toContain('Stopping')
    await expect.poll(() => fetch(server.health).catch(() => 'refused')).toBe('refused')
    answer(new Response(null, { status: 204 }))
    expect([(await beacon).status, (await server.ended).code]).toEqual([204, 0])
    expect(existsSync(join(project.dir, '.firsthand/generated.lock'))).toBe(false)
  })

  it('exits with 1 when it has to cut a request off', async () => {
    const { vendors, server } = await startServer(['--drain', '1'])
    vendors.fail('metaPixel', 'hang')
    const beacon = fetch(server.url + BEACON).catch(() => 'cut')
    await expect.poll(() => vendors.received()).toHaveLength(1)
    server.child.kill('SIGINT')
    expect(await server.ended).toMatchObject({ code: 1, stderr: expect.stringContaining('cut off') })
    expect(await beacon).toBe('cut')
  })

  it('says that a port from .env is taken', async () => {
    const { project, server } = await startServer()
    project.write('.env', `PORT=${new URL(server.url).port}`)
    expect(await project.run(['serve'], { FIRSTHAND_IGNORE_LOCK: '1' })).toMatchObject({
      code: 2,
      stderr: expect.stringContaining('the port is in use'),
    })
  })

  it('refuses an unknown key among the options', async () => {
    const project = createProject({
      'firsthand.config.js': 'export default {}; export const options = { store: 1 }',
    })
    expect((await project.run(['serve', '-p', '0'])).stderr).toContain('options.store: unknown key.')
  })

  it('shares a cache on Redis between replicas', async ({ skip, onTestFinished }) => {
    const probe = createServer().listen(0, '127.0.0.1')
    await once(probe, 'listening')
    const { port } = probe.address()
    await once(probe.close(), 'close')
    const redis = spawn('redis-server', ['--bind', '127.0.0.1', '--port', port, '--save', ''])
    onTestFinished(() => void redis.kill())
    await once(redis, 'spawn').catch(() => skip('redis-server is not installed'))
    let said = ''
    redis.stdout.on('data', (text) => (said += text))
    await expect.poll(() => said).toContain('Ready to accept')

    const { vendors, upstream } = await startVendors()
    const driver = fileURLToPath(import.meta.resolve('unstorage/drivers/redis'))
    const project = createProject({
      'firsthand.config.ts': `import redis from ${JSON.stringify(driver)}
        export default ${JSON.stringify({ scripts, upstream })}
        export const options = () => ({ storage: redis({ url: process.env.REDIS_URL, preConnect: true }) })`,
    })
    const env = { REDIS_URL: `redis://127.0.0.1:${port}`, FIRSTHAND_IGNORE_LOCK: '1' }
    for (const replica of [await project.serve([], env), await project.serve([], env)]) {
      expect((await fetch(`${replica.url}/_scripts/assets/metaPixel.js`)).status).toBe(200)
      replica.child.kill('SIGTERM')
      expect((await replica.ended).code).toBe(0)
    }
    expect(vendors.received()).toHaveLength(1)
  })
})
