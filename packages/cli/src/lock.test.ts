import { spawnSync } from 'node:child_process'
import { existsSync, readdirSync, readFileSync, rmSync, statSync, utimesSync } from 'node:fs'
import { hostname } from 'node:os'
import { join } from 'node:path'
import { afterEach, describe, expect, it, vi } from 'vitest'
import { createProject } from './fixtures/command.ts'
import { acquireLock } from './lock.ts'

const HOUR = 60 * 60 * 1000
const deadPid = () => spawnSync(process.execPath, ['--version']).pid
const holder = (pid, host = hostname()) => ({ format: 1, pid, host, command: 'serve', folder: '/site' })

function lockedFolder(content, age = 0) {
  const project = createProject({ 'out.lock': content })
  const then = new Date(Date.now() - age)
  utimesSync(join(project.dir, 'out.lock'), then, then)
  return join(project.dir, 'out')
}

afterEach(() => {
  vi.restoreAllMocks()
  vi.useRealTimers()
})

describe('the lock, between processes', () => {
  it.each([
    ['no lock', () => ({})],
    ["a dead process's lock", () => ({ '.firsthand/generated.lock': holder(deadPid()) })],
  ])('goes to exactly one of twenty simultaneous starts, from %s', { timeout: 240_000 }, async (_, files) => {
    // Each start waits in its config until all are there, so that they reach the lock together.
    const project = createProject({
      ...files(),
      'firsthand.config.js': `import fs from 'node:fs'
        fs.writeFileSync('waiting/' + process.pid, '')
        while (fs.readdirSync('waiting').length <= 20) await new Promise((resolve) => setTimeout(resolve, 20))
        export default {}`,
      'waiting/.keep': '',
    })
    const runs = Array.from({ length: 20 }, () => project.start(['serve', '--port', '0']))
    const settled = ({ child, output }) => child.exitCode !== null || output.stdout !== ''
    await expect.poll(() => runs.every(settled), { timeout: 200_000 }).toBe(true)

    const winners = runs.filter(({ child }) => child.exitCode === null)
    expect(winners).toHaveLength(1)
    for (const loser of runs.filter((run) => run !== winners[0])) {
      expect(await loser.ended).toEqual({
        code: 3,
        stdout: '',
        stderr: expect.stringContaining(`kill ${winners[0].child.pid}`),
      })
    }
    expect(readdirSync(join(project.dir, '.firsthand'))).toEqual(['generated.lock'])
  })

  it('tells a second run who holds it, also once the output folder is cleaned', async () => {
    const project = createProject({
      'firsthand.config.json': { generate: { dir: 'out' } },
      'out/old.txt': '',
    })
    const server = await project.serve()
    rmSync(join(project.dir, 'out'), { recursive: true })
    const { code, stderr } = await project.run(['generate', '--quiet'])
    expect(code).toBe(3)
    for (const part of [
      `PID:      ${server.child.pid}`,
      'firsthand serve',
      join(project.dir, 'out'),
      server.url,
    ]) {
      expect(stderr).toContain(part)
    }
    expect(stderr).toMatch(/Started: +\d{4}-\d\d-\d\dT/)
    expect((await project.run(['generate'], { FIRSTHAND_IGNORE_LOCK: '1' })).code).toBe(0)
    expect((await project.run(['generate'])).code).toBe(3)
    server.child.kill('SIGKILL')
    await server.ended
    expect((await project.run(['generate'])).code).toBe(0)
  })
})

describe('the lock', () => {
  it.each([
    ['a live holder that has not refreshed it for a day', holder(process.ppid), 25 * HOUR],
    ['an earlier process with this very PID', holder(process.pid), 0],
    ['another machine that has gone silent', holder(process.ppid, 'elsewhere'), HOUR],
    ['a crash that left it empty', '', HOUR],
  ])('is taken over from %s', async (_, content, age) => {
    const dir = lockedFolder(content, age)
    const lock = await acquireLock(dir, 'generate', () => {})
    expect(JSON.parse(readFileSync(`${dir}.lock`, 'utf8'))).toMatchObject({
      pid: process.pid,
      command: 'generate',
    })
    lock.release()
  })

  it.each([
    ['a live holder, 23 hours after it was refreshed', () => holder(process.ppid), 23 * HOUR],
    ['another machine, whose PID means nothing here', () => holder(deadPid(), 'elsewhere'), 0],
  ])('stays with %s', async (_, content, age) => {
    await expect(acquireLock(lockedFolder(content(), age), 'serve', () => {})).rejects.toMatchObject({
      exitCode: 3,
    })
  })

  it("counts another user's process as alive", async () => {
    const dir = lockedFolder(holder(deadPid()))
    vi.spyOn(process, 'kill').mockImplementation(() => {
      throw Object.assign(new Error('Not permitted'), { code: 'EPERM' })
    })
    await expect(acquireLock(dir, 'serve', () => {})).rejects.toMatchObject({ exitCode: 3 })
  })

  it('is refreshed, comes back if removed, and leaves no file, timer or listener', async () => {
    vi.useFakeTimers({ toFake: ['setInterval', 'clearInterval'] })
    const listeners = () => process.eventNames().map((name) => [name, process.listenerCount(name)])
    const before = listeners()
    const dir = join(createProject().dir, 'build/out')
    const lock = await acquireLock(dir, 'serve', () => {})

    utimesSync(`${dir}.lock`, 0, 0)
    vi.advanceTimersByTime(30_000)
    expect(Date.now() - statSync(`${dir}.lock`).mtimeMs).toBeLessThan(HOUR)
    rmSync(join(dir, '..'), { recursive: true })
    vi.advanceTimersByTime(30_000)
    expect(existsSync(`${dir}.lock`)).toBe(true)

    lock.release()
    expect([readdirSync(join(dir, '..')), vi.getTimerCount(), listeners()]).toEqual([[], 0, before])
  })
})
