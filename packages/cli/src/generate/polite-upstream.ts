import { setTimeout as sleep } from 'node:timers/promises'
import type { Services } from '@firsthand/server/internal'

type Upstream = Services['upstream']
type Response = Awaited<ReturnType<Upstream['open']>>

/** Waits for a turn at a host, and gives the function that ends it. */
export type TakeTurn = (host: string) => Promise<() => void>

const MAX_RETRIES = 2
const LONGEST_PAUSE = 30_000

/** How long a host that says "slow down" wants to be left alone, in milliseconds. */
function pauseAfter({ status, header }: Response, retries: number): number | undefined {
  const given = header('retry-after')
  if (status !== 429 && !(status === 503 && given)) return undefined
  const asked = /^\d+$/.test(given ?? '') ? Number(given) * 1000 : Date.parse(given ?? '') - Date.now()
  return Number.isNaN(asked) ? 1000 * 2 ** retries : Math.max(asked, 0)
}

/** A turn lasts until the body has been read. */
function endingTurn(response: Response, end: () => void): Response {
  return {
    status: response.status,
    header: response.header,
    bytes: (limit) => response.bytes(limit).finally(end),
    async *stream() {
      try {
        yield* response.stream()
      } finally {
        end()
      }
    },
    discard() {
      response.discard()
      end()
    },
  }
}

/** Takes turns at each host. A pause is spent inside the turn, so it holds the other workers back too. */
export function politeUpstream(upstream: Upstream, takeTurn: TakeTurn): Upstream {
  return {
    close: () => upstream.close(),
    async open(request) {
      const end = await takeTurn(new URL(request.url).host)
      try {
        for (let retries = 0; ; retries++) {
          const response = await upstream.open(request)
          const pause = retries < MAX_RETRIES ? pauseAfter(response, retries) : undefined
          if (pause === undefined || pause > LONGEST_PAUSE) return endingTurn(response, end)
          response.discard()
          await sleep(pause)
        }
      } catch (error) {
        end()
        throw error
      }
    },
  }
}
