import { createHash, randomBytes } from 'node:crypto'
import { once } from 'node:events'
import { createServer } from 'node:http'
import { connect } from 'node:net'
import { gzipSync } from 'node:zlib'
import { createStandIns } from '@firsthand/testing'
import express5 from 'express'
import express4 from 'express4'
import { afterEach, beforeEach, describe, expect, onTestFinished, test, vi } from 'vitest'
import { firsthand } from './index.ts'

const CAPTURE = '/_scripts/p/us.i.posthog.com/e/'
const REPLAY = '/_scripts/p/us.i.posthog.com/s/'
const JSON_TYPE = { 'content-type': 'application/json' }

beforeEach(() => void vi.spyOn(console, 'warn').mockReturnValue())
afterEach(() => {
  vi.restoreAllMocks()
  vi.useRealTimers()
})

async function start(mount, config = {}) {
  const vendors = createStandIns()
  const upstream = await vendors.listen()
  const events = []
  const middleware = firsthand(
    { scripts: { posthog: { id: 'k' } }, privacy: true, upstream: { via: upstream.url }, ...config },
    { onEvent: ({ code }) => events.push(code) },
  )
  const server = createServer(mount(middleware))
  await once(server.listen(0, '127.0.0.1'), 'listening')
  onTestFinished(async () => {
    server.close().closeAllConnections()
    await upstream.close()
    await middleware.close()
  })
  const { port } = server.address()
  const get = (path, init) => fetch(`http://127.0.0.1:${port}${path}`, init)
  return {
    vendors,
    events,
    middleware,
    get,
    post: (path, body, headers) => get(path, { method: 'POST', body, headers, duplex: 'half' }),
    /** Sends bytes that `fetch` would refuse or tidy. */
    raw(text) {
      const socket = connect(port, '127.0.0.1').setEncoding('utf8')
      onTestFinished(() => socket.destroy())
      socket.write(text)
      return { socket, status: () => once(socket, 'data').then(([reply]) => Number(reply.split(' ')[1])) }
    },
  }
}

describe.each([
  ['Express 4', express4],
  ['Express 5', express5],
])('under %s', (_, express) => {
  test("a beacon is scrubbed, and the site's own routes are untouched", async () => {
    const { post, get, vendors } = await start((middleware) =>
      express()
        .use(middleware)
        .get('/_scripts.txt', (_req, res) => res.send('mine')),
    )
    expect((await post(CAPTURE, '{"properties":{"$timezone":"Asia/Tokyo"}}')).status).toBe(200)
    expect(vendors.received()[0]).toMatchObject({
      body: { properties: { $timezone: 'UTC' } },
      headers: { 'x-forwarded-for': '127.0.0.0' },
    })
    expect(await (await get('/_scripts.txt')).text()).toBe('mine')
  })

  const behindParsers = (middleware) =>
    express().use(express.json(), express.urlencoded({ extended: true }), middleware)

  test.each([
    ['{}', JSON_TYPE],
    ['{"a":1}', JSON_TYPE],
    ['{"a":"é🙂"}', JSON_TYPE],
    ['', JSON_TYPE],
    ['{"a":1}', { 'content-type': 'text/plain' }],
    ['t=a&t=b&cd%5Bnote%5D=x+y', { 'content-type': 'application/x-www-form-urlencoded' }],
  ])('behind body parsers, %j as %j arrives with its length', async (body, headers) => {
    const { post, vendors } = await start(behindParsers)
    expect((await post(CAPTURE, body, headers)).status).toBe(200)
    const [got] = vendors.received()
    expect([Buffer.from(got.bytes).toString(), got.headers['content-length']]).toEqual([
      body,
      String(Buffer.byteLength(body)),
    ])
  })

  test('behind a parser that decompressed it, a body loses its label, and the order is warned of once', async () => {
    const { post, vendors, events } = await start(behindParsers)
    for (const path of [CAPTURE, REPLAY])
      await post(path, gzipSync('{"a":1}'), { ...JSON_TYPE, 'content-encoding': 'gzip' })
    for (const { bytes, headers } of vendors.received()) {
      expect([Buffer.from(bytes).toString(), headers['content-encoding']]).toEqual(['{"a":1}', undefined])
    }
    expect([vendors.received().length, events]).toEqual([2, ['body-parser']])
  })

  test('behind middleware that drained the body and kept nothing, the error names the cause', async () => {
    const drain = (req, _res, next) => req.resume().on('end', next)
    const { post } = await start((middleware) => express().use(drain, middleware))
    const response = await post(CAPTURE, '{}')
    expect([response.status, (await response.json()).mend]).toEqual([
      400,
      'Mount Firsthand before any body parser.',
    ])
  })

  test.each([
    ['at the root', '/'],
    ['at the base', '/shop'],
    ['at the prefix', '/shop/_scripts'],
  ])('with a base path, mounted %s, the head points at what is served', async (_name, path) => {
    const { get, post, middleware, events } = await start((each) => express().use(path, each), {
      base: '/shop',
    })
    const src = /src="(\/shop\/_scripts\/[^"]+)"/.exec(middleware.head())[1]
    expect([(await get(src)).status, (await post(`/shop${CAPTURE}`, '{}')).status, events]).toEqual([
      200,
      200,
      [],
    ])
  })

  test('mounted below a path that the config does not know, it answers and says what to set', async () => {
    const { post } = await start((middleware) => express().use('/shop', middleware))
    expect((await post(`/shop${CAPTURE}`, '{}')).status).toBe(200)
    expect(console.warn).toHaveBeenCalledExactlyOnceWith(expect.stringContaining("`base: '/shop'`"))
  })
})

