import type { Answer } from './answer.ts'

/**
 * A status to answer with, or:
 * - `hang`: never answers.
 * - `reset`: breaks the connection.
 * - `trickle`: answers 200, then sends a byte every 50 ms without end.
 */
export type Fault = number | 'hang' | 'reset' | 'trickle'

function trickle(): Response {
  let timer: ReturnType<typeof setInterval>
  return new Response(
    new ReadableStream({
      start(controller) {
        timer = setInterval(() => controller.enqueue(Uint8Array.of(32)), 50).unref()
      },
      cancel: () => clearInterval(timer),
    }),
  )
}

const FAULTS: Record<Exclude<Fault, number>, Answer> = {
  hang: () => new Promise(() => undefined),
  reset: () =>
    Promise.reject(Object.assign(new Error('The stand-in reset the connection.'), { code: 'ECONNRESET' })),
  trickle,
}

export function faultAnswer(fault: Fault): Answer {
  if (typeof fault === 'number') {
    return () => new Response(null, { status: fault, headers: fault === 429 ? { 'retry-after': '1' } : {} })
  }
  if (!Object.hasOwn(FAULTS, fault))
    throw new TypeError(`Unknown fault "${fault}". Use a status, "hang", "reset" or "trickle".`)
  return FAULTS[fault]
}
