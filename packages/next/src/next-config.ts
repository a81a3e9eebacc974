// Next's bundlers write its config into the code, in place of each of these exact expressions.
import type { FirsthandConfig } from '@firsthand/core'

/** False in a site's unit tests, where Next's request functions would throw. */
export const isInNext = (): boolean => Boolean(process.env.NEXT_RUNTIME)

export const isExport = (): boolean => process.env.__NEXT_CONFIG_OUTPUT === 'export'

export const hasCacheComponents = (): boolean => Boolean(process.env.__NEXT_CACHE_COMPONENTS)

export const isBuilding = (): boolean => process.env.NEXT_PHASE === 'phase-production-build'

export function withNextConfig(config: FirsthandConfig): FirsthandConfig {
  // The config's own check says what is wrong with one that is no object.
  if (!isInNext() || typeof config !== 'object' || !config) return config
  const base = process.env.__NEXT_ROUTER_BASEPATH ?? ''
  if (typeof config.base === 'string' && config.base.replace(/\/$/, '') !== base) {
    throw new Error(
      `Firsthand: \`base\` is "${config.base}", but Next's \`basePath\` is "${base}". Make them the same, or leave \`base\` out.`,
    )
  }
  return { ...config, base, trailingSlash: Boolean(process.env.__NEXT_TRAILING_SLASH) }
}
