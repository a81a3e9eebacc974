import type { VisitorPatch } from '@firsthand/core/attribution'
import { createSlot } from '../attribution/storage.ts'
import type { TouchEntry } from '../attribution/touch.ts'
import type { Tracker } from '../attribution/tracker.ts'

/**
 * The visitor's own record on the server. Each call resolves to false, and sends nothing, unless the
 * tracker is active. It rejects with the server's reason if the write fails.
 */
export interface VisitorClient {
  /** Changes the record by the rules of `mergeVisitor`. */
  identify: (patch: VisitorPatch) => Promise<boolean>
  /** Reports an event to the server's subscribers, and adds it to the record. */
  track: (event: string, properties?: Record<string, unknown>) => Promise<boolean>
}

const forCookie = (entry: TouchEntry | undefined): object | undefined =>
  entry && {
    ...entry.traffic,
    timestamp: entry.timestamp,
    landingPath: entry.additionalInfo.landingPageUrl.replace(/^\w+:\/\/[^/]*|[?#].*/g, ''),
  }

/**
 * Keeps the server's cookie in step with a tracker, and gives the calls that write the visitor's record.
 * `root` is the base path and prefix that Firsthand answers below.
 *
 * @example
 * const visitor = connectVisitor(createTracker())
 * await visitor.identify({ email: 'ada@example.com' })
 */
export function connectVisitor(
  tracker: Tracker,
  { root = '/_scripts' }: { root?: string } = {},
): VisitorClient {
  const synced = createSlot<string>('sessionStorage', 'synced')
  let sending: string | undefined
  let hasCookie = false
  let queue: Promise<unknown> = tracker.settled()

  async function send(route: string, body: string | undefined): Promise<true> {
    const response = await fetch(`${root}/${route}.json`, {
      method: body ? 'POST' : 'DELETE',
      headers: { 'content-type': 'application/json' },
      body,
      keepalive: true,
      // A redirect to a sign-in page would otherwise pass for success.
      redirect: 'error',
    })
    // An unread body would go on counting against the page's allowance for `keepalive`.
    const { message = '' } = (await response.json().catch(() => ({}))) as { message?: string }
    if (!response.ok) throw new Error(`Firsthand: /${route} answered ${response.status}. ${message}`)
    hasCookie = !!body
    return true
  }

  /** One at a time: changes keep their order, and two first requests cannot make two visitors. */
  function inTurn(step: () => Promise<boolean> | boolean): Promise<boolean> {
    const result = queue.then(step)
    queue = result.catch(() => undefined)
    return result
  }

  async function write(route: string, data: object, isUrgent = false): Promise<boolean> {
    const body = JSON.stringify(data)
    const step = (): Promise<boolean> | boolean => tracker.get().active && send(route, body)
    return tracker.get().active && (isUrgent ? step() : inTurn(step))
  }

  /** Once per touch and session, which also renews the cookie. */
  function syncTouches(): void {
    const { first, last, active } = tracker.get()
    if (!active || !last || last.timestamp === sending) return
    sending = last.timestamp
    if (synced.get() === last.timestamp) hasCookie = true
    else {
      write('touch', { first: forCookie(first), last: forCookie(last) }).then(
        (sent) => (sent ? synced.set(last.timestamp) : (sending = undefined)),
        console.warn,
      )
    }
  }

  tracker.subscribe(syncTouches)
  tracker.hook('utm:cleared', () =>
    inTurn(() => {
      hasCookie = false
      synced.set()
      return send('touch', undefined)
    }),
  )
  syncTouches()

  return {
    identify: (patch) => write('identify', patch),
    // An event often comes just before the page is left, so it waits only for the cookie.
    track: (event, properties) => write('track', { event, properties }, hasCookie),
  }
}
