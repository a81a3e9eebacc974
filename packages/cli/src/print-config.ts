import { resolveConfig } from '@firsthand/core'
import { EXIT } from './exit.ts'
import { loadConfigFile } from './input/config-file.ts'
import type { Log } from './log.ts'

export interface ConfigFlags {
  config?: string
  csp?: boolean
  json?: boolean
}

export async function printConfig(flags: ConfigFlags, log: Log): Promise<number> {
  const { file, config } = await loadConfigFile(flags.config)
  log.detail(`Read ${file}.`)
  const resolved = resolveConfig(config)
  if (flags.csp && !flags.json) {
    const directives = Object.entries(resolved.csp).map(([name, sources]) => [name, ...sources].join(' '))
    log.result(directives.join('; '))
  } else {
    log.json(flags.csp ? resolved.csp : resolved)
  }
  return EXIT.ok
}
