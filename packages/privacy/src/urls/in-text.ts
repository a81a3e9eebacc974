import { percentDecode, percentEscaping } from '../codecs/percent.ts'
import { addEdits, addEscapedEdits, type Edit, type Edits, NO_EDITS, replaceWhole } from '../edits.ts'
import { MAX_URL_NESTING, REDACTED, type UrlScrubber } from './secrets.ts'

/** An absolute URL, plain or percent-encoded, or a link's target as click and replay data quote it. */
const URL_START = /https?(?::\/\/|%(?:25){0,8}3a)|href=["']?(?=[/?#]|mailto:)/gi
/** `http://a/b` */
export const SHORTEST_URL = 10

const END = /[\s"<>]|\\"|$/g
const ENCODED_END = /[\s"<>\\`&]|$/g
/** These can be part of a URL, so they end only one that they also opened. */
const END_BY_OPENER: Record<string, RegExp> = { "'": /[\s"<>']|\\["']|$/g, '(': /[\s"<>)]|\\"|$/g }

function search(pattern: RegExp, text: string, from: number): RegExpExecArray | null {
  pattern.lastIndex = from
  return pattern.exec(text)
}

/** Gives the edits that take the secrets out of every URL in a text. */
export function scrubUrlsInText(text: string, scrubUrl: UrlScrubber, nesting = 0): Edits {
  let match = text.length < SHORTEST_URL ? null : search(URL_START, text, 0)
  if (!match) return NO_EDITS
  const edits: Edit[] = []
  while (match) {
    const [sign] = match
    const start = sign.includes('=') ? match.index + sign.length : match.index
    const encoded = sign.includes('%')
    const end = search(
      encoded ? ENCODED_END : (END_BY_OPENER[text.charAt(start - 1)] ?? END),
      text,
      start,
    )!.index
    const url = text.slice(start, end)
    if (!encoded) {
      addEdits(edits, scrubUrl(url), start)
    } else if (nesting < MAX_URL_NESTING) {
      addEscapedEdits(
        edits,
        scrubUrlsInText(percentDecode(url), scrubUrl, nesting + 1),
        start,
        url,
        percentEscaping,
      )
    } else {
      addEdits(edits, replaceWhole(url, REDACTED), start)
    }
    match = search(URL_START, text, end)
  }
  return edits
}
