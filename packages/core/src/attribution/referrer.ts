import { type Platform, platformAt } from './platforms.ts'

export interface Referrer {
  /** In lower case and without `www.`; for an app, its package name. Empty if there is no referrer. */
  host: string
  platform?: Platform | undefined
  /** Why this referrer is no arrival. */
  excluded?: 'own-host' | 'ignored' | 'payment' | 'sign-in' | undefined
}

// What browsers send needs no `new URL`, which would double the cost of `detectTraffic`.
const PLAIN_ORIGIN = /https?:\/\/[a-z\d.-]+(?=[/?#]|$)/y

/** Whether `host` is `domain` or one of its subdomains. */
export function isWithin(host: string, domain: string): boolean {
  const dot = host.length - domain.length - 1
  return dot < 0 ? host === domain : host[dot] === '.' && host.endsWith(domain)
}

/** The host without `www.`, and all that follows it. Text that is no address has an empty host. */
function split(address: string): { host: string; rest: string } {
  let host = ''
  let rest = ''
  PLAIN_ORIGIN.lastIndex = 0
  if (
    PLAIN_ORIGIN.test(address) &&
    PLAIN_ORIGIN.lastIndex < 255 &&
    address[PLAIN_ORIGIN.lastIndex - 1] !== '.'
  ) {
    host = address.slice(address[4] === 's' ? 8 : 7, PLAIN_ORIGIN.lastIndex)
    rest = address.slice(PLAIN_ORIGIN.lastIndex)
  } else if (address) {
    try {
      // Logs and forms often hold a referrer without its scheme.
      const url = new URL(/^[\w-]+\.[\w.-]+([/?#]|$)/.test(address) ? `http://${address}` : address)
      host = url.hostname.toLowerCase().replace(/\.$/, '').slice(-253)
      rest = url.pathname + url.search + url.hash
    } catch {
      // No address, no host.
    }
  }
  return { host: host.startsWith('www.') ? host.slice(4) : host, rest }
}

/** Whether a user's list of hosts covers `host`. */
export const isListed = (host: string, domains: readonly string[] | undefined): boolean =>
  !!domains?.some((domain) => isWithin(host, domain.toLowerCase().replace(/^(www|\*)?\./, '')))

export function readReferrer(
  referrer: string,
  url: string,
  lists: { ownHosts?: readonly string[] | undefined; ignoreReferrers?: readonly string[] | undefined },
): Referrer {
  const { host, rest: path } = split(referrer)
  if (!host) return { host }

  const platform = referrer.startsWith('android-app:')
    ? platformAt(host.split('.').reverse().join('.'))
    : platformAt(host, path.length > 1 ? path : '')
  const site = split(url).host
  const kind = platform?.kind

  let excluded: Referrer['excluded']
  // A blog at `name.medium.com` does not own `medium.com`.
  if (isListed(host, lists.ownHosts) || (site && (isWithin(host, site) || (!kind && isWithin(site, host))))) {
    excluded = 'own-host'
  } else if (isListed(host, lists.ignoreReferrers)) excluded = 'ignored'
  else if (kind === 'payment' || kind === 'sign-in') excluded = kind
  return { host, platform: excluded ? undefined : platform, excluded }
}
