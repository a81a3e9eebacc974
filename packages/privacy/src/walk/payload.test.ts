import { deflateRawSync, deflateSync, gunzipSync, gzipSync, inflateRawSync, inflateSync } from 'node:zlib'
import { describe, expect, it } from 'vitest'
import { createScrubber, decodeBody, resolvePrivacy } from '../index.ts'

const fields = { tz: 'timezone', m: 'hint', 'data.tz': 'timezone', 'requests.tz': 'timezone' } as const
const scrubberWith = (policy = {}) => createScrubber({ flags: resolvePrivacy(true), fields, ...policy })
const scrubber = scrubberWith()
const scrub = (body, context?) => Buffer.from(scrubber.body(Buffer.from(body), context))
const zlib = {
  inflate: (bytes, maxOutputLength) => gunzipSync(bytes, { maxOutputLength }),
  deflate: gzipSync,
}
const part = (name, value) => `--b\r\nContent-Disposition: form-data; name="${name}"\r\n\r\n${value}\r\n`
const failsAs = (code) => expect.objectContaining({ name: 'BodyError', code })

describe('wrappings', () => {
  it.each([
    ['JSON', (tz) => `\ufeff { "id" : 9007199254740993, "n":1.50,"n":"\\u00e9\\/", "tz":"${tz}" }\n`],
    ['NDJSON', (tz) => `{"tz":"${tz}"}\r\n{"tz":"${tz}"}\n`],
    ['a form', (tz) => `t=a&t=b+c&&x=%e9%zz&tz=${tz}`],
    ['JSON in a form', (tz) => `data=%7b"%F0%9F%99%82é%ff"%3a+1,%22tz%22:%22${tz}%22%7D`],
    [
      'a batch of queries',
      (tz) => JSON.stringify({ requests: [`?a=1&tz=${tz}`, `?tz=${tz}&u=http://a.test`] }),
    ],
    [
      'multipart',
      (tz) => `${part('a', 'x\r\n\r\ny')}${part('tz', tz)}${part('data', `{"tz":"${tz}"}`)}--b--\r\n`,
    ],
    ['base64', (tz) => btoa(`{"tz":"${tz}"}`)],
    ['base64 of a form', (tz) => btoa(`a=12&tz=${tz}`)],
    ['URL-safe base64', (tz) => Buffer.from(`{"a":"???>>>","tz":"${tz}"}`).toString('base64url')],
  ])('changes only the field in %s', (_name, wrap) => {
    expect(scrub(wrap('Europe/Oslo')).toString()).toBe(wrap('UTC'))
  })

  it('reads base64 whose `+` was not percent-encoded', () => {
    const data = btoa('{"a":">>>>>>","tz":"A"}')
    expect(data).toContain('+')
    const sent = new URLSearchParams(scrubber.query(`data=${data}`)).get('data')!
    expect(atob(sent)).toBe('{"a":">>>>>>","tz":"UTC"}')
  })

  it.each([undefined, zlib])('finds gzip by its bytes, whatever the label', (gzip) => {
    const scrubbed = scrubberWith({ gzip }).body(gzipSync('{"tz":"A"}'), { contentType: 'text/plain' })
    expect(gunzipSync(scrubbed).toString()).toBe('{"tz":"UTC"}')
  })

  it('reads every member of a gzip stream', () => {
    const body = Buffer.concat([gzipSync('a=1\n'), gzipSync('tz=A')])
    expect(gunzipSync(scrub(body)).toString()).toBe('a=1\ntz=UTC')
  })

  it('reads labelled deflate with and without a header, and plain data under either label', () => {
    const label = { contentEncoding: 'deflate' }
    expect(inflateSync(scrub(deflateSync('tz=A'), label)).toString()).toBe('tz=UTC')
    expect(inflateRawSync(scrub(deflateRawSync('tz=A'), label)).toString()).toBe('tz=UTC')
    expect(scrub('{"tz":"A"}', label).toString()).toBe('{"tz":"UTC"}')
    expect(scrub('{"tz":"A"}', { contentEncoding: 'gzip' }).toString()).toBe('{"tz":"UTC"}')
  })

  it("removes and adds parts of a browser's FormData, and keeps its file", async () => {
    const form = new FormData()
    const file = Uint8Array.from({ length: 256 }, (_, byte) => byte)
    form.append('m', 'Pixel')
    form.append('file', new Blob([file]))
    const request = new Response(form)
    const body = scrubberWith({ address: { body: ['ip'] } }).body(
      new Uint8Array(await request.arrayBuffer()),
      {
        chain: ['203.0.113.77'],
      },
    )
    const received = await new Response(Buffer.from(body), { headers: request.headers }).formData()
    expect([...received.keys()]).toEqual(['file', 'ip'])
    expect(received.get('ip')).toBe('203.0.113.0')
    expect(new Uint8Array(await (received.get('file') as Blob).arrayBuffer())).toEqual(file)
  })

  it.each([Buffer.alloc(0), gzipSync(''), gzipSync('{"event":"a"}'), Buffer.from('{"tz":"UTC"}')])(
    'gives the same instance when nothing changes',
    (body) => expect(scrubber.body(body)).toBe(body),
  )
})

