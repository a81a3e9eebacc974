// A route handler gets no socket, a query that Next has encoded anew, and nothing at all where Next
// dislikes the path's slashes. Node announces each request before Next sees it, which mends all three.
import { randomUUID } from 'node:crypto'
import { subscribe } from 'node:diagnostics_channel'
import type { IncomingMessage, ServerResponse } from 'node:http'
import type { Firsthand } from '@firsthand/server'
import { internalsOf } from '@firsthand/server/internal'

/** A request as it came over the connection. */
export interface Arrival {
  /** The path and query. */
  target: string
  peer: string | undefined
  /** The declared one. Next changes it to match a body that it has cut. */
  length: string | undefined
  response: ServerResponse
}

interface Watch {
  /** The latest app at each root. */
  apps: Map<string, Firsthand>
  open: Map<string, Arrival>
}

const WATCH = Symbol.for('firsthand.next.arrivals')
const shared = globalThis as { [WATCH]?: Watch }

/** Holds a random key to `open`, so nothing that a visitor sends in it is believed. */
const TICKET = 'x-firsthand-arrival'

/** Where Next would redirect a path. Middleware so sees no path that it would not have seen anyway. */
export function afterRedirects(path: string, trailingSlash: boolean): string {
  const single = path.replace(/\/{2,}/g, '/')
  if (!trailingSlash) return single.replace(/\/$/, '')
  return single.replace(/(\.\w+)\/$/, '$1').replace(/\/[^/.]+$/, '$&/')
}

function note({ apps, open }: Watch, request: IncomingMessage, response: ServerResponse): void {
  const target = request.url ?? ''
  const [path = ''] = target.split('?', 1)
  for (const app of apps.values()) {
    const { router, services } = internalsOf(app)
    if (router.locate(path) === undefined) continue
    const ticket = randomUUID()
    const length = request.headers['content-length']
    open.set(ticket, { target, peer: request.socket.remoteAddress, length, response })
    response.once('close', () => open.delete(ticket))
    request.headers[TICKET] = ticket
    request.url = afterRedirects(path, services.settings.trailingSlash === true) + target.slice(path.length)
    return
  }
}

export function watchArrivals(app: Firsthand): void {
  if (!shared[WATCH]) {
    const watch: Watch = (shared[WATCH] = { apps: new Map(), open: new Map() })
    subscribe('http.server.request.start', (message) => {
      const { request, response } = message as { request: IncomingMessage; response: ServerResponse }
      note(watch, request, response)
    })
  }
  shared[WATCH].apps.set(internalsOf(app).services.settings.root, app)
}

/** Takes the ticket out of the headers. There is none on a host that calls Next with no Node server. */
export function takeArrival(headers: Headers): Arrival | undefined {
  const ticket = headers.get(TICKET) ?? ''
  headers.delete(TICKET)
  return shared[WATCH]?.open.get(ticket)
}
