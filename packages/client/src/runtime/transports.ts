import { type Hook, type Hooks, intercept, type Interceptor, type Scope } from './hook.ts'

const isRequest = (input: unknown): input is Request =>
  (input as Record<symbol, unknown> | undefined)?.[Symbol.toStringTag] === 'Request'
const urlOf = (input: unknown): unknown => (isRequest(input) ? input.url : input)

/** A vendor's call is under way, so whatever reaches a replaced transport is not the page's. */
let sending = false

/**
 * A stopped request looks delivered where it can: an SDK would keep a failed one, and send it after
 * the next grant.
 */
export function transportHooks({ route, exempt, consent }: Scope): Hooks {
  const transport = (on: RegExp, urlIndex: number, call: Interceptor): Hook => ({
    on,
    call(args, proceed, self) {
      const before = sending
      sending = true
      try {
        return call(args, proceed, self)
      } finally {
        sending = before
      }
    },
    // Replay SDKs wrap the page's transports, and its requests then leave through their code.
    set: (replacement) =>
      intercept(replacement, (args, proceed) => {
        if (!sending) exempt(urlOf(args[urlIndex]))
        return proceed(args)
      }),
  })

  const fetching = transport(/^Window/, 0, ([input, init], proceed) => {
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

  const connection = transport(/^Window/, 0, ([given, ...rest], proceed) => {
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
    sendBeacon: transport(/^Navigator/, 0, ([given, ...rest], proceed) => {
      const url = route(given)
      return url === undefined || proceed([url, ...rest])
    }),
    open: transport(/^XMLHttpRequest/, 1, ([method, url, ...rest], proceed) =>
      proceed([method, route(url) ?? 'data:,', ...rest]),
    ),
  }
}