describe('on plain node:http', () => {
  const bare = (middleware) => middleware
  const head = (path, length) =>
    `POST ${path} HTTP/1.1\r\nHost: site.test\r\nContent-Length: ${length}\r\n\r\n`

  test('other paths go to `next`, or get 404 without one', async () => {
    const withNext = await start((middleware) => (req, res) => middleware(req, res, () => res.end('mine')))
    expect(await (await withNext.get('/')).text()).toBe('mine')
    expect((await (await start(bare)).get('/')).status).toBe(404)
  })

  test('an empty POST arrives as one', async () => {
    const { post, vendors } = await start(bare, { scripts: { googleAnalytics: { id: 'G-1' } } })
    expect((await post('/_scripts/p/www.google-analytics.com/g/collect?v=2')).status).toBe(204)
    expect(vendors.received()[0]).toMatchObject({ method: 'POST', headers: { 'content-length': '0' } })
  })

  test('a 5 MB recording arrives whole, with its length', async () => {
    const { post, vendors } = await start(bare)
    const recording = randomBytes(5_000_000)
    await post(REPLAY, recording)
    const sha = (bytes) => createHash('sha256').update(bytes).digest('hex')
    const [got] = vendors.received()
    expect([sha(got.bytes), got.headers['content-length']]).toEqual([sha(recording), '5000000'])
  })

  test.each([CAPTURE, REPLAY])('a body over the limit at %s gets 413, declared or not', async (path) => {
    const { post, raw, vendors } = await start(bare, { limits: { body: 100_000, replay: 100_000 } })
    expect(await raw(head(path, 1e9)).status()).toBe(413)
    expect(
      (await post(path, ReadableStream.from([1, 2, 3].map(() => Buffer.alloc(90_000, 32))))).status,
    ).toBe(413)
    expect(vendors.received()).toEqual([])
  })

  test.each([
    [CAPTURE, 100],
    [REPLAY, 1_000_000],
  ])(
    'a client that leaves in the middle of a body at %s sends nothing on, and is counted',
    async (path, length) => {
      const { raw, vendors, events, middleware } = await start(bare)
      const { socket } = raw(`${head(path, length)}{"half":`)
      await expect.poll(() => middleware.stats().posthog.received).toBe(1)
      socket.destroy()
      await expect.poll(() => events).toEqual(['aborted'])
      expect([vendors.received(), middleware.stats().posthog.refused]).toEqual([[], 1])
    },
  )

  test('a client that leaves once its body is in still has its beacon delivered', async () => {
    const { raw, vendors, middleware } = await start(bare)
    const gate = Promise.withResolvers()
    vendors.override('posthog', () => gate.promise)
    const { socket } = raw(`${head(CAPTURE, 2)}{}`)
    await expect.poll(() => vendors.received().length).toBe(1)
    socket.destroy()
    gate.resolve(undefined)
    await expect.poll(() => middleware.stats().posthog.delivered).toBe(1)
  })

  test('a client that stalls a recording gets 408, and the vendor is not blamed', async () => {
    const { raw, middleware } = await start(bare)
    vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] })
    const timers = vi.spyOn(globalThis, 'setTimeout')
    const { status } = raw(head(REPLAY, 1_000_000))
    while (!timers.mock.calls.some(([, delay]) => delay === 30_000)) await new Promise(setImmediate)
    vi.advanceTimersByTime(30_000)
    expect([await status(), middleware.stats().posthog.refused]).toEqual([408, 1])
  })

  test('a client that trickles gets 408 after 30 seconds', async () => {
    const { raw, middleware } = await start(bare)
    vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] })
    const { socket, status } = raw(`${head(CAPTURE, 100)}{`)
    while (middleware.stats().posthog.received === 0) await new Promise(setImmediate)
    vi.advanceTimersByTime(20_000)
    socket.write(' ')
    vi.advanceTimersByTime(10_000)
    expect(await status()).toBe(408)
  })

  test.each([
    '/_scripts/p/us.i.posthog.com/i/v1/../../login',
    '/_scripts/p/us.i.posthog.com/i/v1/%2e%2e/%2e%2e/login',
    '/_scripts/p/us.i.posthog.com/i/v1/..\\..\\login',
    '/_scripts/x/../p/us.i.posthog.com/e/',
    '/_scripts/p/us.i.posthog.com/e/#/../../login',
    '/_scripts/%',
  ])('the untidied path %s is 404', async (path) => {
    const { raw, vendors } = await start(bare)
    expect([await raw(head(path, 0)).status(), vendors.received()]).toEqual([404, []])
  })

  test('a "#" in a query cannot cut off the address that is added to it', async () => {
    const { raw, vendors } = await start(bare, { scripts: { googleAnalytics: { id: 'G-1' } } })
    await raw(head('/_scripts/p/www.google-analytics.com/g/collect?v=2#', 0)).status()
    expect(vendors.received()[0].url.search).toBe('?v=2%23&_uip=127.0.0.0')
  })
})
