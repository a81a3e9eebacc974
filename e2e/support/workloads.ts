// Recorded beacons, varied so that no two visitors or pages are alike and no memo can flatter the proxy.
import { readFileSync } from 'node:fs'
import { gunzipSync } from 'node:zlib'

function recorded(vendor, path) {
  const file = new URL(`../fixtures/beacons/${vendor}.json`, import.meta.url)
  return JSON.parse(readFileSync(file, 'utf8')).requests.find(({ url }) => url.includes(path))
}

const hit = recorded('googleAnalytics', 'analytics.google.com/g/collect')
export const posthogJson = gunzipSync(Buffer.from(recorded('posthog', '/e/').bodyBase64, 'base64')).toString()

export const visitorHeaders = (index) => ({
  ...hit.headers,
  'accept-encoding': 'gzip, deflate, br',
  referer: `https://shop.example.com/shoes/${index}?utm_source=news`,
  cookie: `_ga=GA1.1.${index}.1797745296; session=${'s'.repeat(64)}`,
  'x-forwarded-for': `2001:db8:${(index % 65_536).toString(16)}::${(index >> 16) + 1}`,
})

/** A GA4 hit with 40 parameters. */
export const googleBeacon = (prefix, index) => ({
  method: 'POST',
  path: `${prefix}/p/${hit.url
    .slice('https://'.length)
    .replace('cid=3306264', `cid=${index}`)
    .replace('com%2F%3F', `com%2Fshoes%2F${index}%3F`)}&ep.plan=pro&ep.item=shoes&epn.value=${index}&_et=11`,
  headers: visitorHeaders(index),
})

/** A PostHog event of 2.3 KB. */
export const jsonBeacon = (prefix, index) => ({
  method: 'POST',
  path: `${prefix}/p/us.i.posthog.com/e/?_=${index}`,
  headers: { ...visitorHeaders(index), 'content-type': 'application/json' },
  body: posthogJson.replaceAll('/p/shoes', `/p/shoes/${index}`),
})
