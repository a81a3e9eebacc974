import { afterEach, describe, expect, test, vi } from 'vitest'
import { createFirsthand } from './entries/node.ts'
import { createFirsthand as createForWeb } from './entries/web.ts'
import { CAPTURE, posthog, setUp } from './fixtures/app.ts'

afterEach(() => {
  vi.unstubAllEnvs()
  vi.restoreAllMocks()
})

const sourceOf = (head) => /src="([^"]+)"/.exec(head)[1]

describe('the head', () => {
  test('is the same from two instances and in both entries, and needs no network', () => {
    const offline = { fetch: () => Promise.reject(new Error('offline')) }
    const head = createFirsthand(posthog, offline).head()
    expect(head).toMatch(/^<script src="\/_scripts\/assets\/client\.[\da-f]{16}\.js"><\/script>$/)
    expect(createForWeb(posthog, offline).head()).toBe(head)
  })

  test('names another file when the prefix or an ID changes', () => {
    const configs = [posthog, { ...posthog, prefix: '/s' }, { scripts: { posthog: { id: 'other' } } }]
    expect(
      new Set(configs.map((config) => sourceOf(createFirsthand(config).head()).split('/').at(-1))).size,
    ).toBe(3)
  })

  test('keeps a nonce as text', () => {
    expect(createFirsthand(posthog).head({ nonce: '"><b>', defer: true })).toContain(
      ' defer nonce="&#34;&#62;&#60;b&#62;">',
    )
  })

  test('is empty where nothing needs a script', () => {
    expect(createFirsthand({}).head()).toBe('')
  })

  test("gives the browser only the enabled vendors' data", async () => {
    const client = await (await setUp(posthog).request('/assets/client.js')).text()
    expect(client).toContain('phc_test')
    expect(client).not.toMatch(/facebook|clarity|\$screen_width/)
  })
})

test('under a base path and a CDN, scripts come from the CDN and beacons stay on the site', async () => {
  const { app, vendors } = setUp({ ...posthog, base: '/shop/', cdn: 'https://cdn.test/' })
  const src = sourceOf(app.head())
  expect(src).toMatch(/^https:\/\/cdn\.test\/shop\/_scripts\/assets\/client\./)
  const client = await (await app.fetch(new Request(src))).text()
  expect(client).toContain('"root":"/shop/_scripts"')
  expect(client).toContain('"src":"https://cdn.test/shop/_scripts/assets/posthog.js"')
  await app.fetch(new Request(`https://site.test/shop/_scripts${CAPTURE}`, { method: 'POST' }))
  expect(vendors.received().map(({ url }) => url.href)).toEqual(['https://us.i.posthog.com/e/'])
})

test("a path of the site's own gets a bare 404, and no event", async () => {
  const { app, events } = setUp(posthog)
  expect((await app.fetch(new Request('https://site.test/_scripts-and-more'))).status).toBe(404)
  expect(events).toEqual([])
})

test('a wrong method gets 405 with the right ones, and HEAD gets no body', async () => {
  const { request } = setUp(posthog)
  const refused = await request('/assets/client.js', { method: 'DELETE' })
  expect([refused.status, refused.headers.get('allow')]).toEqual([405, 'GET'])
  const head = await request('/assets/client.js', { method: 'HEAD' })
  expect([head.status, Number(head.headers.get('content-length')) > 0, await head.text()]).toEqual([
    200,
    true,
    '',
  ])
})

describe('events', () => {
  test('a listener hears them until it is removed, and one that throws breaks nothing', async () => {
    const warn = vi.spyOn(console, 'warn').mockReturnValue()
    const { app, request } = setUp(posthog)
    const heard = []
    app.onEvent(() => {
      throw new Error('mine')
    })
    app.onEvent(() => Promise.reject(new Error('later')))
    const stop = app.onEvent(({ code }) => heard.push(code))
    expect((await request('/p/other.test/')).status).toBe(403)
    stop()
    await request('/p/other.test/')
    expect(heard).toEqual(['unknown-host'])
    expect(warn.mock.calls).toEqual([[expect.stringContaining('mine')], [expect.stringContaining('later')]])
  })

  test.each([
    ['development', 1],
    ['production', 0],
  ])('under NODE_ENV=%s a repeated refusal is printed %i times, with its mend', async (mode, times) => {
    vi.stubEnv('NODE_ENV', mode)
    const warn = vi.spyOn(console, 'warn').mockReturnValue()
    const { request, events } = setUp(posthog)
    await request('/p/other.test/')
    await request('/p/other.test/')
    expect(events).toHaveLength(2)
    expect(warn.mock.calls).toEqual(
      Array.from({ length: times }, () => [expect.stringMatching(/other\.test.*`scripts`/)]),
    )
  })
})
