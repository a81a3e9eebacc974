import { createTracker, type Tracker, type TrackerOptions } from './tracker.ts'

/** What the server tells its attribution asset. */
export interface AttributionPageConfig {
  tracker: Omit<TrackerOptions, 'consent'>
  /** Set where the service worker is on. */
  workerUrl?: string | false
  /** Set where the server side is on. */
  root?: string
}

/** Starts the tracker on the page's consent, as `window.firsthand.attribution`. */
export function attachTracker(config: AttributionPageConfig): Tracker {
  const { firsthand } = window
  if (!firsthand) throw new Error('Firsthand: load client.js before attribution.js.')
  return (firsthand.attribution ??= createTracker({
    ...config.tracker,
    consent: firsthand.consent,
  }))
}
