import { detectTraffic, type Traffic, type TrafficOptions } from '@firsthand/core/attribution'

/** The campaign of the current visit, as pages receive it. */
export interface DigitalData {
  version: 1
  trafficDetail: Traffic
  landingPageUrl: string
  referrer: string
  /** When the visitor landed, in ISO 8601. */
  timestamp: string
}

/** The `id` of the JSON block that the worker puts into a page. */
export const DATA_BLOCK_ID = 'firsthand-digital-data'

const MAX_URL = 2000

export function toDigitalData(url: string, referrer: string, options: TrafficOptions): DigitalData {
  return {
    version: 1,
    trafficDetail: detectTraffic({ url, referrer }, options),
    landingPageUrl: url.slice(0, MAX_URL),
    referrer: referrer.slice(0, MAX_URL),
    timestamp: new Date().toISOString(),
  }
}
