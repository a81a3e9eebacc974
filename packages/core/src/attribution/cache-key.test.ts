import { describe, expect, it } from 'vitest'
import { cacheKey } from './cache-key.ts'

const key = (path, options = {}) => cacheKey({ url: new URL(path, 'https://site.test') }, options)

describe('cacheKey', () => {
  it('sorts the query and leaves out tracking, the fragment and credentials', () => {
    const url = 'HTTPS://u:p@Site.test:443/a?z=1&UTM_Source=n&gclid=1&b=2&_ga=3&hsa_ad=4&mc_eid=5&#top'
    expect(cacheKey({ url })).toBe('https://site.test/a?b=2&z=1')
    expect(cacheKey(new Request('https://site.test/a?fbclid=1'))).toBe('https://site.test/a')
  })

  it('takes equivalent escapes as one', () => {
    expect(key('/%61?%62=%c3%a9&utm%5Fsource=n')).toBe(key('/a?b=é'))
  })

  it.each([
    ['/a', 'http://site.test/a'],
    ['/a', 'https://site.test:8443/a'],
    ['/a', '/A'],
    ['/a', '/a/'],
    ['/a%2Fb', '/a/b'],
    ['/?t=1&t=2', '/?t=2&t=1'],
    ['/?t=1&t=1', '/?t=1'],
    ['/?t=1&t=2', '/?t=1,2'],
    ['/?t[]=1&t%5B%5D=2', '/?t%5B%5D=2&t[]=1'],
    ['/?t[][a]=1&t[][b]=2', '/?t[][b]=2&t[][a]=1'],
    ['/?a=1%26b=2', '/?a=1&b=2'],
    ['/?a=%FE', '/?a=%FF'],
    ['/?a=%%34%31', '/?a=%41'],
    ['/?a=b%2Bc', '/?a=b+c'],
    ['/?a', '/?a='],
    ['/?utm_source=n;id=1', '/?utm_source=n;id=2'],
    ...['ref', 'source', 'si', 'cid', 'sid', 'campaign', 'clickid', 'pk_id'].map((name) => [
      `/?${name}=1`,
      '/',
    ]),
  ])('keeps %s and %s apart', (one, other) => {
    expect(key(one)).not.toBe(key(other))
  })

  it('leaves out or keeps further names on request', () => {
    expect(key('/?ref=a&x_1=b&mkt_tok=c&utm_id=d', { ignore: ['REF', 'x_*'], keep: ['mkt_tok'] })).toBe(
      'https://site.test/?mkt_tok=c',
    )
  })

  it('keeps methods apart', () => {
    expect(cacheKey(new Request('https://site.test/', { method: 'POST' }))).not.toBe(key('/'))
  })

  describe('with Vary', () => {
    const varied = (headers, vary = 'Accept-Language, X-A') =>
      cacheKey({ url: 'https://site.test/', headers }, { vary })

    it('counts the named headers only, in any case, order and container', () => {
      expect(varied({ 'Accept-Language': ['de', 'en'], cookie: 'a' })).toBe(
        varied(new Headers({ 'accept-language': 'de, en' }), ['x-a', 'accept-language']),
      )
      expect(varied({ 'accept-language': 'de' })).not.toBe(varied({ 'accept-language': 'en' }))
    })

    it('tells an empty header from a missing one, and lets no value pose as another header', () => {
      expect(varied({ 'x-a': '' })).not.toBe(varied({}))
      expect(varied({ 'accept-language': 'de"],["x-a","1' })).not.toBe(
        varied({ 'accept-language': 'de', 'x-a': '1' }),
      )
    })

    it('counts every header for *', () => {
      expect(varied({ cookie: 'a' }, '*')).not.toBe(varied({ cookie: 'b' }, '*'))
    })
  })

  it('asks for an absolute URL', () => {
    expect(() => cacheKey({ url: '/a' })).toThrow('absolute URL')
  })
})
