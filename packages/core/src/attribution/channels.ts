import type { PlatformKind } from './platforms.ts'

/** GA4's default channels. A rule of your own may name any other. */
export type Channel =
  | 'Direct'
  | 'Cross-network'
  | 'Paid Shopping'
  | 'Paid Search'
  | 'Paid Social'
  | 'Paid Video'
  | 'Display'
  | 'Paid Other'
  | 'Organic Shopping'
  | 'Organic Social'
  | 'Organic Video'
  | 'Organic Search'
  | 'AI Assistant'
  | 'Referral'
  | 'Email'
  | 'Affiliates'
  | 'Audio'
  | 'SMS'
  | 'Mobile Push Notifications'
  | 'Unassigned'

/** What a medium says by itself. */
export interface MediumClass {
  paid: boolean
  display: boolean
  /** The first of `UNPAID_CHANNELS` that it selects, or -1. */
  row: number
}

/**
 * A channel, and the kind of platform, the media and the sources that each select it. The order is
 * Google's, but assistants come first whatever medium they send, and mail programs are added last.
 */
const UNPAID_CHANNELS: [Channel, PlatformKind | '', RegExp?, string[]?][] = [
  ['AI Assistant', 'ai-assistant', /^ai-assistant$/],
  ['Organic Shopping', 'shopping'],
  ['Organic Social', 'social', /^(sm|social([- ](network|media))?)$/],
  ['Organic Video', 'video', /video/],
  ['Organic Search', 'organic', /^organic$/],
  ['Referral', '', /^(referral|app|link)$/],
  ['Email', '', /^e[-_ ]?mail$/, ['email', 'e-mail', 'e_mail', 'e mail']],
  ['Affiliates', '', /^affiliate$/],
  ['Audio', '', /^audio$/],
  ['SMS', '', /^sms$/, ['sms']],
  ['Mobile Push Notifications', '', /push$|mobile|notification/, ['firebase']],
  ['Email', 'email'],
]

const PAID_CHANNELS: Partial<Record<PlatformKind, Channel>> = {
  shopping: 'Paid Shopping',
  organic: 'Paid Search',
  cpc: 'Paid Search',
  social: 'Paid Social',
  video: 'Paid Video',
}

const SHOPPING_CAMPAIGN = /(^|[^a-df-z])shop|shopping/i
const COMMON_MEDIA = '(none),(not set),organic,referral,cpc,social,email,video,shopping,display,ai-assistant'

/** One test, in place of ten, for a medium of the site's own. */
let anyUnpaid: RegExp | undefined
let commonMedia: Map<string, MediumClass> | undefined

function readMedium(medium: string): MediumClass {
  anyUnpaid ??= new RegExp(UNPAID_CHANNELS.flatMap((row) => row[2]?.source ?? []).join('|'))
  return {
    paid: /cp|^(ppc$|retargeting$|paid)/.test(medium),
    display: /^(display|banner|expandable|interstitial|cpm)$/.test(medium),
    row: anyUnpaid.test(medium) ? UNPAID_CHANNELS.findIndex((row) => row[2]?.test(medium)) : -1,
  }
}

/** Nearly every visit has one of a few media, so those are worked out once. */
export function classifyMedium(medium: string): MediumClass {
  commonMedia ??= new Map(COMMON_MEDIA.split(',').map((common) => [common, readMedium(common)]))
  return commonMedia.get(medium) ?? readMedium(medium)
}

/** GA4's default channel grouping. The source and the medium are in lower case. */
export function channelOf(
  visit: { source: string; medium: string; campaign: string; kind: PlatformKind | undefined; paid: boolean },
  { display, row: mediumRow }: MediumClass,
): Channel {
  const { source, medium, campaign, paid } = visit
  if (source === '(direct)' && (medium === '(none)' || medium === '(not set)')) return 'Direct'
  if (campaign && /cross-network/i.test(campaign)) return 'Cross-network'
  const kind = campaign && SHOPPING_CAMPAIGN.test(campaign) ? 'shopping' : visit.kind
  if (paid || display) return (paid && kind && PAID_CHANNELS[kind]) || (display ? 'Display' : 'Paid Other')
  const found = UNPAID_CHANNELS.find(
    (row, at) => at === mediumRow || row[1] === kind || row[3]?.includes(source),
  )
  return found?.[0] ?? 'Unassigned'
}
