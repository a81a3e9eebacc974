import type { Firsthand } from '@firsthand/server'
import { internalsOf } from '@firsthand/server/internal'
import { after } from 'next/server.js'
import { takeArrival } from './arrivals.ts'
import { isInNext } from './next-config.ts'

export type Handler = (request: Request) => Promise<Response>

/** Next takes these off a handler's reply, so they go straight onto Node's. */
const DROPPED_BY_NEXT = ['content-encoding', 'content-length']

const CUT = {
  type: 'refused',
  code: 'body-cut',
  status: 413,
  message: 'Next cut a body short, as it does past `proxyClientMaxBodySize` on paths that proxy.ts matches.',
} as const

/** The same bytes, but a body that ends before its declared length fails instead of passing for whole. */
function whole(
  body: ReadableStream<Uint8Array>,
  length: number,
  onCut: () => void,
): ReadableStream<Uint8Array> {
  const reader = body.getReader()
  let left = length
  return new ReadableStream(
    {
      async pull(controller) {
        const { done, value } = await reader.read()
        if (!done) {
          left -= value.length
          return controller.enqueue(value)
        }
        if (left <= 0) return controller.close()
        onCut()
        throw new Error(CUT.message)
      },
      cancel: (reason) => reader.cancel(reason),
    },
    // Nothing is read of a request that is refused.
    { highWaterMark: 0 },
  )
}

export function createHandler(app: Firsthand): Handler {
  const { events, settings } = internalsOf(app).services

  return async (request) => {
    const headers = new Headers(request.headers)
    const arrival = takeArrival(headers)
    const url = arrival ? new URL(request.url).origin + arrival.target : request.url
    // A compressed reply would lose its label.
    if (!arrival) headers.delete('accept-encoding')
    if (arrival?.length) headers.set('content-length', arrival.length)
    let wasCut = false
    const length = Number(headers.get('content-length')) || 0
    const body = request.body && whole(request.body, length, () => (wasCut = true))
    const init = { method: request.method, headers, body, duplex: 'half' }

    const response = await app.fetch(new Request(url, init), {
      ip: arrival?.peer,
      waitUntil: isInNext() ? after : undefined,
    })
    if (wasCut) {
      events.emit({ ...CUT, mend: `Keep ${settings.prefix} out of its matcher.` })
      return Response.json({ error: CUT.code, message: CUT.message }, { status: CUT.status })
    }
    for (const name of DROPPED_BY_NEXT) {
      const value = response.headers.get(name)
      if (value !== null) arrival?.response.setHeader(name, value)
    }
    return response
  }
}
