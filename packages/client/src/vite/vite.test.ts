import { mkdir, mkdtemp, readFile, rm, writeFile } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { build, createServer, preview } from 'vite'
import { afterAll, beforeAll, expect, it, onTestFinished } from 'vitest'
import { describeInChromium, launchChromium } from '../../../../e2e/support/chromium.ts'
import { trafficCampaign } from './index.ts'

const rules = [{ name: 'own', match: { source: 'news' }, channel: 'Own' }]
const ON_LOOPBACK = { host: '127.0.0.1', port: 0 }

async function project(base) {
  const root = await mkdtemp(join(tmpdir(), 'firsthand-vite-'))
  onTestFinished(() => rm(root, { recursive: true }))
  const page =
    '<!doctype html><html><head><title>App</title></head><body><script type="module" src="/main.js"></script></body></html>'
  await mkdir(join(root, 'deep'))
  await writeFile(join(root, 'index.html'), page)
  await writeFile(join(root, 'deep/index.html'), page)
  await writeFile(
    join(root, 'main.js'),
    `addEventListener('trafficcampaign:ready', ({ detail }) => { document.title = __DIGITALDATA_SOURCE__ + ': ' + detail.trafficDetail.channel })`,
  )
  const input = [join(root, 'index.html'), join(root, 'deep/index.html')]
  return {
    root,
    base,
    configFile: false,
    logLevel: 'warn',
    plugins: [trafficCampaign({ rules })],
    build: { rollupOptions: { input } },
  }
}

it('refuses bad options by name', () => {
  expect(() => trafficCampaign({ ownHosts: ['https://a.test/'] })).toThrow(/ownHosts.*without scheme/s)
})

it('keeps the loader on the site when assets come from a CDN', async () => {
  const config = await project('https://cdn.test/')
  await build(config)
  expect(await readFile(join(config.root, 'dist/index.html'), 'utf8')).toContain(
    'src="/firsthand-campaign.js"',
  )
})

describeInChromium('the Vite plugin', () => {
  let browser
  beforeAll(async () => void (browser = await launchChromium()))
  afterAll(() => browser?.close())

  const servers = {
    development: async (config) => (await createServer({ ...config, server: ON_LOOPBACK })).listen(),
    async build(config) {
      await build(config)
      return preview({ ...config, preview: ON_LOOPBACK })
    },
  }

  it.each([
    ['development', '/'],
    ['development', '/shop/'],
    ['build', '/'],
    ['build', '/shop/'],
    ['build', './'],
  ])('gives a working worker in %s under the base %s', async (mode, base) => {
    const server = await servers[mode](await project(base))
    const page = await browser.newPage()
    onTestFinished(async () => {
      await page.close()
      await server.close()
    })
    const [url] = server.resolvedUrls.local
    await page.goto(`${url}deep/?utm_source=news`)
    await expect.poll(() => page.title()).toBe('fallback: Own')
    await page.waitForFunction(() => navigator.serviceWorker.controller)
    await page.goto(url)
    await expect.poll(() => page.title()).toBe('service-worker: Own')
  })
})
