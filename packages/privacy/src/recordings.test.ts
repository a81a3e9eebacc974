import { readFileSync } from 'node:fs'
import { describe, expect, it } from 'vitest'
import { MAPS } from './fixtures/maps.ts'
import { createScrubber, decodeBody, resolvePrivacy } from './index.ts'

function load(vendor) {
  const file = new URL(`../../../e2e/fixtures/beacons/${vendor}.json`, import.meta.url)
  return JSON.parse(readFileSync(file, 'utf8'))
}

function leaked(canaries, { headers, query, body }) {
  const text = JSON.stringify([headers, decodeBody(Buffer.from(query)), decodeBody(body)])
  return Object.values(canaries).filter((canary) =>
    // A number counts only on its own, not inside a time stamp or an ID.
    /^-?\d+$/.test(canary)
      ? new RegExp(`(?<![\\da-f.])(?<![\\da-f]-)${canary}(?![\\da-f])`).test(text)
      : text.includes(canary) || text.includes(encodeURIComponent(canary)),
  )
}

describe.each(Object.keys(MAPS))('the recorded requests of %s', (vendor) => {
  const { canaries, requests } = load(vendor)
  const sent = requests.map(({ url, headers, bodyBase64 }) => ({
    headers,
    query: new URL(url).search.slice(1),
    body: Buffer.from(bodyBase64 ?? '', 'base64'),
  }))
  const scrubWith = (scrubber) => (request) => ({
    headers: scrubber.headers((name) => request.headers[name]),
    query: scrubber.query(request.query),
    body: scrubber.body(request.body),
  })

  it('lose every canary', () => {
    const scrub = scrubWith(createScrubber({ flags: resolvePrivacy(true), fields: MAPS[vendor] }))
    expect(sent.flatMap((request) => leaked(canaries, request))).not.toEqual([])
    expect(sent.map(scrub).flatMap((request) => leaked(canaries, request))).toEqual([])
  })

  it('keep their bytes when everything is off', () => {
    const scrub = scrubWith(
      createScrubber({ flags: resolvePrivacy(false), fields: MAPS[vendor], urls: false }),
    )
    for (const request of sent) {
      expect(scrub(request).query).toBe(request.query)
      expect(scrub(request).body).toBe(request.body)
    }
  })
})
