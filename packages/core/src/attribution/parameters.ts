import { branchOf, type ClickId, type NameNode, nameTree, type UtmParams } from './parameter-names.ts'

export interface Parameters {
  tags: UtmParams
  clickIds: Record<string, string>
  /** One for each ID found, the most telling first. */
  evidence: ClickId[]
}

// `&amp;` and `&#038;` are what an `&` becomes when a link is escaped once too often.
const ODD_SEPARATOR = /(&|#([^=&#]*\?)?)(amp;|amp%3b|#0?38;)*/gi
const UTF8_SEQUENCE = /%[0-7][\da-f]|%[c-f][\da-f](%[89ab][\da-f])+/gi
const CONTROL = /[^ -~\xa0-\uffff]/g
// It ends at an `&`, a `%`, a `+`, a space, a control character or anything beyond ASCII.
const PLAIN_RUN = /[!-$'-*,-~]*/y

/** A percent sign that starts no character, as in `20%deal`, stays a percent sign. */
function decode(text: string): string {
  try {
    return decodeURIComponent(text)
  } catch {
    return text.replace(UTF8_SEQUENCE, (sequence) => (sequence === text ? text : decode(sequence)))
  }
}

function readValue(text: string, start: number, end: number): string {
  let value = ''
  // Most values have at most spaces to decode, and one `replace` costs more than joining their words.
  for (let from = start; ;) {
    PLAIN_RUN.lastIndex = from
    PLAIN_RUN.test(text)
    const at = PLAIN_RUN.lastIndex
    value += text.slice(from, at)
    if (at === end) return from > start ? value.trim() : value
    if (text[at] === '+') from = at + 1
    else if (text.startsWith('%20', at)) from = at + 3
    else break
    value += ' '
  }
  return decode(text.slice(start, end).replaceAll('+', ' ')).replace(CONTROL, ' ').trim()
}

/**
 * Reads the query, then the fragment. Of a repeated name, the first value that is not empty counts.
 * It scans by hand because `URLSearchParams` alone costs more than all of `detectTraffic`.
 */
export function readParameters(url: string): Parameters {
  // Declared here, these are inlined when the tracker is minified.
  const AMPERSAND = 38
  const EQUALS = 61
  const MAX_TEXT = 200
  // TikTok's IDs run to 1,000 characters, and a cut ID is worth nothing.
  const MAX_CLICK_ID = 1000
  const tags: UtmParams = {}
  const clickIds: Record<string, string> = {}
  const evidence: ClickId[] = []
  let at = url.indexOf('?')
  if (url.includes('#') || (at >= 0 && url.includes('&amp', at))) {
    url = url.slice(url.search(/[?#]/)).replace(ODD_SEPARATOR, '&')
    at = 0
  }

  while (at >= 0 && at < url.length) {
    let node: NameNode | undefined = nameTree()
    let code: number | undefined
    while (++at < url.length && (code = url.charCodeAt(at)) !== EQUALS && code !== AMPERSAND) {
      node = node?.next[branchOf(code)]
    }
    if (code !== EQUALS) continue
    const start = at + 1
    at = url.indexOf('&', start)
    const meaning = node?.meaning
    if (!meaning) continue
    const isTag = typeof meaning === 'string'
    const limit = isTag ? MAX_TEXT : MAX_CLICK_ID
    let value = readValue(url, start, at < 0 ? url.length : at)
    if (value.length > limit) value = value.slice(0, limit).replace(/[\ud800-\udbff]$/, '')
    if (!value) continue
    if (isTag) tags[meaning] ??= value
    else {
      clickIds[meaning.name] ??= value
      evidence.push(meaning)
    }
  }
  if (evidence.length > 1) evidence.sort((a, b) => a.rank - b.rank)
  return { tags, clickIds, evidence }
}
