import { BodyError } from './body-error.ts'

export interface Limits {
  /** Bytes that the compressed streams of one payload may expand to. */
  decompressed: number
  /** Levels of objects, arrays and wrappings. */
  depth: number
}

/** Payloads are walked by recursion, and every runtime's stack holds this many levels. */
const MAX_DEPTH = 500

export function resolveLimits({ decompressed = 8 * 1024 * 1024, depth = 64 }: Partial<Limits> = {}): Limits {
  for (const [name, value] of Object.entries({ decompressed, depth })) {
    if (!(value >= 1)) throw new TypeError(`limits.${name} is ${value}. Give a number of at least 1.`)
  }
  return { decompressed, depth: Math.min(depth, MAX_DEPTH) }
}

export function tooDeep(limits: Limits): BodyError {
  return new BodyError('too-deep', `The payload is nested deeper than the limit of ${limits.depth} levels.`)
}
