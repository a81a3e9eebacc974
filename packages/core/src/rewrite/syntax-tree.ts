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

/** For each position in the text, where the next match starts. */
function nextMatches(source: string, pattern: RegExp): Uint32Array {
  const next = new Uint32Array(source.length + 1)
  let from = 0
  for (const { index } of source.matchAll(pattern)) {
    next.fill(index, from, index + 1)
    from = index + 1
  }
  return next.fill(source.length, from)
}

/**
 * Visits the nodes whose text holds a match of `clue`, each before those inside it. Most hold none, and
 * a full walk costs as much as the parse. It keeps its own stack, as a long chain would overflow recursion.
 */
export function walk(root: Node, source: string, clue: RegExp, visit: Visitor): void {
  const nextClue = nextMatches(source, clue)
  const pending = [root]

  function reach(value: unknown, parent: Node, field: string): void {
    const child = value as Node | null
    if (child?.start === undefined || nextClue[child.start]! >= child.end!) return
    visit(child, parent, field)
    pending.push(child)
  }

  for (let node = pending.pop(); node; node = pending.pop()) {
    for (const field in node) {
      const value: unknown = node[field as keyof Node]
      if (Array.isArray(value)) for (const item of value) reach(item, node, field)
      else if (typeof value === 'object') reach(value, node, field)
    }
  }
}
