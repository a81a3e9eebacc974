import { describe, expect, it } from 'vitest'
import { createScrubber, resolvePrivacy } from '../index.ts'

const urls = {
  paths: ['/reset/:token', '/*/invite/:code', '/share/:rest*'],
  params: ['Customer'],
  keep: ['key'],
}
const scrubber = createScrubber({ flags: resolvePrivacy(false), fields: { dl: 'url', dr: 'url' }, urls })
const scrubJson = (data) =>
  JSON.parse(Buffer.from(scrubber.body(Buffer.from(JSON.stringify(data)))).toString())
const scrubUrl = (dl) => scrubJson({ dl }).dl
const JWT = 'eyJhbGciOiJIUzI1NiJ9.eyJzdWIiOiIxIn0.c2ln'

it('takes secrets out of a path, a parameter and a nested URL, wherever the URL is reported', () => {
  const page = 'https://site.test/reset/SECRET?email=a%40b.test&next=%2Finvite%3Ftoken%3DSECRET&utm_source=x'
  const clean =
    'https://site.test/reset/redacted?email=redacted&next=%2Finvite%3Ftoken%3Dredacted&utm_source=x'
  const query = (url) => `dl=${encodeURIComponent(url)}&dr=${encodeURIComponent(url)}`
  expect(scrubber.query(query(page))).toBe(query(clean))
  expect(scrubJson({ $current_url: page })).toEqual({ $current_url: clean })
  expect(scrubber.headers((name) => ({ referer: page })[name])).toEqual({ referer: clean })
})

it.each([
  ['https://ada:pw@site.test/a', 'https://site.test/a'],
  ['/cb#access_token=S&state=1', '/cb#access_token=redacted&state=1'],
  ['/#!/reset/S?otp=1', '/#!/reset/redacted?otp=redacted'],
  [
    '?resetPasswordToken=S&user%5Bpin%5D=1&%74oken=S',
    '?resetPasswordToken=redacted&user%5Bpin%5D=redacted&%74oken=redacted',
  ],
  ['customer=7&a=1&amp;code=S', 'customer=redacted&a=1&amp;code=redacted'],
  [`/u/ada@example.org/x?t=${JWT}`, '/u/redacted/x?t=redacted'],
  ['/?to=ada%2540example.org&ada@example.org&utm_term=a@b.test', '/?to=redacted&redacted&utm_term=redacted'],
  ['/RESET//S/done', '/RESET//redacted/done'],
  ['/%72eset/S', '/%72eset/redacted'],
  ['/de/invite/S', '/de/invite/redacted'],
  ['/share/a/b?x=1', '/share/redacted/redacted?x=1'],
  ['/cart;jsessionid=S?x=1', '/cart;jsessionid=redacted?x=1'],
  ['/?next=/reset/S', '/?next=/reset/redacted'],
  ['/?next=%252Fa%253Ftoken%253DS', '/?next=%252Fa%253Ftoken%253Dredacted'],
  ['/?a=%zz&token=%', '/?a=%zz&token=redacted'],
])('scrubs %s', (url, expected) => {
  expect(scrubUrl(url)).toBe(expected)
})

it.each([
  '/?utm_source=email&utm_medium=e-mail&gclid=Cj0K-_a&fbclid=IwAR1&mc_eid=1&email_campaign=spring&mkt_tok=eyJpIjoi',
  '/?key=shoes&token=&keyword=a&author=b&zipcode=1&q=50%25+off#reviews',
  'https://cdn.test/logo@2x.png?v=pkg@1.2.3',
  '/@ada.example.social/posts',
  '/?next=%2F%3Fuser%3D%40ada.example.social#a&%40b.test',
  '/reset',
  '$direct',
])('leaves %s as it is', (url) => {
  expect(scrubUrl(url)).toBe(url)
})

describe('outside the map', () => {
  it.each([
    '*B=https://site.test/reset/§',
    'see HTTPS://site.test/?token=§ and http://site.test/?pw=§ too',
    'a:attr__href="/reset/§"nth-child="1"href="https://site.test/?token=§"',
    'href=/?token=§',
    'background: url(https://site.test/a?sig=§); color: red',
    String.raw`https://site.test/?q=a\b&token=§`,
    '?url=https%3A%2F%2Fsite.test%2F%3Ftoken%3D§&token=the-vendors',
    String.raw`{"u":"https:\/\/site.test\/?a=1\u0026token=§"}`,
  ])('scrubs the URLs in %s', (text) => {
    const holding = (secret) => ({ a: [{ b: text.replaceAll('§', secret) }] })
    expect(scrubJson(holding('S'))).toEqual(holding('redacted'))
  })

  it('scrubs keys', () => {
    expect(scrubJson({ 'https://site.test/?token=S': [1] })).toEqual({
      'https://site.test/?token=redacted': [1],
    })
  })

  it("leaves a vendor's own token and a user's own e-mail property", () => {
    const event = { token: 'phc_1', email: 'ada@example.org' }
    expect(scrubJson(event)).toEqual(event)
  })
})

it('does nothing when turned off', () => {
  const off = createScrubber({ flags: resolvePrivacy(true), fields: { dl: 'url' }, urls: false })
  const query = 'dl=https%3A%2F%2Fsite.test%2F%3Ftoken%3DS'
  expect(off.query(query)).toBe(query)
})

it('refuses a path rule that would hide nothing', () => {
  expect(() => createScrubber({ flags: resolvePrivacy(), urls: { paths: ['/reset'] } })).toThrow(
    '"/reset/:token"',
  )
})
