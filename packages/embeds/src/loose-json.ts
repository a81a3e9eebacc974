// The networks' replies are undocumented or open-ended. These readers turn a field of the wrong
// shape into an absent one, so that a change upstream costs a detail and not the post.

export type Fields = Record<string, unknown>

export const isFields = (value: unknown): value is Fields =>
  typeof value === 'object' && value !== null && !Array.isArray(value)

export const asFields = (value: unknown): Fields => (isFields(value) ? value : {})

export const asList = (value: unknown): unknown[] => (Array.isArray(value) ? value : [])

export const asRows = (value: unknown): Fields[] => asList(value).filter(isFields)

// JSON can hold half of a surrogate pair, on which `encodeURIComponent` throws.
const LONE_SURROGATE = /\p{Surrogate}/gu

export const asText = (value: unknown): string | undefined =>
  typeof value === 'string' && value !== '' ? value.replace(LONE_SURROGATE, '\uFFFD') : undefined

export const asCount = (value: unknown): number | undefined =>
  typeof value === 'number' && Number.isSafeInteger(value) && value >= 0 ? value : undefined

/** An absolute http(s) URL, and nothing else that a link could hold. */
export function asWebUrl(value: unknown, base?: string): string | undefined {
  const text = asText(value)
  if (!text || !URL.canParse(text, base)) return undefined
  const url = new URL(text, base)
  return url.protocol === 'https:' || url.protocol === 'http:' ? url.href : undefined
}

const ISO_DATE = /^\d{4}-\d\d-\d\dT\d\d:\d\d(?::\d\d(?:\.\d+)?)?(Z|[+-]\d\d:\d\d)?$/

export function asDate(value: unknown): string | undefined {
  const match = ISO_DATE.exec(asText(value) ?? '')
  if (!match) return undefined
  // Without an offset, `Date` would read the time in the server's own zone.
  const date = new Date(match[1] ? match[0] : `${match[0]}Z`)
  return Number.isNaN(date.getTime()) ? undefined : date.toISOString()
}

export const asLanguage = (value: unknown): string | undefined =>
  /^[a-z]{2,3}(?:-[a-z\d]{2,8}){0,3}$/i.exec(asText(value) ?? '')?.[0]

export function asSize(value: unknown): { width?: number; height?: number } {
  const width = asCount(asFields(value).width)
  const height = asCount(asFields(value).height)
  return width && height ? { width, height } : {}
}

/** Follows a path of keys. */
export const dig = (value: unknown, ...path: string[]): unknown =>
  path.reduce((found, key) => asFields(found)[key], value)

export function parseJson(text: string): unknown {
  try {
    return JSON.parse(text)
  } catch {
    return undefined
  }
}

const MAX_DEPTH = 64

/** Copies JSON from the top down, going on with whatever `replace` returns for each value. */
export function copyJson(json: unknown, replace: (value: unknown, key: string) => unknown): unknown {
  const copy = (original: unknown, key: string, depth: number): unknown => {
    if (depth > MAX_DEPTH) return null
    const value = replace(original, key)
    if (Array.isArray(value)) return value.map((item) => copy(item, key, depth + 1))
    if (!isFields(value)) return value
    return Object.fromEntries(
      Object.entries(value).map(([name, item]) => [name, copy(item, name, depth + 1)]),
    )
  }
  return copy(json, '', 0)
}
