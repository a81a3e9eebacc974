import { relative, resolve } from 'node:path'
import * as core from '@firsthand/core'
import { createJiti } from 'jiti'
import { CommandError, messageOf } from '../exit.ts'

function describe(file: string, error: unknown): string {
  const message = messageOf(error)
  // jiti gives a syntax error as "ParseError: <cause> \n <path>:<line>:<column from 0>".
  const [, cause, path, line, column] = /^\w+: ([^]*?)\s*\n (.+):(\d+):(\d+)$/.exec(message) ?? []
  if (cause && path) return `${relative('.', path)}:${line}:${Number(column) + 1}: ${cause}`
  // The compiled code keeps its lines, but not its columns.
  const stack = error instanceof Error ? (error.stack ?? '') : ''
  const [, ownLine = ''] =
    /^(:\d+):/.exec(stack.split(resolve(file)).find((rest) => /^:\d+:/.test(rest)) ?? '') ?? []
  return `${file}${ownLine}: ${message.replace(/\nRequire stack:[^]*/, '')}`
}

/** Runs a TypeScript or JavaScript config, and gives its exports. */
export async function runModuleConfig(file: string, source: string): Promise<Record<string, unknown>> {
  const filename = resolve(file)
  const jiti = createJiti(filename, {
    fsCache: false,
    interopDefault: false,
    // A site in another language installs only the command, and can still import `defineConfig`.
    virtualModules: { '@firsthand/core': core },
  })
  try {
    const exported: unknown = await jiti.evalModule(source, { filename, async: true, forceTranspile: true })
    const named = exported as Record<string, unknown> | undefined
    if (named?.__esModule) return { ...named, default: await named.default }
    // This is `module.exports`, which is empty too where a file exports nothing.
    return { default: /\bexports\b/.test(source) ? exported : undefined }
  } catch (error) {
    throw new CommandError(describe(file, error), { cause: error })
  }
}