describe('refusals', () => {
  const gzipped = gzipSync(JSON.stringify({ tz: 'A', more: Array.from({ length: 99 }, (_, index) => index) }))

  it.each([
    ['truncated JSON', '{"u":"a=b","tz":"A'],
    ['JSON with a tail', '{"a":1}&tz=A'],
    ['JSON with a bad escape', '{"\\x74z":"A"}'],
    ['JSON after a form line', 'a=1\n{"tz":"a=b"}'],
    ['truncated base64', btoa('{"tz":"A","a":1}').slice(0, -7)],
    ['truncated JSON in a mapped field', 'data={"tz":"A"'],
    ['truncated gzip', gzipped.subarray(0, 60)],
    ['gzip without its trailer', gzipped.subarray(0, -8)],
    ['truncated multipart', part('tz', 'A')],
    ['binary', Buffer.from([0x61, 0x3d, 0, 1, 2])],
    ['binary without control characters', Buffer.from([0xfe, 0xff, 0x3d, 0x61])],
    ['base64 of binary', Buffer.alloc(19, 7).toString('base64')],
    ['XML', '<a tz="A"/>'],
  ])('takes %s for unreadable', (_name, body) => {
    expect(() => scrub(body)).toThrow(failsAs('unreadable'))
  })

  it("lets a user's text that only looks like JSON pass", () => {
    const body = '{"note":"[1] {\\"a","data":{"x":"{\\"tz"}}'
    expect(scrub(body).toString()).toBe(body)
  })

  it.each([undefined, zlib])('stops decompressing at the limit, over all streams', (gzip) => {
    const limited = scrubberWith({ gzip, limits: { decompressed: 1000 } })
    const form = (size) => gzipSync(`a=${'x'.repeat(size - 2)}`)
    const field = `a=${form(600).toString('base64url')}`
    expect(limited.body(form(1000))).toEqual(form(1000))
    expect(() => limited.body(form(1001))).toThrow(failsAs('too-large'))
    expect(() => limited.body(form(5_000_000))).toThrow(failsAs('too-large'))
    expect(limited.query(field)).toBe(field)
    expect(() => limited.query(`${field}&${field}`)).toThrow(failsAs('too-large'))
  })

  it('stops at the depth limit, before the stack does', () => {
    const nested = (depth) => Buffer.from('['.repeat(depth) + ']'.repeat(depth))
    const limited = (depth) => scrubberWith({ limits: { depth } })
    expect(limited(3).body(nested(3))).toEqual(nested(3))
    expect(() => limited(3).body(nested(4))).toThrow(failsAs('too-deep'))
    expect(() => limited(2).body(gzipSync(gzipSync(nested(1))))).toThrow(failsAs('too-deep'))
    expect(() => limited(Infinity).body(nested(1e6))).toThrow(failsAs('too-deep'))
    expect(() => decodeBody(nested(1000))).toThrow(failsAs('too-deep'))
  })

  // Quadratic work on these runs would take minutes, and so run into the test's time limit.
  it.each([
    '&',
    '%',
    '\\',
    '1',
    '1.',
    ' ',
    '\n',
    'a@',
    'a.',
    'eyJ',
    'http://',
    'http%3a',
    '/',
    '#',
    '?a=',
    '(',
    '[',
  ])(
    'gets through a long run of %j',
    (unit) => {
      const run = unit.repeat(250_000 / unit.length)
      const keys = ['ip', 'ua', 'language', 'screen', 'sw', 'tz', 'uapv', 'url', 'other', run]
      const body = { ...Object.fromEntries(keys.map((key) => [key, run])), link: `http://a.test/?a=${run}` }
      const scrubbed = scrubberWith({ fields: undefined, limits: { depth: 8 } })
      const outcome = (text) => {
        try {
          return scrubbed.body(Buffer.from(text)).length > 0
        } catch (error) {
          return (error as Error).name
        }
      }
      for (const text of [JSON.stringify(body), `a=${run}`, run])
        expect([true, 'BodyError']).toContain(outcome(text))
    },
    30_000,
  )
})

describe('decodeBody', () => {
  it.each([
    ['', undefined],
    ['a=1&a=2&b=x+y&__proto__=z', { a: ['1', '2'], b: 'x y', ['__proto__']: 'z' }],
    ['a=1\r\nb=2', [{ a: '1' }, { b: '2' }]],
    ['{"a":1}\n{"a":2}', [{ a: 1 }, { a: 2 }]],
    [gzipSync(`data=${gzipSync('{"a":"[1]"}').toString('base64url')}`), { data: { a: [1] } }],
    ['{"requests":["?a=1"],"search":"?a=1"}', { requests: [{ a: '1' }], search: '?a=1' }],
    [`${part('data', btoa('{"a":1}'))}--b--`, { data: { a: 1 } }],
    ['{"a":', '{"a":'],
  ])('opens body %#', (body, expected) => {
    expect(decodeBody(Buffer.from(body))).toEqual(expected)
  })
})
