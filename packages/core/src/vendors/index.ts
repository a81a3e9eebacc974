import { clarity } from './clarity.ts'
import { googleAnalytics } from './google-analytics.ts'
import { googleTagManager } from './google-tag-manager.ts'
import { hotjar } from './hotjar.ts'
import { metaPixel } from './meta-pixel.ts'
import { posthog } from './posthog.ts'
import { redditPixel } from './reddit-pixel.ts'
import { segment } from './segment.ts'
import { snapchatPixel } from './snapchat-pixel.ts'
import { tiktokPixel } from './tiktok-pixel.ts'
import { xPixel } from './x-pixel.ts'

export const builtInVendors = {
  googleAnalytics,
  googleTagManager,
  metaPixel,
  tiktokPixel,
  xPixel,
  snapchatPixel,
  redditPixel,
  clarity,
  hotjar,
  posthog,
  segment,
}

type Types = { [Key in keyof typeof builtInVendors]: NonNullable<(typeof builtInVendors)[Key]['types']> }

export type VendorOptions = { [Key in keyof Types]: Types[Key]['options'] }

/** The type of each vendor's global, by its key. Add your own vendors to it with `declare module`. */
export interface VendorApis extends BuiltInApis {}

type BuiltInApis = { [Key in keyof Types]: Types[Key]['api'] }
