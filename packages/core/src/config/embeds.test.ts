import * as v from 'valibot'
import { expect, test } from 'vitest'
import { describeEmbeds, embedsSchema } from './embeds.ts'

const describe = (config) => describeEmbeds(v.parse(embedsSchema, config))

test('nothing is enabled by default', () => {
  expect(describe(undefined)).toMatchObject({ routes: [], hosts: [] })
})

test('a network brings its own routes and hosts only', () => {
  expect(describe({ x: true })).toMatchObject({
    routes: ['/embed/post', '/assets/embeds.css', '/embed/x', '/embed/x-image'],
    hosts: ['cdn.syndication.twimg.com', 'pbs.twimg.com', 'video.twimg.com', 'abs.twimg.com'],
  })
  expect(describe({ gravatar: { default: 'mp' } }).routes).toEqual(['/proxy/gravatar'])
})

test.each([undefined, '', ' '])('maps stay off with the key %j', (apiKey) => {
  expect(describe({ googleMaps: { apiKey } }).routes).toEqual([])
})

test('the description holds neither the key nor the signing secret', () => {
  const described = describe({ googleMaps: { apiKey: 'KEY-123', signingSecret: 'bXlrZXk=' } })
  expect(described.routes).toEqual(['/proxy/google-static-maps', '/proxy/google-maps-geocode'])
  expect(described.options).toMatchObject({
    googleMaps: { staticMapsCacheSeconds: 604_800, geocodeCacheSeconds: 2_592_000 },
  })
  expect(JSON.stringify(described)).not.toMatch(/KEY-123|bXlrZXk/)
})

test.each([
  [{ x: 'yes' }, 'x', /true or false/],
  [{ gravatar: 'on' }, 'gravatar', /true, false or options/],
  [{ gravatar: { default: 'https://other.test/a.png' } }, 'gravatar.default', /'identicon'/],
  [{ googleMaps: { signingSecret: 'not base64!' } }, 'googleMaps.signingSecret', /base64url/],
  [{ googleMaps: { dailyBudget: -1 } }, 'googleMaps.dailyBudget', /0 or more/],
  [{ userAgent: 'a\r\nCookie: b' }, 'userAgent', /one line/],
  [{ freshSeconds: 1.5 }, 'freshSeconds', /whole number of seconds/],
])('%j is refused with its path and mend', (config, path, mend) => {
  const [issue] = v.safeParse(embedsSchema, config).issues
  expect(v.getDotPath(issue)).toBe(path)
  expect(issue.message).toMatch(mend)
})
