import { escapeUTF8 } from 'entities/escape'

/** Finished markup. Any plain string that meets it is text, and is escaped. */
export interface Html {
  readonly html: string
}

export type Child = Html | string | false | undefined | Child[]
export type Attributes = Record<string, string | number | boolean | undefined>

const VOID = new Set(['img', 'br'])

export function toHtml(child: Child): string {
  if (!child) return ''
  if (typeof child === 'string') return escapeUTF8(child)
  return Array.isArray(child) ? child.map(toHtml).join('') : child.html
}

/** The one place where markup is written. Tag and attribute names must be the caller's own. */
export function element(tag: string, attributes: Attributes, ...children: Child[]): Html {
  let open = `<${tag}`
  for (const [name, value] of Object.entries(attributes)) {
    if (value === true) open += ` ${name}`
    else if (value !== undefined && value !== false) open += ` ${name}="${escapeUTF8(String(value))}"`
  }
  return { html: VOID.has(tag) ? `${open}>` : `${open}>${toHtml(children)}</${tag}>` }
}

/** The attributes of an `<img>` of fixed size. */
export type Image = {
  src: string
  srcset?: string
  width?: number
  height?: number
  alt: string
  loading: 'lazy'
}

export const renderImage = (image: Image): string => element('img', image).html

/** A link that opens apart from the page and tells the other site nothing. Only http(s) is linked. */
export function link(href: string | undefined, attributes: Attributes, ...children: Child[]): Html {
  if (!href || !/^https?:\/\//i.test(href)) return element('span', { class: attributes.class }, children)
  return element(
    'a',
    { ...attributes, href, target: '_blank', rel: 'noopener noreferrer nofollow' },
    children,
  )
}
