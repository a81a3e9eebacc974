import type { Firsthand } from '@firsthand/server'
import { internalsOf, renderTags } from '@firsthand/server/internal'

/** The character set has to come within a page's first 1,024 bytes. */
const LEADING = /^(?:<meta (?:charset|name="viewport" content)="[^"]*">\s*)*/

/**
 * Puts Firsthand's tags into a rendered head, ahead of Nuxt's own. Deferred scripts and modules run in
 * order, so the client blocks nothing and is still there when the app starts. A streamed page starts
 * its app without waiting for them.
 */
export function addTags(head: string[], app: Firsthand, nonce: string | undefined, streaming = false): void {
  const tags = internalsOf(app)
    .tags({ nonce, defer: !streaming })
    .map((tag) =>
      /\/attribution\.[^/]+$/.test(String(tag.attributes.src))
        ? { ...tag, attributes: { ...tag.attributes, 'data-hydrating': true as const } }
        : tag,
    )
  head[0] = (head[0] ?? '').replace(LEADING, (leading) => leading + renderTags(tags))
}
