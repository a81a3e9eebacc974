import { findNodeAtLocation, type Node, type ParseError, parseTree, printParseErrorCode } from 'jsonc-parser'
import { CommandError } from '../exit.ts'
import { positionOf } from './text-file.ts'

const CAUSES: Record<string, string> = {
  InvalidSymbol: 'this is not JSON. Keys and strings need straight double quotes',
  InvalidEscapeCharacter: 'invalid escape. Write a backslash as \\\\',
  EndOfFileExpected: 'there is more text after the end of the config',
}

/** `CloseBraceExpected` gives "close brace expected". */
const toWords = (code: string): string => code.replace(/\B[A-Z]/g, ' $&').toLowerCase()

/** Reads JSON with comments and trailing commas. `${NAME}` in a string is an environment variable. */
export function readJsonConfig(
  file: string,
  text: string,
): { config: unknown; locate(path: string): string } {
  const fail = (offset: number, cause: string): CommandError =>
    new CommandError(`${positionOf(file, text, offset)}: ${cause}.`)

  const errors: ParseError[] = []
  const tree = parseTree(text, errors, { allowTrailingComma: true })
  if (errors[0] || !tree) {
    const code = errors[0] ? printParseErrorCode(errors[0].error) : 'ValueExpected'
    throw fail(errors[0]?.offset ?? 0, CAUSES[code] ?? toWords(code))
  }

  function toValue({ type, value, offset, children = [] }: Node): unknown {
    if (type === 'array') return children.map(toValue)
    if (type === 'string') {
      return (value as string).replace(/\$\{([A-Z_][A-Z\d_]*)\}/g, (_, name: string) => {
        const variable = process.env[name]
        if (variable === undefined)
          throw fail(offset, `${name} is set neither in the environment nor in .env`)
        return variable
      })
    }
    if (type !== 'object') return value
    const entries = new Map<string, unknown>()
    for (const property of children) {
      const [key, inner] = property.children as [Node, Node]
      const name = key.value as string
      if (entries.has(name)) throw fail(key.offset, `"${name}" is given twice. Join the two`)
      entries.set(name, toValue(inner))
    }
    return Object.fromEntries(entries)
  }

  return {
    config: toValue(tree),
    locate(path) {
      const keys = path.split('.').map((key) => (/^\d+$/.test(key) ? Number(key) : key))
      let node: Node | undefined
      // A missing key is shown at the object that lacks it.
      while (!(node = findNodeAtLocation(tree, keys))) keys.pop()
      return positionOf(file, text, (node.parent?.type === 'property' ? node.parent : node).offset)
    },
  }
}
