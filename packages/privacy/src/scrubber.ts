import { type Change, describeChange } from './change.ts'
import { type Compression, portableGzip } from './codecs/compression.ts'
import { applyEdits } from './edits.ts'
import type { AddressFields, FieldMap } from './field-map.ts'
import type { PrivacyFlags } from './flags.ts'
import { createHeaderBuilder } from './headers.ts'
import { type Limits, resolveLimits } from './limits.ts'
import { memoize } from './memo.ts'
import { compilePlan } from './plan.ts'
import { createUrlScrubber, type UrlOptions } from './urls/secrets.ts'
import { maskIp } from './values/ip.ts'
import { selectRules } from './values/rules.ts'
import { scrubForm } from './walk/form.ts'
import { type BodyLabels, scrubBody, scrubValue } from './walk/payload.ts'
import { type Tools, Walk } from './walk/walk.ts'

/** What one vendor may learn, and where its payloads hold it. */
export interface ScrubPolicy {
  flags: PrivacyFlags
  /** Without a map, fields are found by well-known names at any depth. */
  fields?: FieldMap | undefined
  address?: AddressFields | undefined
  /** The vendor's own request headers, added to the allowlist. */
  headers?: string[] | undefined
  /** Secrets are taken out of page URLs unless this is `false`. */
  urls?: false | UrlOptions | undefined
  limits?: Partial<Limits> | undefined
  /** Replaces the portable gzip code, for example with Node's zlib. */
  gzip?: Compression | undefined
}

/** What is known about one request. */
export interface ScrubContext extends BodyLabels {
  /** The visitor's address, then the trusted hops. */
  chain?: string[] | undefined
  /** If given, every change is added to it. */
  changes?: Change[] | undefined
}

/** Scrubs the requests to one vendor. */
export interface Scrubber {
  /** Builds the upstream headers from the allowlist. Names are in lower case, both read and returned. */
  headers(read: (name: string) => string | undefined, context?: ScrubContext): Record<string, string>
  /**
   * Scrubs a raw query string, without its `?`.
   * @throws {BodyError} if a payload inside a parameter is damaged or past a limit.
   */
  query(query: string, context?: ScrubContext): string
  /**
   * Scrubs a body and keeps its wrapping. Gives the same instance when nothing changes.
   * @throws {BodyError} if the body is unreadable or past a limit.
   */
  body(bytes: Uint8Array, context?: ScrubContext): Uint8Array
}

/**
 * Compiles a policy. Make one scrubber for each vendor, and keep it.
 *
 * @example
 * const scrubber = createScrubber({ flags: resolvePrivacy(true), fields: { sr: 'screen' } })
 * scrubber.query('sr=1437x913&en=view') // 'sr=1920x1080&en=view'
 */
export function createScrubber(policy: ScrubPolicy): Scrubber {
  const { flags, fields, address = {}, urls = {} } = policy
  const scrubUrl = urls ? createUrlScrubber(urls) : undefined
  const rules = selectRules(flags, scrubUrl !== undefined)
  const tools: Tools = {
    limits: resolveLimits(policy.limits),
    gzip: policy.gzip ?? portableGzip,
    scrubUrl,
    scrubValue,
  }
  const queryPlan = compilePlan(fields, address.query ?? [], rules)
  const bodyPlan = compilePlan(fields, address.body ?? [], rules)
  const buildHeaders = createHeaderBuilder({
    flags,
    rules,
    scrubUrl,
    extra: policy.headers ?? [],
    addressHeaders: address.headers ?? [],
  })

  // What is no address cannot be masked, so under `ip` it is left out.
  const disclose = flags.ip ? memoize((hop) => maskIp(hop) ?? '') : (hop: string) => hop
  const hopsOf = ({ chain = [] }: ScrubContext): string[] => chain.map((hop) => disclose(hop)).filter(Boolean)
  const startWalk = (place: 'query' | 'body', context: ScrubContext): Walk =>
    new Walk(tools, place, address[place]?.length ? hopsOf(context)[0] : undefined, context.changes)

  return {
    headers(read, context = {}) {
      const headers = buildHeaders(read, hopsOf(context), context.changes)
      const chain = context.changes && context.chain?.join(', ')
      if (chain && chain !== headers['x-forwarded-for']) {
        context.changes?.push(
          describeChange('header', 'x-forwarded-for', 'ip', chain, headers['x-forwarded-for']),
        )
      }
      return headers
    },
    query: (query, context = {}) =>
      applyEdits(query, scrubForm(startWalk('query', context), query, queryPlan)),
    body: (bytes, context = {}) => scrubBody(startWalk('body', context), bytes, bodyPlan, context),
  }
}
