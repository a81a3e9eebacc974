import type { Answer } from '../answer.ts'
import { clarity } from './clarity.ts'
import { google } from './google.ts'
import { posthog } from './posthog.ts'
import { segment } from './segment.ts'

/** Vendors whose SDKs need more than an empty success. */
export const vendorAnswers: Record<string, Answer> = {
  clarity,
  googleAnalytics: google,
  googleTagManager: google,
  posthog,
  segment,
}
