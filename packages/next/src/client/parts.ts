import type { FirsthandClient } from '@firsthand/client'
import { useCallback, useSyncExternalStore } from 'react'

/** Finds a part of `window.firsthand`. There is none on the server, or before its script has run. */
export type Find<Part> = () => Part | undefined

type Stop = () => void

export const findClient: Find<FirsthandClient> = () =>
  typeof window === 'undefined' ? undefined : window.firsthand

export const findTracker: Find<NonNullable<FirsthandClient['attribution']>> = () => findClient()?.attribution

/** Calls `start` as soon as the part is there. The returned function ends the wait, or what was started. */
export function withPart<Part>(find: Find<Part>, start: (part: Part) => Stop | void): Stop {
  let stop: Stop | void
  const endWait = (): void => document.removeEventListener('load', attempt, true)
  function attempt(): void {
    const part = find()
    if (!part) return
    endWait()
    stop = start(part)
  }
  // A script's `load` does not bubble, but it can be captured.
  document.addEventListener('load', attempt, true)
  attempt()
  return () => {
    endWait()
    stop?.()
  }
}

/** Calls an action with a part, now or once it is there. On the server it never settles. */
export function callPart<Part, Result>(
  find: Find<Part>,
  action: (part: Part) => Result,
): Result | Promise<Awaited<Result>> {
  const part = find()
  if (part) return action(part)
  const arrival = new Promise<Part>((resolve) => typeof window !== 'undefined' && withPart(find, resolve))
  return arrival.then(action) as Promise<Awaited<Result>>
}

/** A part's state. It is `undefined` on the server and during hydration, so that both render the same. */
export function usePart<Part extends { subscribe: (listener: () => void) => Stop }, State>(
  find: Find<Part>,
  read: (part: Part) => State,
): State | undefined {
  const subscribe = useCallback(
    (onChange: () => void) =>
      withPart(find, (part) => {
        onChange()
        return part.subscribe(onChange)
      }),
    [find],
  )
  function current(): State | undefined {
    const part = find()
    return part && read(part)
  }
  return useSyncExternalStore(subscribe, current, () => undefined)
}
