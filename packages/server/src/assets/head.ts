/** An element for the page's head. Adapters hand these to their framework. */
export interface HeadTag {
  tag: 'script' | 'link'
  attributes: Record<string, string | true>
}

export interface HeadOptions {
  /** The page's CSP nonce. The client passes it on to every script that it adds. */
  nonce?: string
  /**
   * Runs the client once the page is parsed instead of at once. Inline scripts can then not call a
   * vendor's global, since its queue is not there yet.
   */
  defer?: boolean
}

export function withOptions(tags: HeadTag[], { nonce, defer }: HeadOptions = {}): HeadTag[] {
  return tags.map(({ tag, attributes }) => ({
    tag,
    attributes: { ...attributes, ...(defer && tag === 'script' && { defer }), ...(nonce && { nonce }) },
  }))
}

const escape = (text: string): string =>
  text.replace(/[&"<>]/g, (character) => `&#${character.charCodeAt(0)};`)

export function renderTags(tags: HeadTag[]): string {
  const render = ({ tag, attributes }: HeadTag): string => {
    const pairs = Object.entries(attributes).map(([name, value]) =>
      value === true ? name : `${name}="${escape(value)}"`,
    )
    return `<${tag} ${pairs.join(' ')}>${tag === 'script' ? '</script>' : ''}`
  }
  return tags.map(render).join('\n')
}
