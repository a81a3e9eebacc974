import { startTrafficCampaign, type TrafficCampaignOptions } from '../worker/loader.ts'

/** The parameter of the function that the Vite plugin wraps this bundle in. */
declare const FIRSTHAND_CONFIG: TrafficCampaignOptions

startTrafficCampaign(FIRSTHAND_CONFIG)
