// oxlint-disable-next-line typescript/triple-slash-reference -- ambient modules cannot be imported
/// <reference path="./css-tree.d.ts" />
import type { Atrule, Block, CssNode, Declaration, Rule, Selector } from 'css-tree'
import generate from 'css-tree/generator'
import parse from 'css-tree/parser'
import { tokenize, tokenTypes } from 'css-tree/tokenizer'
import walk from 'css-tree/walker'
import { INSTAGRAM_ASSET_HOSTS } from '../internal/services/index.ts'
import { asWebUrl } from '../loose-json.ts'
import { isOnHosts } from '../media-urls.ts'
import { ROOT_CLASS } from './markup.ts'

interface Scope {
  base: string
  assetUrl: (url: string) => string
  /** Names of `@keyframes`, which are global and so get a prefix. */
  animations: Set<string>
}

const ROOT = `.${ROOT_CLASS}`
const GROUPS = /^(?:media|supports|container|layer)$/i
const KEYFRAMES = /^(?:-\w+-)?keyframes$/i
// These fetch a plain string, which may come from a variable. An escape could spell `url`.
const FETCHING_FUNCTION = /image|^src$|^url$|^expression$|\\/i

/** Points a declaration's URLs at the site. Gives '' for one that could reach anything else. */
function writeDeclaration(declaration: Declaration, scope: Scope): string {
  let isSafe = true
  const animates = /animation/i.test(declaration.property)
  walk(declaration.value, (node) => {
    if (node.type === 'Raw') isSafe = false
    if (node.type === 'Function' && FETCHING_FUNCTION.test(node.name)) {
      isSafe &&=
        /image-set$/i.test(node.name) &&
        !node.children.some((part) => part.type === 'String' || part.type === 'Function')
    }
    if (node.type === 'Identifier' && animates && scope.animations.has(node.name)) {
      node.name = `${ROOT_CLASS}-${node.name}`
    }
    if (node.type !== 'Url' || /^data:(?:image|font)\//i.test(node.value)) return
    const url = asWebUrl(node.value, scope.base)
    if (url && isOnHosts(url, INSTAGRAM_ASSET_HOSTS)) node.value = scope.assetUrl(url)
    else isSafe = false
  })
  return isSafe ? generate(declaration) : ''
}

/** Nested rules are left out: `&` can select outside the root. */
function writeDeclarations(block: Block, scope: Scope): string[] {
  return block.children
    .toArray()
    .map((node) => (node.type === 'Declaration' ? writeDeclaration(node, scope) : ''))
    .filter(Boolean)
}

const isPage = (node: CssNode): boolean =>
  (node.type === 'TypeSelector' && /^(?:html|body)$/i.test(node.name)) ||
  (node.type === 'PseudoClassSelector' && node.name.toLowerCase() === 'root')

/** Gives the root alone for a selector of the page itself, and '' for one that cannot be scoped. */
function scopeSelector(selector: Selector): string {
  const parts = selector.children.toArray()
  const page = parts.findLastIndex(isPage)
  const inside = parts.slice(page + 1)
  const [first] = inside
  const written = inside.map((part) => generate(part)).join('')
  if (page < 0) return first && first.type !== 'Combinator' ? `${ROOT} ${written}` : ''
  if (!first) return ROOT
  // A sibling of the root lies outside it, and `body.dark` names a state that the root is never in.
  return first.type === 'Combinator' && /^[ >]$/.test(first.name) ? ROOT + written : ''
}

const block = (head: string, body: string): string => (head && body ? `${head}{${body}}` : '')

function writeRule(rule: Rule, scope: Scope): string {
  if (rule.prelude.type !== 'SelectorList') return ''
  const selectors = rule.prelude.children
    .toArray()
    .map((node) => (node.type === 'Selector' ? scopeSelector(node) : ''))
  const declarations = writeDeclarations(rule.block, scope)
  // Of the rules for the whole page, only the variables make sense on a box inside another.
  const variables = selectors.includes(ROOT) ? declarations.filter((text) => text.startsWith('--')) : []
  const inside = selectors.filter((selector) => selector && selector !== ROOT)
  return block(ROOT, variables.join(';')) + block(inside.join(','), declarations.join(';'))
}

function writeAtRule({ name, prelude, block: body }: Atrule, scope: Scope): string {
  if (!body || prelude?.type === 'Raw') return ''
  const condition = prelude ? generate(prelude) : ''
  if (GROUPS.test(name)) return block(`@${name} ${condition}`, writeRules(body, scope))
  if (name.toLowerCase() === 'font-face') return block('@font-face', writeDeclarations(body, scope).join(';'))
  if (!KEYFRAMES.test(name)) return ''
  const frames = body.children
    .toArray()
    .map((frame) =>
      frame.type === 'Rule' && frame.prelude.type !== 'Raw'
        ? block(generate(frame.prelude), writeDeclarations(frame.block, scope).join(';'))
        : '',
    )
  return block(`@${name} ${ROOT_CLASS}-${condition}`, frames.join(''))
}

function writeRules(parent: CssNode, scope: Scope): string {
  if (parent.type !== 'StyleSheet' && parent.type !== 'Block') return ''
  return parent.children
    .toArray()
    .map((node) => {
      if (node.type === 'Rule') return writeRule(node, scope)
      return node.type === 'Atrule' ? writeAtRule(node, scope) : ''
    })
    .join('')
}

const MAX_DEPTH = 32
const CLOSERS = new Map([
  [tokenTypes.LeftCurlyBracket, tokenTypes.RightCurlyBracket],
  [tokenTypes.LeftSquareBracket, tokenTypes.RightSquareBracket],
  [tokenTypes.LeftParenthesis, tokenTypes.RightParenthesis],
  [tokenTypes.Function, tokenTypes.RightParenthesis],
])

/** Cuts a sheet before the first rule that is nested so deeply that walking it could overflow the stack. */
function withinDepth(css: string): string {
  const awaited: number[] = []
  let ruleStart = 0
  let cut: number | undefined
  tokenize(css, (type, _, end) => {
    const closer = CLOSERS.get(type)
    if (closer) awaited.push(closer)
    else if (type === awaited.at(-1)) awaited.pop()
    if (awaited.length > MAX_DEPTH) cut ??= ruleStart
    if (awaited.length === 0 && type === tokenTypes.RightCurlyBracket) ruleStart = end
  })
  return css.slice(0, cut)
}

/**
 * Confines one of Instagram's stylesheets to the root class and points its assets at the site.
 * `base` is the sheet's own URL. Imports, and whatever does not parse, are left out.
 */
export function scopeStylesheet(css: string, base: string, assetUrl: (url: string) => string): string {
  const sheet = parse(withinDepth(css), { parseCustomProperty: true })
  const animations = new Set<string>()
  walk(sheet, (node) => {
    if (node.type === 'Atrule' && KEYFRAMES.test(node.name) && node.prelude)
      animations.add(generate(node.prelude))
  })
  return writeRules(sheet, { base, assetUrl, animations })
}
