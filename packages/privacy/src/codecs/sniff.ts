import { decodeBase64, startsAsBase64Payload } from './base64.ts'
import { isGzipText } from './compression.ts'
import { isForm } from './form.ts'
import { startsAsJson } from './json.ts'
import { findDelimiter } from './multipart.ts'

export type Wrapping =
  | { format: 'json' | 'gzip' | 'form' }
  | { format: 'base64'; content: string }
  | { format: 'multipart'; delimiter: string }

const JSON_BODY = /^\s*(?:[{["]|(?:-?\d[\d.]{0,30}|true|false|null)\s*$)/
/** Too long to be the name of a form's only, empty field. */
const PADDED_BASE64 = /^[\w+/-]{22,}={1,2}\s*$/
/** Most values start with none of these, and need no closer look. */
const IS_FIRST_CHARACTER = Array.from({ length: 128 }, (_, code) =>
  '{[eWH\x1f \n\r\t'.includes(String.fromCharCode(code)),
)

/** A quick test for the value that starts at `index`. False rules out every wrapping. */
export function mayBeWrapped(text: string, index: number): boolean {
  const code = text.charCodeAt(index)
  return code < 128 && IS_FIRST_CHARACTER[code]!
}

/** The wrapping of a field's value. Any text may stand there, so only clear signs count. */
export function sniffValue(text: string): Wrapping | undefined {
  if (text.length < 2 || !mayBeWrapped(text, 0)) return undefined
  if (startsAsJson(text)) return { format: 'json' }
  if (isGzipText(text)) return { format: 'gzip' }
  const content = startsAsBase64Payload(text) ? decodeBase64(text) : undefined
  return content && (startsAsJson(content) || isGzipText(content)) ? { format: 'base64', content } : undefined
}

/** The wrapping of a whole body, going by its bytes. */
export function sniffBody(text: string, contentType?: string): Wrapping | undefined {
  if (JSON_BODY.test(text)) return { format: 'json' }
  if (isGzipText(text)) return { format: 'gzip' }
  const delimiter = findDelimiter(text, contentType)
  if (delimiter) return { format: 'multipart', delimiter }
  // Padded base64 would also pass for a form with one empty field.
  const content = text.includes('&') ? undefined : decodeBase64(text)
  if (content && (startsAsJson(content) || isGzipText(content) || isPlainForm(content))) {
    return { format: 'base64', content }
  }
  if (content && PADDED_BASE64.test(text) && text.trimEnd().length % 4 === 0) return undefined
  return isForm(text) ? { format: 'form' } : undefined
}

function isPlainForm(text: string): boolean {
  return /^[\w$%.[\]-]+=/.test(text) && isForm(text)
}
