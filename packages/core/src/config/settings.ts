import { hostSource, pathSource } from '../urls/patterns.ts'
import type { ClientConfig, ClientScript } from './client-config.ts'
import { parseConfig, type ParsedSettings } from './parse.ts'
import { hostsOf, resolveScript, type Script } from './script.ts'

/** A checked config with every default and vendor applied. It holds secrets: show `resolveConfig` instead. */
export interface Settings extends ParsedSettings {
  /** The base path and the prefix. */
  root: string
  /** Where pages load assets from, with no slash at the end. */
  assetRoot: string
  scripts: Script[]
}

export function compileConfig(config: unknown): Settings {
  const { settings, scripts } = parseConfig(config)
  const root = settings.base + settings.prefix
  return {
    ...settings,
    root,
    assetRoot: `${settings.cdn ?? ''}${root}/assets`,
    scripts: scripts.map((script) => resolveScript(script, settings.privacy)),
  }
}

function toClientScript(script: Script, assetRoot: string): ClientScript {
  const direct = script.direct.map(({ hosts, paths }) => hostSource(hosts) + pathSource(paths))
  return {
    ...script.browser,
    src: `${assetRoot}/${script.key}.js`,
    loader: script.loader,
    hosts: `^${hostSource(hostsOf(script))}$`,
    ...(direct.length > 0 && { direct: `^(?:${direct.join('|')})$` }),
    category: script.category,
    trigger: script.trigger,
    hardware: script.flags.hardware,
  }
}

export function toClientConfig({ root, assetRoot, consent, unlisted, scripts }: Settings): ClientConfig {
  const entries = scripts.map((script) => [script.key, toClientScript(script, assetRoot)] as const)
  return { root, consent, unlisted, scripts: Object.fromEntries(entries) }
}
