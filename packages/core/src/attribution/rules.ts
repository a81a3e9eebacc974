import { isListed } from './referrer.ts'

/** A rule of your own. It applies when all of `match` holds, and replaces the fields that it names. */
export interface TrafficRule {
  /** Reported as the `rule` of the result. */
  name: string
  /** `source`, `medium` and `campaign` ignore case, and `*` in them stands for any text. */
  match: {
    /** A host, with its subdomains. */
    referrer?: string | undefined
    /** The name of a parameter that the URL carries with a value. */
    parameter?: string | undefined
    source?: string | undefined
    medium?: string | undefined
    campaign?: string | undefined
  }
  source?: string | undefined
  medium?: string | undefined
  /** Any name. Without it, the channel follows from the source and medium. */
  channel?: string | undefined
  provider?: string | undefined
}

interface RuleFacts {
  url: string
  host: string
  source: string
  medium: string
  campaign: string
}

const toExpression = (pattern: string): string =>
  pattern.replace(/[$()+.?[\\\]^{|}]/g, '\\$&').replaceAll('*', '.*')

const fits = (value: string, pattern: string | undefined): boolean =>
  pattern === undefined || new RegExp(`^${toExpression(pattern)}$`, 'i').test(value)

export function findRule(rules: readonly TrafficRule[], facts: RuleFacts): TrafficRule | undefined {
  return rules.find(
    ({ match: { referrer, parameter, source, medium, campaign } }) =>
      (!referrer || isListed(facts.host, [referrer])) &&
      (!parameter || new RegExp(`[?&#;]${toExpression(parameter)}=[^&#]`, 'i').test(facts.url)) &&
      fits(facts.source, source) &&
      fits(facts.medium, medium) &&
      fits(facts.campaign, campaign),
  )
}
