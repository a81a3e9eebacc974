// Tag managers carry other vendors' snippets as HTML in strings, and run them as inline scripts. The
// browser has no parser to rewrite those with, so it is done here.
import type { ESTree } from 'meriyah'
import type { Splices } from './splices.ts'

/** Rewrites an inline script's code, or returns it as it is. */
export type InlineRewriter = (code: string) => string

const INLINE_SCRIPT = /(<script(?:\s[^<>]*)?>)((?:(?!<\/?script)[^])+)(?=<\/script)/gi
const DATA_BLOCK = /\stype\s*=\s*["']?(?!["']|module|[\w/-]*(java|ecma|gtm)script)/i
/** Stands for a template's variable. It is valid both as a name and inside a string. */
const HOLE = /\$fhHole(\d+)\$/

function rewriteMarkup(html: string, rewrite: InlineRewriter): string {
  return html.replace(INLINE_SCRIPT, (all, tag: string, code: string) =>
    DATA_BLOCK.test(tag) ? all : tag + rewrite(code),
  )
}

const textOf = (node: ESTree.Node | null | undefined): string | undefined =>
  node?.type === 'Literal' && typeof node.value === 'string' ? node.value : undefined

/** Rewrites the inline scripts in a string literal. */
export function embeddedInString(node: ESTree.Literal, splices: Splices, rewrite: InlineRewriter): void {
  const html = textOf(node)
  if (!html?.includes('</')) return
  const changed = rewriteMarkup(html, rewrite)
  if (changed !== html) splices.open(node.start!, JSON.stringify(changed), node.end)
}

/** Rewrites those in Tag Manager's `["template", "<script>f(", variable, ")</script>"]`. */
export function embeddedInTemplate(
  { elements, start, end }: ESTree.ArrayExpression,
  splices: Splices,
  rewrite: InlineRewriter,
): void {
  if (textOf(elements[0]) !== 'template') return
  const parts = elements.slice(1)
  if (!parts.every((part) => textOf(part) !== undefined || part?.type === 'ArrayExpression')) return
  const html = parts.map((part, index) => textOf(part) ?? `$fhHole${index}$`).join('')
  const changed = rewriteMarkup(html, rewrite)
  if (changed === html) return
  const pieces = changed
    .split(HOLE)
    .map((piece, index) => (index % 2 ? splices.textOf(parts[Number(piece)]!) : JSON.stringify(piece)))
  splices.open(start!, `["template",${pieces.join(',')}]`, end)
}
