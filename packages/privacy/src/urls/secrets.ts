import { formDecode, percentDecode, percentEscaping } from '../codecs/percent.ts'
import {
  addEdits,
  addEscapedEdits,
  applyEdits,
  type Edit,
  type Edits,
  NO_EDITS,
  replaceWhole,
} from '../edits.ts'
import { memoize } from '../memo.ts'
import { compilePathRules } from './path-rules.ts'
import { holdsSecretValue, isSecretName } from './secret-signs.ts'

/** Additions to, and exceptions from, the secrets that are taken out of page URLs. */
export interface UrlOptions {
  /** Further parameters whose values are secret. */
  params?: string[]
  /** Paths with secret segments, like `/reset/:token`. */
  paths?: string[]
  /** Parameters that are never changed. */
  keep?: string[]
}

/** Gives the edits that take the secrets out of a URL, a bare path or a bare query. */
export type UrlScrubber = (url: string) => Edits

export const REDACTED = 'redacted'
/** URLs inside URLs are followed this deep. Anything deeper is redacted unread. */
export const MAX_URL_NESTING = 6

const AUTHORITY = /^((?:[a-z][a-z\d+.-]{0,30}:)?\/\/)([^/?#]*)/i
const BARE_PARAMETERS = /^[^/?#=]*=/
const URL_LIKE = /^(?:https?:)?\/|[?=#]/i

const lowerCased = (names: string[] = []): Set<string> => new Set(names.map((name) => name.toLowerCase()))

function indexOrEnd(text: string, character: string, from: number): number {
  const index = text.indexOf(character, from)
  return index === -1 ? text.length : index
}

export function createUrlScrubber(options: UrlOptions): UrlScrubber {
  const listed = lowerCased(options.params)
  const kept = lowerCased(options.keep)
  const matchPath = compilePathRules(options.paths ?? [])

  /** A parameter's value may be a URL in turn, encoded once or more. */
  function inNested(raw: string, nesting: number): Edits {
    const decoded = percentDecode(raw)
    const isUrl = URL_LIKE.test(decoded)
    if (!isUrl && decoded === raw) return NO_EDITS
    if (nesting >= MAX_URL_NESTING) return replaceWhole(raw, REDACTED)
    const edits: Edit[] = []
    addEscapedEdits(edits, (isUrl ? inUrl : inNested)(decoded, nesting + 1), 0, raw, percentEscaping)
    return edits
  }

  function inValue(raw: string, nesting: number): Edits {
    const edits = inNested(raw, nesting)
    return holdsSecretValue(applyEdits(raw, edits)) ? replaceWhole(raw, REDACTED) : edits
  }

  function inParameter(pair: string, nesting: number): Edits {
    const equals = pair.indexOf('=')
    if (equals === -1) return inValue(pair, nesting)
    const name = formDecode(pair.slice(0, equals)).toLowerCase()
    if (kept.has(name)) return NO_EDITS
    if (holdsSecretValue(name) || holdsSecretValue(pair.slice(0, equals))) return replaceWhole(pair, REDACTED)
    const value = pair.slice(equals + 1)
    // `user[pin]` and `pin[]` are both a `pin`, and so is what is left of HTML's `&amp;pin`.
    const secret = [name, ...name.split(/[[\];]/, 8)].some((part) => listed.has(part) || isSecretName(part))
    const edits: Edit[] = []
    addEdits(edits, secret && value ? replaceWhole(value, REDACTED) : inValue(value, nesting), equals + 1)
    return edits
  }

  function inParameters(text: string, separator: string, nesting: number): Edits {
    const edits: Edit[] = []
    for (let start = 0; start < text.length;) {
      const end = indexOrEnd(text, separator, start)
      if (end > start) addEdits(edits, inParameter(text.slice(start, end), nesting), start)
      start = end + 1
    }
    return edits
  }

  function inPath(path: string, nesting: number): Edits {
    const edits: Edit[] = []
    const segments = path.split('/').filter(Boolean)
    const secret = matchPath(segments.map(percentDecode))
    let start = 0
    for (const [index, segment] of segments.entries()) {
      while (path[start] === '/') start++
      if (secret.has(index) || holdsSecretValue(segment)) {
        addEdits(edits, replaceWhole(segment, REDACTED), start)
      } else if (segment.includes(';')) {
        // Java servers put the session there: `/cart;jsessionid=…`.
        addEdits(edits, inParameters(segment, ';', nesting), start)
      }
      start += segment.length
    }
    return edits
  }

  function inUrl(url: string, nesting: number): Edits {
    const edits: Edit[] = []
    const hash = indexOrEnd(url, '#', 0)
    let queryStart = 0
    if (!BARE_PARAMETERS.test(url)) {
      const [origin = '', scheme = '', host = ''] = AUTHORITY.exec(url) ?? []
      const userinfo = host.lastIndexOf('@') + 1
      if (userinfo > 0) edits.push({ start: scheme.length, end: scheme.length + userinfo, text: '' })
      const pathEnd = Math.min(indexOrEnd(url, '?', 0), hash)
      addEdits(edits, inPath(url.slice(origin.length, pathEnd), nesting), origin.length)
      queryStart = pathEnd + 1
    }
    addEdits(edits, inParameters(url.slice(queryStart, hash), '&', nesting), queryStart)

    // A fragment holds an OAuth reply's parameters, or a hash router's path after `#` or `#!`.
    const fragmentStart = hash + (url[hash + 1] === '!' ? 2 : 1)
    const fragment = url.slice(fragmentStart)
    if (fragment) {
      const tooDeep = nesting >= MAX_URL_NESTING
      addEdits(
        edits,
        tooDeep ? replaceWhole(fragment, REDACTED) : inUrl(fragment, nesting + 1),
        fragmentStart,
      )
    }
    return edits
  }

  return memoize((url) => inUrl(url, 0))
}
