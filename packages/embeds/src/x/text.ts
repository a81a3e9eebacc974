import { asCount, asFields, asList, asRows, asText, asWebUrl, type Fields } from '../loose-json.ts'
import { parsePostUrl } from '../post-url.ts'
import type { PostSpan } from '../post.ts'
import { type Mark, offsetTable, splitAtMarks } from '../spans.ts'

const ESCAPES: Record<string, string> = { '&amp;': '&', '&lt;': '<', '&gt;': '>' }

function linkTo(base: string, name: unknown): Pick<Mark, 'href'> {
  const text = asText(name)
  return { href: text && base + encodeURIComponent(text) }
}

function readLink(entity: Fields, tweet: Fields): Pick<Mark, 'href' | 'text'> {
  // The expanded address spares the reader X's click counter, t.co.
  const href = asWebUrl(entity.expanded_url ?? entity.url)
  const quoted = asFields(tweet.quoted_tweet).id_str
  if (href && quoted && parsePostUrl(href)?.id === quoted) return { text: '' }
  return { href, text: href && asText(entity.display_url) }
}

const ENTITIES: Record<string, (entity: Fields, tweet: Fields) => Pick<Mark, 'href' | 'text'>> = {
  urls: readLink,
  hashtags: ({ text }) => linkTo('https://x.com/hashtag/', text),
  symbols: ({ text }) => linkTo('https://x.com/search?q=%24', text),
  user_mentions: ({ screen_name }) => linkTo('https://x.com/', screen_name),
  media: (entity, tweet) => (asRows(tweet.mediaDetails).length > 0 ? { text: '' } : readLink(entity, tweet)),
}

/**
 * X counts its HTML-escaped text in two units: entities in code points, and `display_text_range`
 * in UTF-16 units. So the text is cut first and decoded last.
 */
export function readSpans(tweet: Fields): PostSpan[] {
  const text = asText(tweet.text) ?? ''
  const offsets = offsetTable(text, () => 1)
  const marks = Object.entries(ENTITIES).flatMap(([kind, read]) =>
    asRows(asFields(tweet.entities)[kind]).flatMap((entity) => {
      const [start, end] = asList(entity.indices).map((index) => offsets.get(index))
      return start === undefined || end === undefined ? [] : [{ start, end, ...read(entity, tweet) }]
    }),
  )

  const [from = 0, stated = text.length] = asList(tweet.display_text_range).map(asCount)
  // A range that ends inside a link or an emoji takes all of it.
  const cutMark = marks.find(({ start, end }) => start < stated && stated < end)
  const to = cutMark?.end ?? ((text.codePointAt(stated - 1) ?? 0) > 0xffff ? stated + 1 : stated)
  const shown = marks.map((mark) => ({ ...mark, start: mark.start - from, end: mark.end - from }))
  return splitAtMarks(text.slice(from, to), shown).map((span) => ({
    ...span,
    text: span.text.replace(/&(?:amp|lt|gt);/g, (escape) => ESCAPES[escape] ?? escape),
  }))
}

/** A community note. Its offsets count UTF-16 units of unescaped text. */
export function readNote(note: Fields): PostSpan[] {
  const marks = asRows(note.entities).map((entity) => ({
    start: asCount(entity.fromIndex) ?? 0,
    end: asCount(entity.toIndex) ?? 0,
    href: asWebUrl(asFields(entity.ref).url),
  }))
  return splitAtMarks(asText(note.text) ?? '', marks)
}
