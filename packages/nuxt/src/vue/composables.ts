export { useAttribution } from './attribution.ts'
export { useConsent } from './consent.ts'
export { useProxyUrl } from './proxy-url.ts'
export { useFirsthandScript } from './script.ts'
