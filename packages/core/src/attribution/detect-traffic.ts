import { type Channel, channelOf, classifyMedium } from './channels.ts'
import { type ClickId, providerOf, type UtmParams } from './parameter-names.ts'
import { type Parameters, readParameters } from './parameters.ts'
import { type Platform, type PlatformKind, platformNamed } from './platforms.ts'
import { readReferrer, type Referrer } from './referrer.ts'
import { findRule, type TrafficRule } from './rules.ts'

/** Where a visit came from. Its text is the visitor's own input: escape it wherever you show it. */
export interface Traffic {
  /** In lower case: `utm_source`, a platform's name, the referrer's host, or `(direct)`. */
  source: string
  /** In lower case: `utm_medium`, or `cpc`, `organic`, `social`, `referral`, `(none)` and the like. */
  medium: string
  channel: Channel | (string & {})
  campaign?: string | undefined
  campaignId?: string | undefined
  term?: string | undefined
  content?: string | undefined
  /** Who ran the campaign or marked the link: `Google Ads`, `Meta Ads`, `Mailchimp`. */
  provider?: string | undefined
  /** By lower-case parameter name. */
  clickIds: Record<string, string>
  utmParams: UtmParams
  /** What decided: one of these, or the name of a rule of your own. */
  rule: 'utm' | 'click-id' | 'referrer' | 'direct' | NonNullable<Referrer['excluded']> | (string & {})
  /** False for a step within the site and a return from payment or sign-in: keep the earlier touch. */
  startsTouch: boolean
}

/** What `detectTraffic` cannot know by itself. A host covers its subdomains. */
export interface TrafficOptions {
  /** Hosts of the same site. The page's own host, its parents and its subdomains need no listing. */
  ownHosts?: readonly string[] | undefined
  /** Further referrers that start no touch, such as your payment or sign-in provider. */
  ignoreReferrers?: readonly string[] | undefined
  /** The first that matches overrides the built-in result. */
  rules?: readonly TrafficRule[] | undefined
}

interface Origin {
  source: string
  medium: string
  rule: string
  platform?: Platform | undefined
  clickId?: ClickId | undefined
}

const NOT_SET = '(not set)'

const isAdvertisement = (clickId: ClickId | undefined): boolean =>
  clickId?.medium === 'cpc' || clickId?.medium === 'display'

const mediumOf = (kind: PlatformKind | undefined): string | undefined =>
  kind === 'payment' || kind === 'sign-in' ? undefined : kind

/** A shared link keeps its click ID, so the ID counts only where its network could have shown the link. */
function couldShow(clickId: ClickId, platform: Platform | undefined): boolean {
  if (!platform || !clickId.source || clickId.source === platform.name) return true
  if (clickId.medium === 'affiliate') return true
  if (clickId.medium === 'email') return platform.kind === 'email'
  // Search and display networks also fill other engines, portals and video sites.
  return (
    isAdvertisement(clickId) &&
    platformNamed(clickId.source)?.kind !== 'social' &&
    /organic|video|cpc|display/.test(platform.kind)
  )
}

/** Tags say the most, then click IDs, then the referrer. Each fills what the ones before left open. */
function findOrigin({ tags, evidence }: Parameters, referrer: Referrer): Origin {
  const source = tags.utm_source?.toLowerCase()
  const medium = tags.utm_medium?.toLowerCase()
  if (source) {
    const platform = platformNamed(source)
    // An unknown source with a medium of its own is somebody's campaign, whatever ID was left on the link.
    const clickId = evidence.find((id) =>
      platform || !medium || classifyMedium(medium).paid ? couldShow(id, platform) : id.medium === medium,
    )
    return {
      source,
      medium: medium ?? clickId?.medium ?? mediumOf(platform?.kind) ?? NOT_SET,
      rule: 'utm',
      platform: platform ?? (clickId && platformNamed(clickId.source)),
      clickId,
    }
  }

  const isTagged = !!(medium ?? tags.utm_campaign ?? tags.utm_id ?? tags.utm_term ?? tags.utm_content)
  const clickId = evidence.find((id) => couldShow(id, referrer.platform))
  if (clickId) {
    // The referrer knows better where an advertisement was shown: Google's on YouTube, Bing's on Yahoo.
    const shownOn = clickId.medium === 'cpc' && referrer.platform?.kind !== 'display' && referrer.platform
    const platform = shownOn || (clickId.medium === 'affiliate' ? undefined : platformNamed(clickId.source))
    return {
      source: platform?.name ?? (clickId.source || NOT_SET),
      medium: medium ?? clickId.medium,
      rule: medium ? 'utm' : 'click-id',
      platform,
      clickId,
    }
  }
  if (referrer.host && !referrer.excluded) {
    const { host, platform } = referrer
    return {
      source: platform?.name ?? host,
      medium: medium ?? platform?.kind ?? 'referral',
      rule: medium ? 'utm' : 'referrer',
      platform,
    }
  }
  return isTagged
    ? { source: NOT_SET, medium: medium ?? NOT_SET, rule: 'utm' }
    : { source: '(direct)', medium: '(none)', rule: referrer.excluded ?? 'direct' }
}

/**
 * Tells where a visit came from, by its landing URL and referrer. It never throws on what they hold.
 *
 * @example
 * detectTraffic({ url: 'https://example.com/?gclid=abc', referrer: 'https://www.google.com/' })
 * // { source: 'google', medium: 'cpc', channel: 'Paid Search', provider: 'Google Ads', … }
 */
export function detectTraffic(
  visit: { url: string | URL; referrer?: string | URL | null | undefined },
  options: TrafficOptions = {},
): Traffic {
  const url = String(visit.url)
  const parameters = readParameters(url)
  const { tags, clickIds } = parameters
  // Beside `utm_source`, only a rule could still ask for the referrer.
  const needsReferrer = !tags.utm_source || options.rules?.length
  const referrer = readReferrer(needsReferrer ? String(visit.referrer ?? '') : '', url, options)
  const origin = findOrigin(parameters, referrer)
  const campaign = tags.utm_campaign ?? ''

  const own = options.rules?.length
    ? findRule(options.rules, { ...origin, url, host: referrer.host, campaign })
    : undefined
  const source = own?.source?.toLowerCase() ?? origin.source
  const medium = own?.medium?.toLowerCase() ?? origin.medium
  const platform = own?.source ? platformNamed(source) : origin.platform
  const mediumClass = classifyMedium(medium)
  const paid = mediumClass.paid || (isAdvertisement(origin.clickId) && !mediumClass.display && !own?.medium)
  const isBought = paid || mediumClass.display
  const company = origin.clickId?.provider ?? (isBought && platform ? providerOf(platform.name) : undefined)
  const rule = own?.name ?? origin.rule

  return {
    source,
    medium,
    channel: own?.channel ?? channelOf({ source, medium, campaign, kind: platform?.kind, paid }, mediumClass),
    campaign: tags.utm_campaign,
    campaignId: tags.utm_id ?? clickIds.gad_campaignid,
    term: tags.utm_term,
    content: tags.utm_content,
    provider: own?.provider ?? (company && isBought ? `${company} Ads` : company),
    clickIds,
    utmParams: tags,
    rule,
    // A rule that only renames direct visits must not turn every step within the site into one.
    startsTouch: origin.rule !== referrer.excluded || !!(own?.match.referrer ?? own?.match.parameter),
  }
}
