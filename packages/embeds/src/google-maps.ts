import { hmac } from '@noble/hashes/hmac.js'
import { sha1 } from '@noble/hashes/legacy.js'
import { utf8ToBytes } from '@noble/hashes/utils.js'
import { MAPS_HOST } from './internal/services/index.ts'
import { asFields, asText, parseJson } from './loose-json.ts'
import type { Image } from './render/html.ts'
import { routeUrl, type Site } from './site.ts'

export type MapsService = 'staticmap' | 'geocode'

/** The parameters of a static map, under Google's names. A list repeats its parameter, in order. */
export interface StaticMapOptions {
  /** `<width>x<height>`, at most `640x640`. */
  size: string
  center?: string
  zoom?: number
  scale?: 1 | 2
  format?: 'png' | 'png8' | 'png32' | 'gif' | 'jpg' | 'jpg-baseline'
  maptype?: 'roadmap' | 'satellite' | 'terrain' | 'hybrid'
  language?: string
  region?: string
  map_id?: string
  markers?: string | string[]
  path?: string | string[]
  style?: string | string[]
  visible?: string | string[]
}

// Google allows 16,384 characters, of which the path, key and signature need a share.
const MAX_QUERY_LENGTH = 16_000
const MAX_SIDE = 640
const CREDENTIAL = /^(?:key|signature|client|channel)$/i
const SIZE = /^([1-9]\d{0,3})x([1-9]\d{0,3})$/

const SERVICES: Record<MapsService, { path: string; needsOneOf: string[] }> = {
  staticmap: { path: '/maps/api/staticmap', needsOneOf: ['center', 'markers', 'path', 'visible'] },
  geocode: { path: '/maps/api/geocode/json', needsOneOf: ['address', 'components', 'latlng', 'place_id'] },
}

/** A caller's parameters in their order, without credentials; or why Google would refuse them. */
export function readMapsQuery(
  service: MapsService,
  given: URLSearchParams,
): { query: string } | { error: string } {
  const kept = new URLSearchParams([...given].filter(([name]) => !CREDENTIAL.test(name.trim())))
  const { needsOneOf } = SERVICES[service]
  if (service === 'staticmap' && !SIZE.test(kept.get('size') ?? '')) {
    return { error: 'A map needs "size" as <width>x<height>, such as 600x400.' }
  }
  if (!needsOneOf.some((name) => kept.get(name))) return { error: `Give one of ${needsOneOf.join(', ')}.` }
  const query = kept.toString()
  return query.length > MAX_QUERY_LENGTH
    ? { error: `Keep the query below ${MAX_QUERY_LENGTH} characters.` }
    : { query }
}

/** Google's signature for an encoded path and query: HMAC-SHA1, in base64url with its padding. */
export function mapsSignature(pathAndQuery: string, secret: string): string {
  const key = Uint8Array.from(atob(secret.replaceAll('-', '+').replaceAll('_', '/')), (byte) =>
    byte.charCodeAt(0),
  )
  const digest = hmac(sha1, key, utf8ToBytes(pathAndQuery))
  return btoa(String.fromCharCode(...digest))
    .replaceAll('+', '-')
    .replaceAll('/', '_')
}

/** Google's URL for a query from `readMapsQuery`. It holds the key. */
export function mapsRequestUrl(
  service: MapsService,
  query: string,
  { apiKey, signingSecret }: { apiKey: string; signingSecret?: string },
): string {
  const path = `${SERVICES[service].path}?${query}&${new URLSearchParams({ key: apiKey }).toString()}`
  // Geocoding takes a signature only with a client ID, not with a key.
  const isSigned = signingSecret && service === 'staticmap'
  return `https://${MAPS_HOST}${path}${isSigned ? `&signature=${mapsSignature(path, signingSecret)}` : ''}`
}

/** Geocoding sends its errors with status 200. Gives Google's words for one, or `undefined`. */
export function geocodeError(body: string): string | undefined {
  const { status, results, error_message } = asFields(parseJson(body))
  if ((status === 'OK' && Array.isArray(results)) || status === 'ZERO_RESULTS') return undefined
  return [asText(status) ?? 'The reply is not a geocoding result', asText(error_message)]
    .filter(Boolean)
    .join(': ')
}

/** The site's URL for a static map. It holds no key. */
export function staticMapUrl(site: Site, options: StaticMapOptions): string {
  const given = Object.entries(options).flatMap(
    ([name, values]: [string, string | number | string[] | undefined]) =>
      [values ?? []].flat().map((value) => [name, String(value)]),
  )
  const read = readMapsQuery('staticmap', new URLSearchParams(given))
  if ('error' in read) throw new TypeError(read.error)
  return routeUrl(site, '/proxy/google-static-maps', read.query)
}

/** An `<img>` of fixed size for `staticMapUrl`. */
export function staticMapImage(site: Site, { alt, ...options }: StaticMapOptions & { alt: string }): Image {
  const src = staticMapUrl(site, options)
  // Google cuts a larger map down without a word.
  const [width, height] = options.size.split('x').map((side) => Math.min(Number(side), MAX_SIDE))
  return { src, width, height, alt: alt ?? 'Map', loading: 'lazy' }
}
