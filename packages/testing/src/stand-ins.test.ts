import { gzipSync } from 'node:zlib'
import { describe, expect, onTestFinished, test } from 'vitest'
import { createStandIns } from './index.ts'

const inProcess = async (vendors) => vendors.fetch
async function onPort(vendors) {
  const server = await vendors.listen()
  onTestFinished(() => server.close())
  return (url, init) => fetch(url.replace('https:/', server.url), init)
}

const CAPTURE = 'https://eu.i.posthog.com/e/?v=1'

describe.each([
  ['in process', inProcess],
  ['on a port', onPort],
])('stand-ins %s', (_, connect) => {
  test('record what each vendor got, decoded, until they are cleared', async () => {
    const vendors = createStandIns()
    const send = await connect(vendors)
    await send(CAPTURE, { method: 'POST', body: gzipSync('{"event":"a"}'), headers: { 'X-Test': '1' } })
    await send('https://www.facebook.com/tr/?ev=Lead')

    expect(vendors.received('posthog')).toMatchObject([
      { method: 'POST', body: { event: 'a' }, headers: { 'x-test': '1' } },
    ])
    expect(vendors.received('posthog')[0].url.href).toBe(CAPTURE)
    expect(vendors.received('www.facebook.com/tr')).toEqual(vendors.received(/facebook/g))
    expect(vendors.received().map(({ vendor }) => vendor)).toEqual(['posthog', 'metaPixel'])
    vendors.clear()
    expect(vendors.received()).toEqual([])
  })

  test('answer by the latest override, for as many times as it is given', async () => {
    const vendors = createStandIns()
    const send = await connect(vendors)
    const status = async () => (await send(CAPTURE, { method: 'POST' })).status
    const remove = vendors.override('eu.i.posthog.com/e/', () => new Response(null, { status: 202 }))
    vendors.fail('posthog', 503, { times: 1 })
    expect([await status(), await status()]).toEqual([503, 202])
    remove()
    expect(await status()).toBe(200)
  })

  test('break the connection on request, until they are reset', async () => {
    const vendors = createStandIns()
    const send = await connect(vendors)
    vendors.fail('posthog', 'reset')
    await expect(send(CAPTURE)).rejects.toThrow(/reset|fetch failed/)
    vendors.reset()
    expect((await send(CAPTURE)).status).toBe(200)
  })

  test('serve the real SDK where it is installed, and 404 for what no vendor has', async () => {
    const send = await connect(createStandIns())
    expect(await (await send('https://us-assets.i.posthog.com/static/array.js')).text()).toContain(
      '$pageview',
    )
    expect((await send('https://other.test/')).status).toBe(404)
  })
})

test("know a self-hosted instance from the site's config", async () => {
  const vendors = createStandIns({ scripts: { posthog: { id: 'k', host: 'https://stats.test' } } })
  await vendors.fetch('https://stats.test/e/')
  expect(vendors.received('posthog')).toHaveLength(1)
})

test('name the faults that there are', () => {
  expect(() => createStandIns().fail('posthog', 'timeout')).toThrow('"hang", "reset" or "trickle"')
})
