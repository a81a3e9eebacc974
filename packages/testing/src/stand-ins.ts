import { decodeBody, type FirsthandConfig } from '@firsthand/core'
import type { Answer, Received } from './answer.ts'
import { createDirectory } from './directory.ts'
import { type Fault, faultAnswer } from './faults.ts'
import { listen, type Receive, type StandInServer } from './listen.ts'

/** A vendor's key, or the start of a host and path (`us.i.posthog.com/e/`), or an expression for the two. */
export type Selector = string | RegExp

export interface StandIns {
  /** In process: give this to `createFirsthand` or an adapter as its `fetch`. */
  fetch(this: void, url: string, init?: RequestInit): Promise<Response>
  /** On a loopback port, by default a free one: give its `url` as `upstream.via`. */
  listen(port?: number): Promise<StandInServer>
  /** What has arrived, oldest first: the last 10,000 requests at most. */
  received(selector?: Selector): Received[]
  /** Answers in the stand-in's place, until the returned function is called. The latest override goes first. */
  override(selector: Selector, answer: Answer, options?: { times?: number }): () => void
  /** An override that makes the vendor fail. */
  fail(selector: Selector, fault: Fault, options?: { times?: number }): () => void
  /** Forgets what has arrived. */
  clear(): void
  /** Forgets what has arrived, and removes every override and fault. */
  reset(): void
}

const MAX_RECEIVED = 10_000

function selects(selector: Selector, { vendor, url }: Received): boolean {
  const address = url.host + url.pathname
  if (typeof selector !== 'string') return address.search(selector) >= 0
  return selector.includes('.')
    ? address.startsWith(selector.replace(/^https?:\/\//, ''))
    : selector === vendor
}

function decode(bytes: Uint8Array, headers: Record<string, string>): unknown {
  if (bytes.length === 0) return undefined
  try {
    return decodeBody(bytes, {
      contentType: headers['content-type'],
      contentEncoding: headers['content-encoding'],
    })
  } catch {
    return undefined
  }
}

/**
 * Stands in for every vendor and network, and records what each one gets. With the site's config it
 * also knows self-hosted instances and the site's own vendors.
 *
 * @example
 * const vendors = createStandIns()
 * const app = createFirsthand(config, { fetch: vendors.fetch })
 * // …
 * expect(vendors.received('posthog')[0].body).toMatchObject({ event: 'signup' })
 */
export function createStandIns(config: FirsthandConfig = {}): StandIns {
  const lookUp = createDirectory(config)
  let log: Received[] = []
  let overrides: { selector: Selector; answer: Answer; left: number }[] = []

  const receive: Receive = async (sent) => {
    const listing = lookUp(sent.url)
    const request = { ...sent, vendor: listing.vendor, body: decode(sent.bytes, sent.headers) }
    if (log.push(request) > MAX_RECEIVED) log.shift()
    for (const override of overrides) {
      if (override.left <= 0 || !selects(override.selector, request)) continue
      override.left--
      const response = await override.answer(request)
      if (response) return response
    }
    return (await listing.answer(request)) ?? new Response(null, { status: 204 })
  }

  const override: StandIns['override'] = (selector, answer, { times = Infinity } = {}) => {
    const added = { selector, answer, left: times }
    overrides = [added, ...overrides]
    return () => {
      overrides = overrides.filter((each) => each !== added)
    }
  }

  return {
    async fetch(url, init) {
      const request = new Request(url, init)
      const bytes = new Uint8Array(await request.arrayBuffer())
      return receive({
        method: request.method,
        url: new URL(url),
        headers: Object.fromEntries(request.headers),
        bytes,
      })
    },
    listen: (port = 0) => listen(receive, port),
    received: (selector) => log.filter((request) => selector === undefined || selects(selector, request)),
    override,
    fail: (selector, fault, options) => override(selector, faultAnswer(fault), options),
    clear() {
      log = []
    },
    reset() {
      log = []
      overrides = []
    },
  }
}
