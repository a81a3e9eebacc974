/** What a click ID says about a visit that has no tags. */
export interface ClickId {
  /** The parameter, in lower case. */
  name: string
  provider: string
  /** Empty where the provider buys on any network. */
  source: string
  medium: string
  /** Of several IDs in one URL, the lowest decides. */
  rank: number
}

/** The campaign tags of a URL, as typed. Matomo's `mtm_` and `pk_` tags fill the same fields. */
export interface UtmParams {
  utm_source?: string
  utm_medium?: string
  utm_campaign?: string
  utm_term?: string
  utm_content?: string
  utm_id?: string
}

/** Names as a tree of letters, so that one is looked up where it stands, and is never copied or hashed. */
export interface NameNode {
  next: NameNode[]
  meaning?: keyof UtmParams | ClickId | undefined
}

/** In order of rank. Unless given, the medium is `cpc` and the source is the provider in lower case. */
const CLICK_ID_TABLE: [names: string, provider: string, medium?: string, source?: string][] = [
  ['gclid gbraid wbraid gad_source gad_campaignid', 'Google'],
  ['msclkid', 'Microsoft', 'cpc', 'bing'],
  ['dclid', 'Google', 'display'],
  ['ttclid', 'TikTok'],
  ['twclid', 'X'],
  ['li_fat_id', 'LinkedIn'],
  ['rdt_cid', 'Reddit'],
  ['sccid', 'Snapchat'],
  ['epik', 'Pinterest'],
  ['qclid', 'Quora'],
  ['ndclid', 'Nextdoor'],
  ['yclid', 'Yandex'],
  ['vmcid', 'Yahoo'],
  ['tblci', 'Taboola'],
  ['dicbo ob_click_id', 'Outbrain'],
  ['oppref olref', 'ChatGPT'],
  ['gclsrc', 'Google', 'cpc', ''],
  ['ef_id s_kwcid', 'Adobe', 'cpc', ''],
  ['hsa_cam', 'HubSpot', 'cpc', ''],
  ['irclickid irgwc', 'Impact', 'affiliate'],
  ['cjevent', 'CJ', 'affiliate'],
  ['awc', 'Awin', 'affiliate'],
  // These are added to unpaid links too.
  ['fbclid', 'Meta', 'social', 'facebook'],
  ['igshid igsh', 'Meta', 'social', 'instagram'],
  ['srsltid', 'Google', 'organic'],
  ['ysclid', 'Yandex', 'organic'],
  ['mc_cid', 'Mailchimp', 'email'],
  ['_kx', 'Klaviyo', 'email'],
  ['_hsmi', 'HubSpot', 'email'],
  ['mkt_tok', 'Marketo', 'email'],
]

let index: [names: NameNode, providers: Map<string, string>] | undefined

/** A character's place in `next`: 0 for `_`, and 2 to 27 for a letter in either case. */
export const branchOf = (code: number): number => (code === 95 ? 0 : ((code | 32) ^ 96) + 1)

function buildIndex(): NonNullable<typeof index> {
  const root: NameNode = { next: [] }
  const providers = new Map<string, string>()
  function add(name: string, meaning?: NameNode['meaning']): void {
    let node = root
    for (const letter of name) node = node.next[branchOf(letter.charCodeAt(0))] ??= { next: [] }
    node.meaning = meaning
  }
  for (const prefix of ['utm_', 'mtm_', 'matomo_', 'pk_', 'piwik_']) {
    for (const names of ['source', 'medium', 'campaign', 'term kwd keyword', 'content', 'id cid']) {
      for (const name of names.split(' ')) add(prefix + name, `utm_${names.split(' ')[0]}` as keyof UtmParams)
    }
  }
  // On most sites this one is a primary key.
  add('pk_id')
  CLICK_ID_TABLE.forEach(([names, provider, medium = 'cpc', source = provider.toLowerCase()], rank) => {
    for (const name of names.split(' ')) add(name, { provider, source, medium, name, rank })
    providers.set(source, provider)
  })
  return [root, providers]
}

/** Built on first use, so that importing the package costs nothing. */
export const nameTree = (): NameNode => (index ??= buildIndex())[0]

/** The company that sells the advertisements of a platform. */
export const providerOf = (source: string): string | undefined => (index ??= buildIndex())[1].get(source)

/** Whether a parameter's name is a campaign tag or a click ID. */
export function isCampaignParameter(name: string): boolean {
  let node: NameNode | undefined = nameTree()
  for (const letter of name) node = node?.next[branchOf(letter.charCodeAt(0))]
  return !!node?.meaning
}
