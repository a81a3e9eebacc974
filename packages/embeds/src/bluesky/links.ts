import { asFields, asRows, asText, asWebUrl, type Fields } from '../loose-json.ts'
import type { PostSpan } from '../post.ts'
import { offsetTable, splitAtMarks } from '../spans.ts'

const segment = (text: string): string => encodeURIComponent(text).replaceAll('%3A', ':')

export const profileUrl = (actor: string): string => `https://bsky.app/profile/${segment(actor)}`

const COLLECTION_PAGES = new Map([
  ['app.bsky.feed.post', 'post'],
  ['app.bsky.feed.generator', 'feed'],
  ['app.bsky.graph.list', 'lists'],
])

/** The page on bsky.app for an `at://` URI. It names the DID, which outlasts a change of handle. */
export function recordUrl(uri: unknown): string {
  const [, actor, collection = '', key = ''] =
    /^at:\/\/([^/]+)\/([^/]+)\/([^/]+)$/.exec(asText(uri) ?? '') ?? []
  if (!actor) return 'https://bsky.app/'
  if (collection === 'app.bsky.graph.starterpack') {
    return `https://bsky.app/starter-pack/${segment(actor)}/${segment(key)}`
  }
  const page = COLLECTION_PAGES.get(collection)
  return page ? `${profileUrl(actor)}/${page}/${segment(key)}` : profileUrl(actor)
}

function featureUrl(feature: Fields): string | undefined {
  const [did, tag] = [asText(feature.did), asText(feature.tag)]
  if (did) return profileUrl(did)
  return tag ? `https://bsky.app/hashtag/${encodeURIComponent(tag)}` : asWebUrl(feature.uri)
}

const utf8Length = (codePoint: number): number =>
  1 + [0x80, 0x800, 0x10000].filter((step) => codePoint >= step).length

/** Facets count UTF-8 bytes. Authors write them, so one may point anywhere, even into a character. */
export function readSpans(record: Fields): PostSpan[] {
  const text = asText(record.text) ?? ''
  const offsets = offsetTable(text, utf8Length)
  const marks = asRows(record.facets).flatMap((facet) => {
    const start = offsets.get(asFields(facet.index).byteStart)
    const end = offsets.get(asFields(facet.index).byteEnd)
    const href = asRows(facet.features).map(featureUrl).find(Boolean)
    return start === undefined || end === undefined || !href ? [] : [{ start, end, href }]
  })
  return splitAtMarks(text, marks)
}
