import { once } from 'node:events'
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http'
import type { AddressInfo } from 'node:net'
import { Readable } from 'node:stream'
import { buffer } from 'node:stream/consumers'
import { pipeline } from 'node:stream/promises'
import type { ReadableStream } from 'node:stream/web'
import type { Received } from './answer.ts'

export type Receive = (request: Pick<Received, 'method' | 'url' | 'headers' | 'bytes'>) => Promise<Response>

export interface StandInServer {
  /** The value for `upstream.via`. */
  url: string
  close(): Promise<void>
}

async function relay(receive: Receive, req: IncomingMessage, res: ServerResponse): Promise<void> {
  const response = await receive({
    method: req.method ?? 'GET',
    // The path is `/<host>/<path>`.
    url: new URL(`https:/${req.url}`),
    headers: Object.fromEntries(Object.entries(req.headers).map(([name, value]) => [name, String(value)])),
    bytes: await buffer(req),
  })
  res.writeHead(response.status, [...response.headers].flat())
  if (response.body) await pipeline(Readable.fromWeb(response.body as ReadableStream), res)
  else res.end()
}

export async function listen(receive: Receive, port: number): Promise<StandInServer> {
  const server = createServer((req, res) => void relay(receive, req, res).catch(() => res.destroy()))
  await once(server.listen(port, '127.0.0.1'), 'listening')
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    async close() {
      const closed = once(server.close(), 'close')
      server.closeAllConnections()
      await closed
    },
  }
}
