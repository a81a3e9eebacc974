import { decodeHTML, decodeHTMLAttribute } from 'entities/decode'
import { ELEMENT_NODE, type Node, parse, TEXT_NODE } from 'ultrahtml'
import { asFields, asText, dig, type Fields, parseJson } from '../loose-json.ts'

/** An element of Instagram's page, with names in lower case and entities decoded. */
export interface PageElement {
  tag: string
  attributes: Record<string, string | undefined>
  children: PageNode[]
}

export type PageNode = PageElement | string

export interface Page {
  root: PageElement
  /** The text of each `<style>`. */
  styles: string[]
  /** `shortcode_media` from the page's script. Single images have none. */
  data: Fields
}

// Recorded pages stay below 30 KB of markup, 200 tags and a depth of 12.
const MAX_PAGE_LENGTH = 2_000_000
const MAX_MARKUP_LENGTH = 250_000
const MAX_TAGS = 5000
const MAX_DEPTH = 60

const VOID = /^(?:area|base|br|col|embed|hr|img|input|keygen|link|meta|param|source|track|wbr)$/
const RAW_TEXT = /^(?:script|style|textarea|title|noscript|iframe|xmp|noembed|noframes)$/

/**
 * ultrahtml throws on a stray closing tag and is quadratic on unclosed ones. One linear pass hands
 * it balanced tags within the caps, and lifts out scripts, styles and comments.
 */
function balance(html: string): { markup: string; styles: string[] } | undefined {
  const tokens = /<!--|<[!?][^<>]*>|<(\/?)([a-z][a-z\d:-]*)(?:[\s/]([^<>]*))?>/gi
  const open: string[] = []
  const styles: string[] = []
  let markup = ''
  let at = 0
  const skipPast = (end: RegExp): string => {
    end.lastIndex = at
    const found = end.exec(html)
    const skipped = html.slice(at, found?.index)
    at = tokens.lastIndex = found ? end.lastIndex : html.length
    return skipped
  }
  const closeFrom = (depth: number): string =>
    open.splice(depth).reduce((tags, tag) => `</${tag}>${tags}`, '')

  for (let count = 0, token; (token = tokens.exec(html)); count++) {
    const [written, closing, name = '', attributes = ''] = token
    const tag = name.toLowerCase()
    markup += html.slice(at, token.index).replaceAll('<', '&lt;')
    at = tokens.lastIndex
    if (written === '<!--') skipPast(/-->/g)
    else if (closing) markup += open.includes(tag) ? closeFrom(open.lastIndexOf(tag)) : ''
    else if (RAW_TEXT.test(tag)) {
      const text = skipPast(new RegExp(`</${tag}[^<>]*>`, 'gi'))
      if (tag === 'style') styles.push(text)
    } else if (tag) {
      // ultrahtml takes a backslash for an escape, and a last slash for the element's end.
      markup += `<${tag} ${attributes.replace(/\s+/g, ' ').replaceAll('\\', '&#92;')} >`
      if (!VOID.test(tag)) open.push(tag)
    }
    if (count > MAX_TAGS || open.length > MAX_DEPTH || markup.length > MAX_MARKUP_LENGTH) return undefined
  }
  return { markup: markup + closeFrom(0), styles }
}

function toNodes(nodes: Node[]): PageNode[] {
  return nodes.flatMap((node): PageNode[] => {
    if (node.type === TEXT_NODE) return [decodeHTML(node.value)]
    if (node.type !== ELEMENT_NODE) return []
    const attributes = Object.entries(node.attributes).map(([name, value]): [string, string] => [
      name.toLowerCase(),
      decodeHTMLAttribute(value),
    ])
    return [{ tag: node.name, attributes: Object.fromEntries(attributes), children: toNodes(node.children) }]
  })
}

/** `contextJSON` is a JSON string that holds JSON. */
function readData(html: string): Fields {
  const start = /"contextJSON":\s*"/.exec(html)
  if (!start) return {}
  const from = start.index + start[0].length
  let end = from
  while (end < html.length && html[end] !== '"') end += html[end] === '\\' ? 2 : 1
  const context = parseJson(asText(parseJson(html.slice(from - 1, end + 1))) ?? '')
  return asFields(dig(context, 'gql_data', 'shortcode_media'))
}

/** Parses an embed page. Gives `undefined` for one far larger or deeper than any that Instagram sends. */
export function parsePage(html: string): Page | undefined {
  const balanced = html.length <= MAX_PAGE_LENGTH ? balance(html) : undefined
  if (!balanced) return undefined
  const { children } = parse(balanced.markup) as { children: Node[] }
  return {
    root: { tag: '', attributes: {}, children: toNodes(children) },
    styles: balanced.styles,
    data: readData(html),
  }
}

export const hasClass = (node: PageElement, name: string): boolean =>
  node.attributes.class?.split(' ').includes(name) ?? false

export function descendants(node: PageElement | undefined): PageElement[] {
  return (node?.children ?? []).flatMap((child) =>
    typeof child === 'string' ? [] : [child, ...descendants(child)],
  )
}

export const findByClass = (node: PageElement | undefined, name: string): PageElement | undefined =>
  descendants(node).find((child) => hasClass(child, name))

export function textOf(node: PageNode | undefined): string {
  if (typeof node !== 'object') return node ?? ''
  return node.tag === 'br' ? '\n' : node.children.map(textOf).join('')
}
