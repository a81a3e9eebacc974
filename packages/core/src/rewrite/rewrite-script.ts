import { collectEdits } from './edits.ts'
import { prelude, runtimeVariable } from './prelude.ts'
import { RewriteError } from './rewrite-error.ts'
import { Splices } from './splices.ts'
import { parseScript } from './syntax-tree.ts'

/** What `rewriteScript` needs besides the text. Nothing here comes from the site's config. */
export interface RewriteOptions {
  /** The script's original URL. Error stacks then name it, and a module's static imports are proxied. */
  url?: string
  /** Replacements in the vendor's text, made first. `find` is a regular expression; every match is replaced. */
  patches?: readonly { name: string; find: string; replace: string }[]
}

/** A rewritten script. */
export interface RewriteResult {
  code: string
  /** The names of the patches that matched nothing. */
  unmatched: string[]
}

function applyPatches(source: string, patches: RewriteOptions['patches'] = []): RewriteResult {
  const result: RewriteResult = { code: source, unmatched: [] }
  for (const { name, find, replace } of patches) {
    let pattern: RegExp
    try {
      pattern = new RegExp(find, 'g')
    } catch (cause) {
      throw new RewriteError(`The patch "${name}" has a bad pattern: ${(cause as Error).message}`, { cause })
    }
    if (result.code.search(pattern) < 0) result.unmatched.push(name)
    else result.code = result.code.replace(pattern, replace)
  }
  return result
}

/**
 * Points a vendor script's ways out at the runtime of `@firsthand/client`. Takes classic scripts and modules.
 *
 * @throws {RewriteError} If the text does not parse or is an HTML page.
 * @example
 * const { code } = rewriteScript(source, { url: 'https://cdn.acme.test/sdk.js' })
 */
export function rewriteScript(source: string, options: RewriteOptions = {}): RewriteResult {
  if (options.url !== undefined && !URL.canParse(options.url)) {
    throw new RewriteError(`The script's url must be absolute, not "${options.url}".`)
  }
  // Normalised, it holds no line break that could end the comment it goes into.
  const url = options.url && new URL(options.url).href
  // A browser drops a byte order mark before it looks for a hashbang.
  const { code: patched, unmatched } = applyPatches(source.replace(/^\uFEFF/, ''), options.patches)
  const { program, pragmas } = parseScript(patched)
  const runtime = runtimeVariable(patched, url)

  const splices = new Splices()
  const first = program.body.find(
    (statement) => !('directive' in statement && statement.directive !== undefined),
  )
  if (first) splices.open(first.start!, prelude(runtime, program, url))
  collectEdits(program, splices, runtime, url)
  for (const [start, end] of pragmas) splices.open(start, ' ', end)

  // Some scripts find their own host in an error's stack. Engines ignore a URL with a quote in it.
  const sourceUrl = url ? `\n//# sourceURL=${url.replaceAll("'", '%27')}\n` : ''
  return { code: splices.applyTo(patched) + sourceUrl, unmatched }
}
