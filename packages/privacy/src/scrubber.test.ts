import { describe, expect, it } from 'vitest'
import { MAPS } from './fixtures/maps.ts'
import { createScrubber, resolvePrivacy } from './index.ts'

const scrubberFor = (fields, policy = {}) =>
  createScrubber({ flags: resolvePrivacy(true), fields, ...policy })
const scrubText = (scrubber, text, context?) =>
  Buffer.from(scrubber.body(Buffer.from(text), context)).toString()

describe('kinds', () => {
  it.each([
    ['ip', 'ip', '203.0.113.77, 192.0.2.9', '203.0.113.0, 192.0.2.0'],
    ['language', 'language', 'is-IS,fo-FO;q=0.9', 'is-IS'],
    ['language', 'language', ['is-IS', 'fo-FO', 'en'], ['is-IS']],
    ['language', 'language', '["is-IS","fo-FO"]', '["is-IS"]'],
    ['screen', 'screen', '699x2000', '360x640'],
    ['screen', 'screen', '700x300', '768x1024'],
    ['viewport', 'screen', '1199x700', '768x1024'],
    ['screen', 'screen', '1200x700', '1920x1080'],
    ['screen', 'screen', { height: 2000, width: 400 }, { height: 640, width: 360 }],
    ['screenWidth', 'screen', '1437', '1920'],
    ['viewportHeight', 'screen', 913, 1024],
    ['timezone', 'timezone', 'Pacific/Chatham', 'UTC'],
    ['timezoneOffset', 'timezone', -825, -900],
    ['timezoneOffset', 'timezone', -60, 0],
    ['timezoneOffset', 'timezone', '330', '360'],
    ['timezoneOffset', 'timezone', '+05:45', '+06:00'],
    ['version', 'hardware', 17.4, 17],
    [
      'version',
      'hardware',
      '[,{"version":"141.0.7391.77"}{"version":"8.1"}]',
      '[,{"version":"141"}{"version":"8"}]',
    ],
    ['version', 'hardware', [{ brand: 'A', version: '14.7.3' }], [{ brand: 'A', version: '14' }]],
    ['cores', 'hardware', 23, 16],
    ['memory', 'hardware', '0.5', '2'],
    ['list', 'hardware', [{ name: 'PDF' }], []],
    ['list', 'hardware', 'Arial,Menlo', ''],
    ['fingerprint', 'hardware', { renderer: 'ANGLE', hash: 77 }, { renderer: '0', hash: 0 }],
    ['hint', 'hardware', { model: 'Pixel' }, undefined],
  ])('%s under %s turns %j into %j', (kind, flag, before, after) => {
    const body = JSON.stringify({ a: before })
    const only = scrubberFor({ a: kind }, { flags: resolvePrivacy(false, { [flag]: true }) })
    const allBut = scrubberFor({ a: kind }, { flags: resolvePrivacy(true, { [flag]: false }) })
    expect(scrubText(only, body)).toBe(JSON.stringify({ a: after }))
    expect(scrubText(allBut, body)).toBe(body)
  })

  it('coarsens a user agent under `hardware` alone', () => {
    const scrubber = scrubberFor({ ua: 'userAgent' }, { flags: resolvePrivacy(false, { hardware: true }) })
    expect(scrubText(scrubber, '{"ua":"A (Android 14.1; Pixel) B/2.3"}')).toBe(
      '{"ua":"A (Android 14; K) B/2.0"}',
    )
  })

  it('leaves switches, nulls and other words in mapped fields', () => {
    const body = '{"a":"$remote","b":null,"c":"checkout","d":true}'
    expect(scrubText(scrubberFor({ a: 'ip', b: 'timezone', c: 'screen', d: 'cores' }), body)).toBe(body)
  })

  it('also scrubs a URL in a field of another kind', () => {
    expect(scrubText(scrubberFor({ a: 'version' }), '{"a":"1.2 http://a.test/?pw=x"}')).toBe(
      '{"a":"1 http://a.test/?pw=redacted"}',
    )
  })

  it('names an unknown kind', () => {
    expect(() => scrubberFor({ a: 'lang' })).toThrow('unknown kind "lang"')
  })
})

