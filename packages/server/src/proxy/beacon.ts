import { BodyError, type ScrubContext } from '@firsthand/privacy'
import { toText } from '../http/bytes.ts'
import { Failure } from '../http/failure.ts'
import { type Incoming, tooLarge } from '../http/incoming.ts'
import { noContent, type Reply } from '../http/reply.ts'
import type { Services } from '../services.ts'
import { upstreamError } from '../upstream/call.ts'
import type { Head } from '../upstream/transport.ts'
import { passiveReply } from './passive-reply.ts'
import { bodyFailure } from './refusals.ts'
import { type Target, urlOf } from './target.ts'

/** Feature flags and site settings come back through beacon routes. */
const REPLY_LIMIT = 4 * 1024 * 1024
/** A recording up to this size is held whole, which costs less than a stream. */
const SMALL_REPLAY = 64 * 1024

async function* capped(chunks: AsyncIterable<Uint8Array>, limit: number): AsyncIterable<Uint8Array> {
  let length = 0
  for await (const chunk of chunks) {
    length += chunk.length
    if (length > limit) throw tooLarge(limit)
    yield chunk
  }
}

function replayBody(
  incoming: Incoming,
  headers: Record<string, string>,
  limit: number,
): Promise<Uint8Array> | AsyncIterable<Uint8Array> {
  const length = Number(incoming.header('content-length'))
  if (length > limit || length <= SMALL_REPLAY) return incoming.bytes(limit)
  if (length) headers['content-length'] = String(length)
  return capped(incoming.stream(), limit)
}

function scrubBody(
  target: Target,
  body: Uint8Array,
  context: ScrubContext,
  { events }: Services,
): Uint8Array {
  const { scrubber, script } = target.lane
  try {
    return body.length > 0 ? scrubber.body(body, context) : body
  } catch (error) {
    const hides = Object.values(script.flags).includes(true)
    if (hides || !(error instanceof BodyError) || error.code !== 'unreadable') throw error
    const { event } = bodyFailure(error, target)
    events.emit({
      ...event,
      code: 'sent-unopened',
      message: `${event.message} With no flag on, it was sent as it is.`,
      status: undefined,
    })
    return body
  }
}

/** Reports what the vendor's answer says of the event. Only a server error ends the request. */
function judge(
  { lane, host }: Target,
  { status, header }: Head,
  body: Uint8Array,
  { events }: Services,
): void {
  const { key, vendor } = lane.script
  if (status >= 300) {
    const failure = upstreamError({ vendor: key, host }, 'status', `${vendor.name} answered ${status}.`)
    if (status >= 500 || status < 400) throw failure
    // SDKs act on a 4xx: they wait, split the batch or give up.
    events.emit({ ...failure.event, status })
    return
  }
  const signal = vendor.dropped?.find((each) =>
    'header' in each
      ? header(each.header) !== undefined
      : body.length > 0 && toText(body).includes(each.body),
  )
  if (!signal) return
  const message = `${vendor.name} answered ${status} but dropped the event.`
  events.emit({ type: 'dropped', code: 'dropped', vendor: key, host, status, message, mend: signal.reason })
}

/** Scrub, send, filter the reply. A client that leaves once its body is in does not stop the beacon. */
export async function forwardBeacon(incoming: Incoming, target: Target, services: Services): Promise<Reply> {
  const { settings, upstream, events } = services
  const { script, route, scrubber, allow } = target.lane
  const { method, header } = incoming
  const context: ScrubContext = {
    chain: services.addressOf(incoming),
    contentType: header('content-type'),
    contentEncoding: header('content-encoding'),
  }
  try {
    const headers = scrubber.headers(header, context)
    const url = urlOf(target, scrubber.query(target.query, context))
    let body: Uint8Array | AsyncIterable<Uint8Array> | undefined
    if (method !== 'GET' && method !== 'HEAD') {
      body =
        route.kind === 'replay'
          ? await replayBody(incoming, headers, settings.limits.replay)
          : scrubBody(target, await incoming.bytes(settings.limits.body), context, services)
    }

    const response = await upstream.open({ vendor: script.key, url, method, headers, body, allow })
    const answer = await response.bytes(REPLY_LIMIT)
    judge(target, response, answer, services)
    return passiveReply(script, target.host, response, answer, events)
  } catch (error) {
    if (!(error instanceof Failure) || error.event.code !== 'redirect') throw error

    // The vendor has the event. Its redirect is a cookie match with a partner, which is not followed.
    events.emit({ ...error.event, type: 'refused', status: 204 })
    return noContent()
  }
}
