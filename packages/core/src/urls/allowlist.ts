import type { Route, Script } from '../config/script.ts'
import { hostSource, isLiteral, pathSource, whole } from './patterns.ts'

export type Match =
  | { verdict: 'allowed'; script: Script; route: Route; query: string }
  | { verdict: 'unknown-host' }
  | { verdict: 'unknown-path'; script: Script }
  | { verdict: 'other-account'; script: Script; route: Route; account: string }

interface Rule {
  script: Script
  route: Route
  host: RegExp
  path: RegExp
}

// The vendor's server would resolve these to another path than the one that was matched.
const AMBIGUOUS_PATH = /\/\.\.?(?:[/;]|$)|%(?:2e|2f|5c|25|00)|[^!-~]|[\\#?]/i

const strictness = (script: Script): number => Object.values(script.flags).filter(Boolean).length

function namedAccounts(route: Route, inPath: RegExpExecArray, query: string): string[] {
  const named = inPath.slice(1).filter(Boolean)
  if (!route.account) return named
  const parameter = route.account.toLowerCase()
  const inQuery = [...new URLSearchParams(query)].filter(([name]) => name.toLowerCase() === parameter)
  return [...named, ...(inQuery.length > 0 ? inQuery.map(([, value]) => value) : [''])]
}

/** Decides whether a URL belongs to one of these scripts. `query` has no "?". */
export function createAllowlist(scripts: Script[]): (host: string, path: string, query: string) => Match {
  // Where vendors share a route, as Google's do, the one that hides more takes it.
  const rules = scripts
    .toSorted((a, b) => strictness(b) - strictness(a))
    .flatMap((script) =>
      script.routes.map((route): Rule => ({
        script,
        route,
        host: whole(hostSource(route.hosts)),
        path: whole(pathSource(route.paths)),
      })),
    )
  const rulesFor = (host: string): Rule[] => rules.filter((rule) => rule.host.test(host))
  const literalHosts = rules.flatMap((rule) => rule.route.hosts).filter(isLiteral)
  const byHost = new Map(literalHosts.map((host) => [host, rulesFor(host)]))

  return (host, path, query) => {
    const candidates = byHost.get(host) ?? rulesFor(host)
    if (!candidates[0]) return { verdict: 'unknown-host' }
    let refusal: Match = { verdict: 'unknown-path', script: candidates[0].script }
    if (AMBIGUOUS_PATH.test(path)) return refusal

    for (const { script, route, path: pattern } of candidates) {
      const found = pattern.exec(path)
      if (!found) continue
      const account = namedAccounts(route, found, query).find((name) => !script.accounts.includes(name))
      // Encoding the query anew leaves the vendor no second way to read the account from it.
      const checked = route.account ? new URLSearchParams(query).toString() : query
      if (account === undefined) return { verdict: 'allowed', script, route, query: checked }
      if (refusal.verdict !== 'other-account') refusal = { verdict: 'other-account', script, route, account }
    }
    return refusal
  }
}
