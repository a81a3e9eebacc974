/** What a click ID says about a visit that has no tags. */
export interface ClickId {
  provider: string
  /** Empty where the provider buys on any network. */
  source: string
  medium: string
}

/** Names, provider, source, medium. Of several IDs in one URL, the earliest row decides. */
const CLICK_ID_TABLE = [
  ['gclid gbraid wbraid gad_source gad_campaignid', 'Google', 'google', 'cpc'],
  ['msclkid', 'Microsoft', 'bing', 'cpc'],
  ['dclid', 'Google', 'google', 'display'],
  ['ttclid', 'TikTok', 'tiktok', 'cpc'],
  ['twclid', 'X', 'x', 'cpc'],
  ['li_fat_id', 'LinkedIn', 'linkedin', 'cpc'],
  ['rdt_cid', 'Reddit', 'reddit', 'cpc'],
  ['sccid', 'Snapchat', 'snapchat', 'cpc'],
  ['epik', 'Pinterest', 'pinterest', 'cpc'],
  ['qclid', 'Quora', 'quora', 'cpc'],
  ['ndclid', 'Nextdoor', 'nextdoor', 'cpc'],
  ['yclid', 'Yandex', 'yandex', 'cpc'],
  ['vmcid', 'Yahoo', 'yahoo', 'cpc'],
  ['tblci', 'Taboola', 'taboola', 'cpc'],
  ['dicbo ob_click_id', 'Outbrain', 'outbrain', 'cpc'],
  ['oppref olref', 'ChatGPT', 'chatgpt', 'cpc'],
  ['gclsrc', 'Google', '', 'cpc'],
  ['ef_id s_kwcid', 'Adobe', '', 'cpc'],
  ['hsa_cam', 'HubSpot', '', 'cpc'],
  ['irclickid irgwc', 'Impact', 'impact', 'affiliate'],
  ['cjevent', 'CJ', 'cj', 'affiliate'],
  ['awc', 'Awin', 'awin', 'affiliate'],
  // These are added to unpaid links too.
  ['fbclid', 'Meta', 'facebook', 'social'],
  ['igshid igsh', 'Meta', 'instagram', 'social'],
  ['srsltid', 'Google', 'google', 'organic'],
  ['ysclid', 'Yandex', 'yandex', 'organic'],
  ['mc_cid', 'Mailchimp', 'mailchimp', 'email'],
  ['_kx', 'Klaviyo', 'klaviyo', 'email'],
  ['_hsmi', 'HubSpot', 'hubspot', 'email'],
  ['mkt_tok', 'Marketo', 'marketo', 'email'],
] as const

/** The campaign tags of a URL, as typed. Matomo's `mtm_` and `pk_` tags fill the same fields. */
export interface UtmParams {
  utm_source?: string
  utm_medium?: string
  utm_campaign?: string
  utm_term?: string
  utm_content?: string
  utm_id?: string
}

export interface Parameters {
  tags: UtmParams
  clickIds: Record<string, string>
  /** One for each ID found, the most telling first. */
  evidence: ClickId[]
}

type RankedClickId = ClickId & { name: string; rank: number }

const TAG_FIELDS = { source: '', medium: '', campaign: '', term: 'kwd keyword', content: '', id: 'cid' }
const MAX_TEXT = 200
// TikTok's IDs run to 1,000 characters, and a cut ID is worth nothing.
const MAX_CLICK_ID = 1000
// `&amp;` and `&#038;` are what an `&` becomes when a link is escaped once too often.
const ODD_SEPARATOR = /(&|#([^=&#]*\?)?)(amp;|amp%3b|#0?38;)*/gi
const UTF8_SEQUENCE = /%[0-7][\da-f]|%[c-f][\da-f](%[89ab][\da-f])+/gi
const SPACE = /\+|%20/g
const NEEDS_DECODING = /[^ -$&-~]/
const CONTROL = /\p{Cc}/gu
// A `%`, a `+`, a space, a control character or anything beyond ASCII.
const NOT_PLAIN = /[^!-$&-*,-~]/

let known: Map<string, keyof UtmParams | RankedClickId> | undefined

function knownNames(): NonNullable<typeof known> {
  if (known) return known
  known = new Map()
  for (const [field, synonyms] of Object.entries(TAG_FIELDS)) {
    for (const prefix of ['utm_', 'mtm_', 'matomo_', 'pk_', 'piwik_']) {
      for (const name of `${field} ${synonyms}`.trim().split(' ')) {
        known.set(prefix + name, `utm_${field}` as keyof UtmParams)
      }
    }
  }
  // On most sites this one is a primary key.
  known.delete('pk_id')
  for (const [rank, [names, provider, source, medium]] of CLICK_ID_TABLE.entries()) {
    for (const name of names.split(' ')) known.set(name, { provider, source, medium, name, rank })
  }
  return known
}

/** Whether a lower-case parameter name is a campaign tag or a click ID. */
export const isCampaignParameter = (name: string): boolean => knownNames().has(name)

/** The company that sells the advertisements of a platform. */
export const providerOf = (source: string): string | undefined =>
  CLICK_ID_TABLE.find((row) => row[2] === source)?.[1]

function decodeSequence(sequence: string): string {
  try {
    return decodeURIComponent(sequence)
  } catch {
    return sequence
  }
}

/** Decodes once. A percent sign that starts no character, as in `20%deal`, stays a percent sign. */
function decode(raw: string): string {
  // Most values have only spaces to decode, and are done after this.
  const text = raw.replace(SPACE, ' ')
  return (
    NEEDS_DECODING.test(text) ? text.replace(UTF8_SEQUENCE, decodeSequence).replace(CONTROL, ' ') : text
  ).trim()
}

/**
 * Reads the query, then the fragment. Of a repeated name, the first value that is not empty counts.
 * It scans by hand because `URLSearchParams` alone costs more than all of `detectTraffic`.
 */
export function readParameters(url: string): Parameters {
  const tags: UtmParams = {}
  const clickIds: Record<string, string> = {}
  const evidence: RankedClickId[] = []
  const hash = url.indexOf('#')
  const question = url.indexOf('?')
  if (hash < 0 && question < 0) return { tags, clickIds, evidence }
  let text = url.slice(hash < 0 ? question : url.search(/[?#]/))
  if (hash >= 0 || text.includes('&amp')) text = text.replace(ODD_SEPARATOR, '&')

  const names = knownNames()
  for (let start = 1, end; start > 0; start = end + 1) {
    end = text.indexOf('&', start)
    const equals = text.indexOf('=', start)
    if (equals < 0) break
    if (end >= 0 && end < equals) {
      end = text.lastIndexOf('&', equals)
      continue
    }
    const name = text.slice(start, equals)
    const meaning = names.get(name) ?? names.get(name.toLowerCase())
    if (!meaning) continue
    const isTag = typeof meaning === 'string'
    const limit = isTag ? MAX_TEXT : MAX_CLICK_ID
    let value = text.slice(equals + 1, end < 0 ? undefined : end)
    if (NOT_PLAIN.test(value)) value = decode(value)
    if (value.length > limit) value = value.slice(0, limit).replace(/[\ud800-\udbff]$/, '')
    if (!value) continue
    if (isTag) tags[meaning] ??= value
    else {
      // The table's own string is a faster key than a slice of the URL.
      clickIds[meaning.name] ??= value
      evidence.push(meaning)
    }
  }
  if (evidence.length > 1) evidence.sort((a, b) => a.rank - b.rank)
  return { tags, clickIds, evidence }
}
