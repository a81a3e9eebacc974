// With `R` for the script's runtime, the edits are:
//
//   a.src              R(a,"src").src
//   a[k]               R(a,k)[k]
//   a[f()]             R.at(a,(f()))[R.key]
//   a?.[f()]           R.optional(a)?.((f()))[R.key]
//   {fetch} = a        {fetch} = R(a,"fetch")
//   fetch              R.global(fetch,"fetch")
//   Object.assign(…)   R.assign(…)
//   Reflect.get(a,k)   Reflect.get(R.at(a,k),R.key)
//   import(x)          import(R.module(x))
//   import.meta.url    R.url
//
// The access itself stays where it was, so `this`, the order of evaluation and the engine's inline
// caches are the original's.
import type { ESTree } from 'meriyah'
import { toProxyPath } from '../urls/proxy-path.ts'
import { embeddedInString, embeddedInTemplate, type InlineRewriter } from './embedded-scripts.ts'
import type { Splices } from './splices.ts'
import { type Node, walk, withoutParentheses } from './syntax-tree.ts'
import { WATCHED_GLOBALS, WATCHED_PROPERTIES } from './watched-names.ts'

/** The text of every node that needs an edit holds one of these. An escape can spell any of them. */
const CLUE = new RegExp(
  String.raw`\[|\\|</|\b(?:import|export|assign|Reflect|${[...WATCHED_PROPERTIES].join('|')})\b`,
  'g',
)

/** Fields in which an identifier is declared, assigned or merely a name, whatever the node. */
const NAMING_FIELDS = new Set(['id', 'params', 'param', 'label', 'local', 'imported', 'exported', 'meta'])
/** Per node type, a further such field. */
const TARGET_FIELDS: Partial<Record<Node['type'], string>> = {
  ArrayPattern: 'elements',
  AssignmentExpression: 'left',
  AssignmentPattern: 'left',
  ForInStatement: 'left',
  ForOfStatement: 'left',
  RestElement: 'argument',
  // `typeof` must not throw on a missing global, and no unary operator passes the value on.
  UnaryExpression: 'argument',
  UpdateExpression: 'argument',
}

/** The name that a key stands for, where the text alone tells. */
function staticName(key: Node, computed: boolean | undefined): string | undefined {
  if (key.type === 'Literal') return String(key.value as string)
  return !computed && key.type === 'Identifier' ? key.name : undefined
}

/** Whether a key might be a watched name. Arithmetic, the bulk of hot loops, cannot. */
function mayBeWatched(key: Node): boolean {
  if (key.type === 'UpdateExpression' || key.type === 'UnaryExpression') return false
  if (key.type !== 'BinaryExpression') return true
  const isNumber = (side: Node): boolean => side.type === 'Literal' && typeof side.value === 'number'
  return key.operator === '+' && !isNumber(key.left) && !isNumber(key.right)
}

function isInOptionalChain(link: Node): boolean {
  while (link.type === 'MemberExpression' || link.type === 'CallExpression') {
    if (link.optional) return true
    link = link.type === 'MemberExpression' ? link.object : (link.callee as Node)
  }
  return false
}

/** `Object.assign` for that expression; nothing for one that is not two plain names. */
function dottedName(node: Node): string | undefined {
  if (node.type !== 'MemberExpression' || node.object.type !== 'Identifier') return undefined
  return `${node.object.name}.${staticName(node.property, node.computed)}`
}

interface EditContext {
  splices: Splices
  /** The variable that holds the script's runtime. */
  runtime: string
  url: string | undefined
  rewriteInline: InlineRewriter
}

