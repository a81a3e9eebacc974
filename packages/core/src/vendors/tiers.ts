import type { PrivacyInput } from '@firsthand/privacy'
import type { Vendor } from './vendor.ts'

/** What each tier changes from all six flags. */
export const TIERS: Record<NonNullable<Vendor['tier']>, PrivacyInput> = {
  advertising: true,
  analytics: { userAgent: false, screen: false, timezone: false },
  trusted: false,
}
