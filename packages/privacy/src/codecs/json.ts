import type { Escaping } from '../edits.ts'

const ESCAPE = /\\(?:u[\da-fA-F]{4}|[^]?)/g
const SHORT_ESCAPES: Record<string, string> = {
  '"': '"',
  '\\': '\\',
  '/': '/',
  b: '\b',
  f: '\f',
  n: '\n',
  r: '\r',
  t: '\t',
}
const CONTAINER_START = /^\s*(?:\{\s*["}]|\[\s*(?:[-\d"[\]{]|true|false|null))/

/** Decodes what stands between a string's quotes. `undefined` if an escape is malformed. */
export function unescapeJson(raw: string): string | undefined {
  let malformed = false
  const text = raw.replace(ESCAPE, (escape) => {
    if (escape.length === 6) return String.fromCharCode(Number.parseInt(escape.slice(2), 16))
    const character = SHORT_ESCAPES[escape.slice(1)]
    malformed ||= character === undefined
    return character ?? ''
  })
  return malformed ? undefined : text
}

export const jsonEscaping: Escaping = {
  marker: '\\',
  lengthAt: (raw, index) => (raw[index + 1] === 'u' ? 6 : 2),
  encode: (text) => JSON.stringify(text).slice(1, -1),
}

/** Whether a text starts as an object or array does. `[Amplitude] Page Viewed` does not. */
export function startsAsJson(text: string): boolean {
  return CONTAINER_START.test(text)
}
