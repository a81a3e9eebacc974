import type { PostSpan } from './post.ts'

/** A range of a text, in UTF-16 units. `text` replaces what it covers. */
export interface Mark {
  start: number
  end: number
  href?: string
  text?: string
}

/** Maps each offset that begins a character, counted in a network's units, to UTF-16 units. */
export function offsetTable(text: string, unitsOf: (codePoint: number) => number): Map<unknown, number> {
  const table = new Map<unknown, number>([[0, 0]])
  let offset = 0
  let index = 0
  for (const character of text) {
    offset += unitsOf(character.codePointAt(0) ?? 0)
    index += character.length
    table.set(offset, index)
  }
  return table
}

/** Splits a text at its marks. Marks that are empty, out of range or overlapping leave plain text. */
export function splitAtMarks(text: string, marks: Mark[]): PostSpan[] {
  const spans: PostSpan[] = []
  let at = 0
  for (const mark of marks.toSorted((a, b) => a.start - b.start)) {
    if (mark.start < at || mark.end <= mark.start || mark.end > text.length) continue
    spans.push({ text: text.slice(at, mark.start) })
    spans.push({ text: mark.text ?? text.slice(mark.start, mark.end), href: mark.href })
    at = mark.end
  }
  return [...spans, { text: text.slice(at) }]
}

/** A post's `text` and `spans`: plain neighbours joined, and no space at either end. */
export function postText(pieces: PostSpan[]): { text: string; spans: PostSpan[] } {
  const joined: PostSpan[] = []
  for (const { text, href } of pieces) {
    const last = joined.at(-1)
    if (!text) continue
    if (href) joined.push({ text, href })
    else if (last && !last.href) last.text += text
    else joined.push({ text })
  }
  const [first, last] = [joined[0], joined.at(-1)]
  if (first) first.text = first.text.trimStart()
  if (last) last.text = last.text.trimEnd()
  const spans = joined.filter((span) => span.text)
  return { text: spans.map((span) => span.text).join(''), spans }
}
