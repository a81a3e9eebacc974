import { detectTraffic, type Traffic, type TrafficOptions, type UtmParams } from '@firsthand/core/attribution'

/** One arrival at the site. */
export interface TouchEntry {
  /** ISO 8601. */
  timestamp: string
  utmParams: UtmParams
  /** Present when the URL has either. All click IDs are in `traffic.clickIds`. */
  gclidParams?: { gclid?: string | undefined; gad_source?: string | undefined } | undefined
  additionalInfo: {
    referrer: string
    userAgent: string
    language: string
    landingPageUrl: string
    screen: { width: number; height: number }
  }
  /** Lasts as long as the tab. */
  sessionId: string
  /** Yours to fill in `utm:before-persist`, with anything that JSON can hold. */
  customParams: Record<string, unknown>
  traffic: Traffic
}

const MAX_URL = 2000

/** An entry but for its session, which may not be stored or read before consent. */
export function describeVisit(url: string, referrer: string, options: TrafficOptions): TouchEntry {
  const traffic = detectTraffic({ url, referrer }, options)
  const { gclid, gad_source } = traffic.clickIds
  return {
    timestamp: new Date().toISOString(),
    utmParams: traffic.utmParams,
    gclidParams: gclid || gad_source ? { gclid, gad_source } : undefined,
    additionalInfo: {
      referrer: referrer.slice(0, MAX_URL),
      userAgent: navigator.userAgent,
      language: navigator.language,
      landingPageUrl: url.slice(0, MAX_URL),
      screen: { width: screen.width, height: screen.height },
    },
    sessionId: '',
    customParams: {},
    traffic,
  }
}

export const isDirect = (entry: TouchEntry): boolean => entry.traffic.source === '(direct)'

/** The UTM values and click IDs, in one order. Empty for a visit without any. */
export const campaignOf = (entry: TouchEntry): string =>
  Object.entries({ ...entry.utmParams, ...entry.traffic.clickIds })
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .join()
