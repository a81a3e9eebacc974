import { type Hooks, isRequest, type Scope, sendingHook, urlOf } from './hook.ts'

/**
 * A stopped request looks delivered where it can: an SDK would keep a failed one, and send it after
 * the next grant.
 */
export function transportHooks(scope: Scope): Hooks {
  const { route, consent } = scope

  const fetching = sendingHook(scope, /^Window/, 0, ([input, init], proceed) => {
    const given = urlOf(input)
    const url = route(given)
    if (url === given) return proceed([input, init])
    if (!url) return Promise.resolve(new Response())
    // The proxy rewrites scripts, so the vendor's hash no longer fits.
    if (!isRequest(input)) return proceed([url, { ...(init as RequestInit), integrity: '' }])
    const request = new Request(input, init as RequestInit)
    const { method, headers, keepalive, signal } = request
    const send = (body?: ArrayBuffer): unknown => proceed([url, { method, headers, keepalive, signal, body }])
    // A stream as the body would need HTTP/2, and rules out `keepalive`.
    return /GET|HEAD/.test(method) ? send() : request.arrayBuffer().then(send)
  })

  const connection = sendingHook(scope, /^Window/, 0, ([given, ...rest], proceed) => {
    const url = route(given)
    if (!url) return Object.assign(new EventTarget(), { readyState: 3, send() {}, close() {} })
    const socket = proceed([url, ...rest]) as WebSocket
    consent.subscribe(() => route(given) ?? socket.close())
    return socket
  })

  return {
    fetch: fetching,
    fetchLater: fetching,
    WebSocket: connection,
    EventSource: connection,
    sendBeacon: sendingHook(scope, /^Navigator/, 0, ([given, ...rest], proceed) => {
      const url = route(given)
      return url === undefined || proceed([url, ...rest])
    }),
    open: sendingHook(scope, /^XMLHttpRequest/, 1, ([method, url, ...rest], proceed) =>
      proceed([method, route(url) ?? 'data:,', ...rest]),
    ),
  }
}
