export type { DigitalData } from './digital-data.ts'
export { startTrafficCampaign, type TrafficCampaign, type TrafficCampaignOptions } from './loader.ts'
export { type CampaignWorkerOptions, installCampaignWorker, withDigitalData } from './service-worker.ts'
