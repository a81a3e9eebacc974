// What Google Analytics and Tag Manager share: they run the same engine from the same host.
import type { FieldMap } from '@firsthand/privacy'
import type { ConsentCategory, Step, StepValue } from './browser-steps.ts'
import type { ScriptPatch, VendorRoute } from './vendor.ts'

export const TAG_HOST = 'www.googletagmanager.com'

type ConsentValue = 'granted' | 'denied'

export interface Gtag {
  (command: 'event', name: string, parameters?: Record<string, unknown>): void
  (command: 'config', id: string, parameters?: Record<string, unknown>): void
  (command: 'set', parameters: Record<string, unknown>): void
  (command: 'set', name: string, value: unknown): void
  (command: 'get', id: string, field: string, callback: (value: unknown) => void): void
  (command: 'consent', action: 'default' | 'update', state: Record<string, ConsentValue>): void
}

const consentTo = (category: ConsentCategory): StepValue => ({
  $: 'consent',
  category,
  granted: 'granted',
  denied: 'denied',
})

/** Consent Mode v2. It names no region, so it holds for every visitor. */
export const consentMode = (action: 'default' | 'update'): Step => ({
  call: 'gtag',
  args: [
    'consent',
    action,
    {
      analytics_storage: consentTo('analytics'),
      ad_storage: consentTo('advertising'),
      ad_user_data: consentTo('advertising'),
      ad_personalization: consentTo('advertising'),
    },
  ],
})

// `gtag` must queue its `arguments` object: the engine reads an array as a method call.
export const gtagStubs: Step[] = [
  { set: '{dataLayer}', value: [] },
  { stub: 'gtag', queue: '{dataLayer}' },
]

export const googleFields: FieldMap = {
  ul: 'language',
  sr: 'screen',
  vp: 'viewport',
  u_w: 'screenWidth',
  u_h: 'screenHeight',
  u_tz: 'timezoneOffset',
  uafvl: 'version',
  uapv: 'version',
  uaa: 'hint',
  uab: 'hint',
  uam: 'hint',
  uaw: 'hint',
  dl: 'url',
  dp: 'url',
  dr: 'url',
  url: 'url',
  ref: 'url',
  top: 'url',
  'ep.page_path': 'url',
}

/**
 * Google's own iframe cannot run under the site's origin, and left direct it would show Google the
 * visitor's address. The engine sends its events itself when the iframe stays silent.
 */
export const workerFrame: VendorRoute = {
  hosts: [TAG_HOST],
  paths: ['/static/service_worker/**'],
  kind: 'discard',
}

const SCRIPT_PATHS = ['/gtag/js', '/gtag/destination', '/gtm.js']

/**
 * Google writes the downloader's location into each script, and here the downloader is the server.
 * Left in, it would pick regional consent defaults for every visitor. Key 22 is base64 JSON that
 * starts with the country and the region; keys 30 and 31 repeat them.
 */
export const locationPatches: ScriptPatch[] = [
  {
    name: "the downloader's location",
    paths: SCRIPT_PATHS,
    find: '"eyIwIjoi[\\w+/=-]*"',
    // {"0":"","1":"","2":false,"3":"","4":"","5":true,"6":false}
    replace: '"eyIwIjoiIiwiMSI6IiIsIjIiOmZhbHNlLCIzIjoiIiwiNCI6IiIsIjUiOnRydWUsIjYiOmZhbHNlfQ"',
  },
  {
    name: "the downloader's consent region",
    paths: SCRIPT_PATHS,
    find: '"30":"[A-Z]{0,2}","31":"[A-Z\\d-]*"',
    replace: '"30":"","31":""',
  },
]
