import type { FirsthandConfig } from '@firsthand/core'
import type { Settings } from '@firsthand/core/internal'

/** All of the config that reaches a page's payload. It holds no ID and no key. */
export interface PageSettings {
  prefix: string
  trailingSlash: boolean
  /** Every key of `scripts`, also those that are turned off. */
  scripts: string[]
  gravatar: boolean
  googleMaps: boolean
  attribution: boolean
}

export function toPageSettings(config: FirsthandConfig, settings: Settings): PageSettings {
  return {
    prefix: settings.prefix,
    trailingSlash: settings.trailingSlash ?? false,
    scripts: Object.keys(config.scripts ?? {}),
    gravatar: Boolean(settings.embeds.gravatar),
    googleMaps: Boolean(settings.embeds.googleMaps),
    attribution: Boolean(settings.attribution),
  }
}
