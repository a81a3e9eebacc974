import { expect, it } from 'vitest'
import { createScrubber, resolvePrivacy } from './index.ts'

const build = (privacy, sent, policy = {}, context = {}) =>
  createScrubber({ flags: resolvePrivacy(false, privacy), ...policy }).headers((name) => sent[name], context)
const chain = ['203.0.113.77', '2001:db8:1:2::3']

it('never forwards cookies, credentials or what a platform knows, even if the vendor lists them', () => {
  const names =
    `cookie authorization proxy-authorization x-csrf-token x-nf-client-connection-ip fastly-client-ip
    do-connecting-ip x-real-ip true-client-ip forwarded x-forwarded-for x-forwarded-host cf-ipcountry x-vercel-ip-city
    cloudfront-viewer-address x-country-code connection host content-length accept-encoding`.split(/\s+/)
  const sent = Object.fromEntries([...names, 'x-made-up'].map((name) => [name, '203.0.113.77']))
  expect(build(false, sent, { headers: names.map((name) => name.toUpperCase()) })).toEqual({})
})

it("keeps what bot filters need, and the vendor's own headers", () => {
  const names = `accept accept-language user-agent origin referer content-type content-encoding sec-fetch-site
    sec-fetch-mode sec-fetch-dest sec-ch-ua sec-ch-ua-mobile sec-ch-ua-platform dnt sec-gpc x-umami-cache
    x-umami-hostname databuddy-client-id`.split(/\s+/)
  const sent = Object.fromEntries(names.map((name) => [name, 'value']))
  const headers = ['X-Umami-Cache', 'x-umami-hostname', 'databuddy-client-id']
  expect(build({ hardware: true }, sent, { headers })).toEqual(sent)
})

it('sets the address from the chain and not from the request', () => {
  const policy = { address: { headers: ['X-Real-IP'] }, headers: ['x-real-ip'] }
  const sent = { 'x-forwarded-for': '192.0.2.9', 'x-real-ip': '192.0.2.9' }
  expect(build({ ip: true }, sent, policy, { chain })).toEqual({
    'x-forwarded-for': '203.0.113.0, 2001:db8:1::',
    'x-real-ip': '203.0.113.0',
  })
  expect(build(false, sent, policy, { chain })).toEqual({
    'x-forwarded-for': '203.0.113.77, 2001:db8:1:2::3',
    'x-real-ip': '203.0.113.77',
  })
  expect(build(false, sent, policy)).toEqual({})
})

it('leaves out a hop that cannot be masked', () => {
  expect(build({ ip: true }, {}, {}, { chain: ['203.0.113.77', 'host-77.test'] })).toEqual({
    'x-forwarded-for': '203.0.113.0',
  })
})

it('drops high-entropy hints under either flag that hides the device', () => {
  const sent = { 'sec-ch-ua-model': '"Pixel 8"', 'sec-ch-ua-full-version-list': '"Chromium";v="131.0.1.2"' }
  expect(build(false, sent)).toEqual(sent)
  expect(build({ hardware: true }, sent, { headers: ['sec-ch-ua-model'] })).toEqual({})
  expect(build({ userAgent: true }, sent)).toEqual({})
})

it('scrubs values and records each change', () => {
  const changes = []
  const sent = {
    'accept-language': 'is-IS,fo-FO;q=0.9',
    referer: 'https://site.test/?token=1',
    'user-agent': 'Mozilla/5.0 Firefox/133.2',
    'sec-ch-ua-model': '"A"',
  }
  build(true, sent, {}, { chain: ['203.0.113.77'], changes })
  expect(changes.map((change) => [change.in, change.path, change.reason, change.after])).toEqual([
    ['header', 'accept-language', 'language', 'is-IS'],
    ['header', 'referer', 'url', 'https://site.test/?token=redacted'],
    ['header', 'user-agent', 'userAgent', 'Mozilla/5.0 (compatible; Firefox/133.0)'],
    ['header', 'sec-ch-ua-model', 'hardware', undefined],
    ['header', 'x-forwarded-for', 'ip', '203.0.113.0'],
  ])
})
