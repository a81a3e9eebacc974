import { consentMode, googleFields, gtagStubs, locationPatches, TAG_HOST, workerFrame } from './google-tag.ts'
import { defineVendor } from './vendor.ts'

export interface GoogleTagManagerOptions {
  /** The queue's name. Default: `dataLayer`. */
  dataLayer?: string
  /** An environment's `gtm_auth`. */
  auth?: string
  /** An environment's `gtm_preview`. */
  preview?: string
}

export interface DataLayer {
  push(...messages: Record<string, unknown>[]): number
}

/** A container's tags go first-party when their own vendors are enabled too, with `trigger: 'manual'`. */
export const googleTagManager = defineVendor<GoogleTagManagerOptions, DataLayer>({
  name: 'Google Tag Manager',
  category: 'analytics',
  tier: 'trusted',
  options: {
    dataLayer: { type: 'string', default: 'dataLayer' },
    auth: { type: 'string' },
    preview: { type: 'string' },
  },
  loader: `https://${TAG_HOST}/gtm.js?id={id}&l={dataLayer}&gtm_auth={auth}&gtm_preview={preview}`,
  routes: [
    { hosts: [TAG_HOST], paths: ['/gtm.js', '/gtag/js', '/gtag/destination'], kind: 'script', account: 'id' },
    { hosts: [TAG_HOST], paths: ['/td', '/a'] },
    workerFrame,
  ],
  direct: [
    {
      hosts: [TAG_HOST],
      paths: ['/debug/**'],
      reason: "Preview mode needs the editor's own Google cookies.",
    },
  ],
  fields: googleFields,
  patches: locationPatches,
  // No `pageView`: a container has its own History Change trigger.
  browser: {
    global: '{dataLayer}',
    stubs: gtagStubs,
    start: [
      consentMode('default'),
      { call: '{dataLayer}.push', args: [{ 'gtm.start': { $: 'now' }, event: 'gtm.js' }] },
    ],
    consent: [consentMode('update')],
  },
  notes: {
    cost: 'Consent defaults for single regions never apply, since the script is told no location.',
    checked: 'browser',
    evidence: 'A saved container with Google, Meta and Clarity tags.',
  },
})