describe('field maps', () => {
  it("leaves a user's property that shares a name", () => {
    const scrubber = scrubberFor({ sr: 'screen' })
    expect(scrubber.query('ep.sr=1x2&cd[sr]=1x2&screen=1x2&sr=1x2&sr=3x4')).toBe(
      'ep.sr=1x2&cd[sr]=1x2&screen=1x2&sr=360x640&sr=360x640',
    )
  })

  it('pairs width and height within each object and line', () => {
    const scrubber = scrubberFor({ w: 'screenWidth', h: 'screenHeight' })
    expect(scrubText(scrubber, '[{"h":913,"w":1437},{"w":"390","h":"913"}]')).toBe(
      '[{"h":1080,"w":1920},{"w":"360","h":"640"}]',
    )
    expect(scrubText(scrubber, 'h=913&w=1437\r\nw=390&h=913\n')).toBe('h=1080&w=1920\r\nw=360&h=640\n')
  })

  it('lets a named key win over a wildcard, and keeps what the wildcard leads to', () => {
    const scrubber = scrubberFor({ 'a.x': 'cores', '*.x': 'timezone', '*.y': 'timezone' })
    expect(scrubText(scrubber, '{"a":{"x":"9","y":"A/B"},"b":{"x":"A/B"}}')).toBe(
      '{"a":{"x":"8","y":"UTC"},"b":{"x":"UTC"}}',
    )
  })

  it('is not dodged by escaped, dotted or bracketed keys', () => {
    const scrubber = scrubberFor({ tz: 'timezone', 'a.b c': 'timezone' })
    expect(scrubText(scrubber, String.raw`{"\u0074z":"A"}`)).toBe(String.raw`{"\u0074z":"UTC"}`)
    expect(scrubber.query('%74z=A&a.b+c=A&a%5B0%5D%5Bb%20c%5D=A')).toBe(
      '%74z=UTC&a.b+c=UTC&a%5B0%5D%5Bb%20c%5D=UTC',
    )
  })

  it.each([
    ['{"m":1}', '{}'],
    ['{"m":1,"m":2,"a":3,"m":[4],"b":5,"m":{}}', '{"a":3,"b":5}'],
    ['{ "m" : 1 , "a" : 2 , "m" : 3 }', '{  "a" : 2  }'],
    ['m=1&m=2&a=3&m&b=5&m=6', 'a=3&b=5'],
  ])('removes hints from %s', (before, after) => {
    expect(scrubText(scrubberFor({ m: 'hint' }), before)).toBe(after)
  })

  it('scrubs packed values by position', () => {
    const pack = (...values) => `dv=${encodeURIComponent(values.join('&'))}`
    expect(
      scrubberFor(MAPS.xPixel).query(pack('A/B', 'is,fo', 'G', 'L', 255, 1437, 913, 6, 24, 800, 600, 0)),
    ).toBe(pack('UTC', 'is', 'G', 'L', 255, 1920, 1080, 4, 24, 768, 1024, 0))
  })

  it('scrubs rows by type, and keeps every position', () => {
    const rows = (model, zone, sizes, width) => ({
      a: [
        [],
        [7],
        [1, 1, 25, [model], 3, ['25'], 34, [zone]],
        [2, 4, 1, ...sizes, 9],
        [3, 0, 1, 14, 14, width],
        [4, 9, 1437],
      ],
    })
    const before = JSON.stringify(rows('Pixel', 'A/B', [1391, 5000, 390, 787], 1437), null, 1)
    expect(JSON.parse(scrubText(scrubberFor(MAPS.clarity), before))).toEqual(
      rows('', 'UTC', [1920, 1080, 360, 640], 1920),
    )
  })

  it('falls back to well-known names at any depth', () => {
    const scrubber = scrubberFor(undefined)
    expect(
      scrubber.query('languages[0]=is&languages[1]=fo&d[time_zone]=A&plugins[0][name]=x&ul[]=a&ul[]=b'),
    ).toBe('languages[0]=is&d[time_zone]=UTC&ul[]=a')
    expect(
      scrubText(scrubber, '{"a":[{"$screen_width":1437,"model":"T","userAgentData":{"model":"P"}}]}'),
    ).toBe('{"a":[{"$screen_width":1920,"model":"T","userAgentData":{}}]}')
  })
})

describe('the address', () => {
  const address = { query: ['_uip'], body: ['context.ip', 'batch.context.ip', 'events.ip'] }
  const scrubber = scrubberFor({ 'context.m': 'hint' }, { address })
  const context = { chain: ['203.0.113.77', '192.0.2.9'] }

  it.each([
    ['', '_uip=203.0.113.0'],
    ['a=1', 'a=1&_uip=203.0.113.0'],
    ['_uip=1.1.1.1&a=1&_uip', '_uip=203.0.113.0&a=1&_uip=203.0.113.0'],
  ])('goes into the query "%s"', (before, after) => {
    expect(scrubber.query(before, context)).toBe(after)
  })

  it.each([
    ['{"context":{"m":1}}', '{"context":{§}}'],
    ['{"batch":[{"context":{"a":1}},{}]}', '{"batch":[{"context":{"a":1,§}},{}]}'],
    ['{"events":[{"ip":"$remote"},{"ip":null},{}]}', '{"events":[{§},{§},{§}]}'],
  ])('goes wherever its parent exists in %s', (before, after) => {
    expect(scrubText(scrubber, before, context)).toBe(after.replaceAll('§', '"ip":"203.0.113.0"'))
  })

  it('keeps neighbours apart with `ip` off', () => {
    expect(scrubberFor({}, { address, flags: resolvePrivacy(false) }).query('', context)).toBe(
      '_uip=203.0.113.77',
    )
  })

  it("is masked where the script sent one and the visitor's is unknown", () => {
    expect(scrubber.query('_uip=192.0.2.9')).toBe('_uip=192.0.2.0')
  })
})

it('records changes by their path through wrappings', () => {
  const changes = []
  const scrubber = scrubberFor(
    { 'data.p.w': 'screenWidth', 'data.p.m': 'hint' },
    { address: { body: ['data.ip'] } },
  )
  const data = btoa('[{"p":{"w":1437,"m":"Pixel","u":"http://a.test/?pw=1"}}]')
  scrubText(scrubber, `data=${data}`, { changes, chain: ['203.0.113.77'] })
  expect(changes).toStrictEqual([
    { in: 'body', path: 'data.p.m', reason: 'hardware', before: 'Pixel' },
    {
      in: 'body',
      path: 'data.p.u',
      reason: 'url',
      before: 'http://a.test/?pw=1',
      after: 'http://a.test/?pw=redacted',
    },
    { in: 'body', path: 'data.p.w', reason: 'screen', before: '1437', after: '1920' },
    { in: 'body', path: 'data.ip', reason: 'address', after: '203.0.113.0' },
  ])
})
