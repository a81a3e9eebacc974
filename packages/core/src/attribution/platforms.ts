import { PLATFORM_TABLE } from './platform-table.ts'

export type PlatformKind = keyof typeof PLATFORM_TABLE

export interface Platform {
  name: string
  kind: PlatformKind
}

/** Hosts as a tree of labels, from the brand leftwards: `google`, then `mail`. */
interface HostNode {
  below: Map<string, HostNode>
  listings: { ending: string; path: RegExp | undefined; platform: Platform }[]
}

const SECOND_LEVEL = /^(com?|ne|net|org)\.[a-z]{2}$/
const COUNTRY_ENDING = /^(com|(\w+\.)?[a-z]{2})$/
const WEBMAIL_SUBDOMAIN = /mail|messagerie|poczta|correo|^(owa|posta)\b/
const FEDIVERSE_HOST = /^(masto|mstdn|pixelfed|lemmy|social\.)|\.social$/
const SEARCH_HOST = /(^|[.-])(\w?search|searx|suche|recherche|ricerca|busca|szukaj|zoeken)\d*\./
// A search company runs much else: `docs.google.com` and `finance.yahoo.com` are ordinary referrers.
const SEARCH_SUBDOMAIN =
  /^((\w\w?|www\d*|wap|mobile|android|lite|html|images?|videos?|news|maps|lens|cse|encrypted|scholar)\.)+$/
const RESULTS_PAGE = /[?&#](q|query|qkw|kw|wd|keywords?|search\w*)=[^&]|^\/(\w+\/)?search(\/|$)/
const COMPANY_SUBDOMAIN = /^(aws|docs|developers?|help|support)\./

let index: { hosts: HostNode; names: Map<string, Platform> } | undefined

/** Where the label starts that ends at `end`. `lastIndexOf` takes several times as long. */
function labelStart(host: string, end: number): number {
  const DOT = 46
  let start = end
  while (start > 0 && host.charCodeAt(start - 1) !== DOT) start--
  return start
}

/** Where `com` or `co.uk` starts. */
function endingStart(host: string): number {
  const last = labelStart(host, host.length)
  const second = labelStart(host, last - 1)
  return second > 0 && last - second < 5 && SECOND_LEVEL.test(host.slice(second)) ? second : last
}

function addHost(root: HostNode, key: string, platform: Platform): void {
  const [host = '', path] = key.split(/(?=\/)(.*)/)
  const start = endingStart(host)
  let node = root
  for (const label of host
    .slice(0, start - 1)
    .split('.')
    .reverse()) {
    if (!node.below.has(label)) node.below.set(label, { below: new Map(), listings: [] })
    node = node.below.get(label)!
  }
  const listing = { ending: host.slice(start), path: path ? new RegExp(`^${path}\\b`) : undefined, platform }
  node.listings[path ? 'unshift' : 'push'](listing)
}

/** Built on first use, so that importing the package costs nothing. */
function buildIndex(): NonNullable<typeof index> {
  const hosts: HostNode = { below: new Map(), listings: [] }
  const names = new Map<string, Platform>()
  for (const [kind, entries] of Object.entries(PLATFORM_TABLE) as [PlatformKind, string][]) {
    for (const entry of entries.split(' ')) {
      const name = entry.replace(entry.includes(':') ? /:.*/ : /[.,].*/, '')
      const platform = { name, kind }
      if (!names.has(name)) names.set(name, platform)
      const keys = entry.replace(/^[\w-]+(?=,|$)/, '$&.com').replace(/.*:/, '')
      for (const key of keys.split(',')) {
        if (key.includes('.')) addHost(hosts, key, platform)
        else if (key) names.set(key, platform)
      }
    }
  }
  return { hosts, names }
}

/**
 * Matches whole labels, and the longest listed host wins. Failing that, the shape of the address may
 * still show webmail, a fediverse server or a search engine. `host` is in lower case and has no `www.`.
 */
export function platformAt(host: string, path = ''): Platform | undefined {
  const endingAt = endingStart(host)
  const ending = host.slice(endingAt)
  let node: HostNode | undefined = (index ??= buildIndex()).hosts
  let listed: Platform | undefined
  let listedAt = labelStart(host, endingAt - 1)
  for (let start = endingAt; node && start > 0;) {
    const end = start - 1
    start = labelStart(host, end)
    node = node.below.get(host.slice(start, end))
    const listing = node?.listings.find(
      (one) =>
        (one.ending === ending ||
          (one.ending === '*' && (ending === 'com' || COUNTRY_ENDING.test(ending)))) &&
        (!one.path || (path && one.path.test(path))),
    )
    if (listing) {
      listed = listing.platform
      listedAt = start
    }
  }
  if (listed && listedAt === 0) return listed
  if (listed && listed.kind !== 'organic') return COMPANY_SUBDOMAIN.test(host) ? undefined : listed

  const name = listed?.name ?? host
  const subdomain = listedAt > 0 ? host.slice(0, listedAt) : ''
  // Only the subdomain counts, which leaves out `dailymail.co.uk`. A `deref-` host is webmail's link shim.
  if (WEBMAIL_SUBDOMAIN.test(subdomain) || host.startsWith('deref-')) return { name, kind: 'email' }
  if (FEDIVERSE_HOST.test(host)) return { name, kind: 'social' }
  const isSearch =
    (listed && SEARCH_SUBDOMAIN.test(subdomain)) ||
    SEARCH_HOST.test(host) ||
    (path && RESULTS_PAGE.test(path))
  return isSearch ? { name, kind: 'organic' } : undefined
}

/** The platform that a lower-case `utm_source` stands for: `fb`, `chatgpt.com`, `google_ads`. */
export function platformNamed(source: string): Platform | undefined {
  const { names } = (index ??= buildIndex())
  return (
    names.get(source) ??
    (source.includes('.')
      ? platformAt(source.replace(/^(https?:\/\/)?(www\.)?|\/.*/g, ''))
      : names.get(source.replace(/[-_ ]|(ads?|paid|cpc|ppc)$/g, '')))
  )
}
