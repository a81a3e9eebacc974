import { type ESTree, parse } from 'meriyah'
import { RewriteError } from './rewrite-error.ts'

/** Parentheses are kept, so that a node's range can be wrapped as it stands. */
interface Parenthesized {
  type: 'ParenthesizedExpression'
  expression: Node
  start?: number
  end?: number
}

export type Node = ESTree.Node | Parenthesized

type Visitor = (node: Node, parent: Node, field: string) => void

export interface ParsedScript {
  program: ESTree.Program
  /** The ranges of the comments that name a source map or a source URL. */
  pragmas: [start: number, end: number][]
}

const MARKUP = /^\s*</

function parseAs(sourceType: 'script' | 'module', source: string): ParsedScript {
  const pragmas: ParsedScript['pragmas'] = []
  const program = parse(source, {
    sourceType,
    next: true,
    webcompat: true,
    preserveParens: true,
    // Whether a pattern is valid is for the visitor's engine to say, not the server's.
    validateRegex: false,
    ranges: { start: true, end: true },
    onComment(_type, text, start, end) {
      if (/^[#@]\s*source(Mapping)?URL=/.test(text)) pragmas.push([start, end])
    },
  })
  // `<!--` opens a comment in a script too, so a page on one line can parse.
  if (!program.body.length && MARKUP.test(source)) throw new SyntaxError('There is no statement')
  return { program, pragmas }
}

/** Parses a classic script or, failing that, a module. */
export function parseScript(source: string): ParsedScript {
  const errors: (Error & { start?: number })[] = []
  for (const sourceType of ['script', 'module'] as const) {
    try {
      return parseAs(sourceType, source)
    } catch (error) {
      errors.push(error as Error)
    }
  }
  // The attempt that got further had the right idea of what the text is.
  const cause = errors.reduce((best, error) => ((error.start ?? 0) > (best.start ?? 0) ? error : best))
  if (MARKUP.test(source)) throw new RewriteError('The script is an HTML page, not JavaScript.', { cause })
  throw new RewriteError(`The script does not parse: ${cause.message}`, { cause })
}

export function withoutParentheses(node: Node): Node {
  while (node.type === 'ParenthesizedExpression') node = node.expression
  return node
}

/**
 * Visits every node, each before those inside it. It keeps its own stack, as a long chain
 * of operators would overflow recursion.
 */
export function walk(root: Node, visit: Visitor): void {
  const pending = [root]

  function reach(child: unknown, parent: Node, field: string): void {
    const type = (child as Node | null)?.type
    if (type === undefined) return
    visit(child as Node, parent, field)
    if (type !== 'Identifier' && type !== 'Literal') pending.push(child as Node)
  }

  for (let node = pending.pop(); node; node = pending.pop()) {
    // Naming the fields of the commonest nodes makes the walk much faster than listing them.
    switch (node.type) {
      case 'MemberExpression':
        reach(node.object, node, 'object')
        reach(node.property, node, 'property')
        break
      case 'CallExpression':
        reach(node.callee, node, 'callee')
        for (const argument of node.arguments) reach(argument, node, 'arguments')
        break
      case 'AssignmentExpression':
      case 'BinaryExpression':
      case 'LogicalExpression':
        reach(node.left, node, 'left')
        reach(node.right, node, 'right')
        break
      case 'VariableDeclarator':
        reach(node.id, node, 'id')
        reach(node.init, node, 'init')
        break
      case 'Property':
        reach(node.key, node, 'key')
        reach(node.value, node, 'value')
        break
      case 'ExpressionStatement':
      case 'ParenthesizedExpression':
        reach(node.expression, node, 'expression')
        break
      case 'BlockStatement':
        for (const statement of node.body) reach(statement, node, 'body')
        break
      default:
        for (const field in node) {
          const value: unknown = node[field as keyof Node]
          if (Array.isArray(value)) for (const item of value) reach(item, node, field)
          else if (typeof value === 'object') reach(value, node, field)
        }
    }
  }
}