/** Points a program's ways out at its runtime. */
export function collectEdits(program: Node, { splices, runtime, url, rewriteInline }: EditContext): void {
  /** Nodes that look like reads but are assigned to, as only a node further up can tell. */
  const targets = new Set<Node>()

  function wrap(node: Node, before: string, after: string): void {
    splices.open(node.start!, before)
    splices.close(node.end!, after)
  }

  function member(node: ESTree.MemberExpression): void {
    const { object, property, computed } = node
    if (object.type === 'Super' || property.type === 'PrivateIdentifier') return
    const name = staticName(property, computed)
    if (object.type === 'MetaProperty' && object.meta.name === 'import' && name === 'url') {
      return splices.open(node.start!, `${runtime}.url`, node.end)
    }
    if (name === undefined ? !mayBeWatched(property) : !WATCHED_PROPERTIES.has(name)) return

    const optional = isInOptionalChain(node)
    const simpleKey = name ? `"${name}"` : property.type === 'Identifier' && property.name
    if (simpleKey && !optional) return wrap(object, `${runtime}(`, `,${simpleKey})`)

    const [opening, between] = optional ? ['optional(', ')?.(('] : ['at(', ',(']
    const closing = `))[${runtime}.key]`
    splices.open(node.start!, `${runtime}.${opening}`)
    if (name) return splices.close(object.end!, `${between}"${name}"${closing}`, node.end)
    splices.close(object.end!, between, property.start)
    splices.close(property.end!, closing, node.end)
  }

  function isRead(node: Node, parent: Node, field: string): boolean {
    if (field === 'key' || field === 'property') return 'computed' in parent && !!parent.computed
    return !NAMING_FIELDS.has(field) && TARGET_FIELDS[parent.type] !== field && !targets.has(node)
  }

  function identifier(node: ESTree.Identifier, parent: Node, field: string): void {
    if (!WATCHED_GLOBALS.has(node.name) || !isRead(node, parent, field)) return
    const key = parent.type === 'Property' && parent.shorthand ? `${node.name}:` : ''
    const read = `${runtime}.global(${node.name},"${node.name}")`
    splices.open(
      node.start!,
      field === 'callee' && parent.type === 'NewExpression' ? `(${read})` : key + read,
      node.end,
    )
  }

  function destructuring(pattern: Node, value: Node | null | undefined): void {
    if (pattern.type !== 'ObjectPattern' || !value) return
    for (const property of pattern.properties) {
      const name = property.type === 'Property' && staticName(property.key, property.computed)
      if (name && WATCHED_PROPERTIES.has(name)) wrap(value, `${runtime}(`, `,"${name}")`)
    }
  }

  function call({ callee, arguments: [owner, key] }: ESTree.CallExpression): void {
    const name = dottedName(callee as Node)
    if (name === 'Object.assign') {
      splices.open((callee as Node).start!, `${runtime}.assign`, (callee as Node).end)
    } else if ((name === 'Reflect.get' || name === 'Reflect.set') && owner && key) {
      if (owner.type === 'SpreadElement' || key.type === 'SpreadElement') return
      splices.open(owner.start!, `${runtime}.at(`)
      splices.close(key.end!, `),${runtime}.key`)
    }
  }

  /** No runtime sees a static import. A module is served at `/p/<host>/<path>`, so a relative URL finds the proxy. */
  function staticImport(source: ESTree.Literal | null | undefined): void {
    if (!url || typeof source?.value !== 'string' || !/^(https?:)?\//.test(source.value)) return
    if (!URL.canParse(source.value, url)) return
    const { host, pathname, search } = new URL(source.value, url)
    const toRoot = '/..'.repeat(new URL(url).pathname.split('/').length)
    splices.open(
      source.start!,
      JSON.stringify(`.${toRoot}${toProxyPath(host, pathname)}${search}`),
      source.end,
    )
  }

  walk(program, splices.source, CLUE, (node, parent, field) => {
    switch (node.type) {
      case 'Identifier':
        return identifier(node, parent, field)
      case 'Literal':
        return embeddedInString(node, splices, rewriteInline)
      case 'ArrayExpression':
        return embeddedInTemplate(node, splices, rewriteInline)
      case 'MemberExpression':
        return member(node)
      case 'CallExpression':
        return call(node)
      case 'NewExpression':
        // `new R(a,k)[k]` would construct `R`.
        if (node.callee.type === 'MemberExpression' || node.callee.type === 'TaggedTemplateExpression') {
          wrap(node.callee, '(', ')')
        }
        return
      case 'VariableDeclarator':
        return destructuring(node.id, node.init)
      case 'AssignmentExpression':
      case 'AssignmentPattern':
        return destructuring(node.left, node.right)
      case 'ObjectPattern':
        for (const property of node.properties) if (property.type === 'Property') targets.add(property.value)
        return
      case 'ParenthesizedExpression':
        if (!isRead(node, parent, field)) targets.add(withoutParentheses(node))
        return
      case 'ImportExpression':
        return wrap(node.source, `${runtime}.module(`, ')')
      case 'ImportDeclaration':
      case 'ExportAllDeclaration':
      case 'ExportNamedDeclaration':
        return staticImport(node.source)
    }
  })
}
