import type { PrivacyFlags } from '@firsthand/privacy'
import type { ConsentCategory } from '../vendors/browser-steps.ts'
import type { DirectRoute } from '../vendors/vendor.ts'
import type { Trigger } from './client-config.ts'
import type { FirsthandConfig } from './config.ts'
import { hostsOf } from './script.ts'
import { compileConfig } from './settings.ts'

export interface ResolvedScript {
  name: string
  /** The `id`, then the further `accounts`. */
  accounts: string[]
  category: ConsentCategory
  trigger: Trigger
  /** The effective flags. */
  privacy: PrivacyFlags
  /** Where the site serves the loader. */
  src: string
  hosts: string[]
  direct: DirectRoute[]
}

/** What a config comes to, as plain data with no secret in it. */
export interface ResolvedConfig {
  prefix: string
  base: string
  consent: 'implied' | 'required'
  unlisted: 'report' | 'block'
  /** Every path that is answered. `**` stands for any rest. */
  routes: string[]
  /** Every host that the server may call. */
  hosts: string[]
  scripts: Record<string, ResolvedScript>
}

/**
 * Checks a config and says what it comes to. It throws a `ConfigError` for a bad one.
 *
 * @example
 * resolveConfig({ scripts: { clarity: { id: 'abc123' } } }).scripts.clarity.privacy.ip // true
 */
export function resolveConfig(config: FirsthandConfig): ResolvedConfig {
  const { prefix, base, root, assetRoot, consent, unlisted, scripts } = compileConfig(config)
  const routes = ['/assets/**', ...(scripts.length > 0 ? ['/p/**', '/report.json'] : [])]
  return {
    prefix,
    base,
    consent,
    unlisted,
    routes: routes.map((route) => root + route),
    hosts: [...new Set(scripts.flatMap(hostsOf))],
    scripts: Object.fromEntries(
      scripts.map((script) => [
        script.key,
        {
          name: script.vendor.name,
          accounts: script.accounts,
          category: script.category,
          trigger: script.trigger,
          privacy: script.flags,
          src: `${assetRoot}/${script.key}.js`,
          hosts: hostsOf(script),
          direct: script.direct.map(({ hosts, paths, reason }) => ({ hosts, paths, reason })),
        },
      ]),
    ),
  }
}
