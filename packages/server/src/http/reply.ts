import type { Failure } from './failure.ts'

export interface Reply {
  status: number
  /** Lower-case names. The length is added when the reply is written. */
  headers: Record<string, string>
  body?: Uint8Array | string | AsyncIterable<Uint8Array>
}

/** On every reply: whatever a browser makes of a body, it cannot act under the site's origin. */
export const GUARD_HEADERS = {
  'x-content-type-options': 'nosniff',
  'content-security-policy': "sandbox; default-src 'none'",
}

export const JAVASCRIPT = 'text/javascript; charset=utf-8'
export const JSON_TYPE = 'application/json; charset=utf-8'

export function jsonReply(status: number, data: unknown, headers: Record<string, string> = {}): Reply {
  return {
    status,
    headers: { 'content-type': JSON_TYPE, 'cache-control': 'no-store', ...headers },
    body: JSON.stringify(data),
  }
}

export const noContent = (): Reply => ({ status: 204, headers: { 'cache-control': 'no-store' } })

export function failureReply({ status, message, event, headers }: Failure): Reply {
  return jsonReply(status, { error: event.code, message, mend: event.mend }, headers)
}

export const allowsBody = (status: number): boolean => status !== 204 && status !== 205 && status !== 304

export const isStream = (body: Reply['body']): body is AsyncIterable<Uint8Array> =>
  typeof body === 'object' && !(body instanceof Uint8Array)

/** A `Content-Type` without its parameters, in lower case. */
export const mediaType = (contentType = ''): string =>
  contentType.split(';', 1)[0]?.trim().toLowerCase() ?? ''
