// Times the scrubber on recorded beacons: node packages/privacy/bench/scrub.ts
import { readFileSync } from 'node:fs'
import { gunzipSync, gzipSync } from 'node:zlib'
import { MAPS } from '../src/fixtures/maps.ts'
import { createScrubber, resolvePrivacy } from '../src/index.ts'

interface Recorded {
  url: string
  headers: Record<string, string>
  bodyBase64: string
}

function recorded(vendor: string, path: string): Recorded {
  const file = new URL(`../../../e2e/fixtures/beacons/${vendor}.json`, import.meta.url)
  const { requests } = JSON.parse(readFileSync(file, 'utf8')) as { requests: Recorded[] }
  return requests.find(({ url }) => url.includes(path))!
}

/** Gives the median of many short rounds, which a busy machine disturbs least. */
function time(name: string, run: () => unknown): void {
  const calls = 100
  const rounds = Array.from({ length: 301 }, () => {
    const start = performance.now()
    for (let call = 0; call < calls; call++) run()
    return ((performance.now() - start) * 1000) / calls
  })
  console.log(
    `${rounds
      .sort((a, b) => a - b)[150]!
      .toFixed(1)
      .padStart(7)} µs  ${name}`,
  )
}

const flags = resolvePrivacy(true)
const context = { chain: ['203.0.113.77'] }
const google = createScrubber({ flags, fields: MAPS.googleAnalytics, address: { query: ['_uip'] } })
const posthog = createScrubber({
  flags,
  fields: MAPS.posthog,
  gzip: { inflate: (bytes, maxOutputLength) => gunzipSync(bytes, { maxOutputLength }), deflate: gzipSync },
})

const hit = recorded('googleAnalytics', '/g/collect')
const query = new URL(hit.url).search.slice(1)
const compressed = Buffer.from(recorded('posthog', '/e/').bodyBase64, 'base64')
const json = gunzipSync(compressed)
const headers = new Map(Object.entries(hit.headers))

time('headers', () => google.headers((name) => headers.get(name), context))
time(`GA4 query, ${query.split('&').length} parameters`, () => google.query(query, context))
time(`PostHog JSON, ${json.length} bytes`, () => posthog.body(json, context))
time('the same in gzip, with zlib', () => posthog.body(compressed, context))
time('for scale: JSON.parse and JSON.stringify of it', () =>
  Buffer.from(JSON.stringify(JSON.parse(json.toString()))),
)
time('for scale: URLSearchParams of the query', () => new URLSearchParams(query).toString())
