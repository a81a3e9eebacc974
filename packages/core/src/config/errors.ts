import leven from 'leven'
import type { BaseIssue } from 'valibot'

export interface ConfigProblem {
  /** Where in the config, such as `scripts.posthog.region`. */
  path: string
  /** What is wrong there, and the mend. */
  message: string
}

/** Thrown for a config that cannot be used. It lists every problem found. */
export class ConfigError extends Error {
  override readonly name = 'ConfigError'
  readonly problems: ConfigProblem[]

  constructor(problems: ConfigProblem[]) {
    const lines = problems.map(({ path, message }) => `  ${path}: ${message}`)
    super(['Invalid Firsthand config:', ...lines].join('\n'))
    this.problems = problems
  }
}

/** `googleMaps` and `metrics` are here since a secret is what people put there in place of an object. */
const SECRET_NAME = /key$|secret|token|password|auth|^googleMaps$|^metrics$/i
const HIDDEN = '(hidden)'

function show(value: unknown, path: string[]): string {
  if (SECRET_NAME.test(path.at(-1) ?? '')) return 'the value'
  if (typeof value === 'function') return 'a function'
  if (value === undefined || typeof value === 'number' || typeof value === 'bigint') return String(value)
  try {
    const json = JSON.stringify(value, (key, inner: unknown) => (SECRET_NAME.test(key) ? HIDDEN : inner))
    const text = json.replace(/\/\/[^/@"]*@/g, `//${HIDDEN}@`)
    return text.length > 80 ? `${text.slice(0, 79)}…` : text
  } catch {
    return 'the value'
  }
}

/** The parts of valibot's schemas that lead to other schemas. */
interface Nested {
  entries?: Record<string, Nested>
  wrapped?: Nested
  options?: unknown[]
  item?: Nested
  value?: Nested
  pipe?: Nested[]
  getter?: (input: unknown) => Nested
}

function keysAt(schema: Nested | undefined, path: string[]): string[] {
  if (!schema) return []
  const [key, ...rest] = path
  const inner = [
    schema.wrapped,
    schema.getter?.({}),
    ...(schema.options ?? []),
    ...(schema.pipe?.slice(1) ?? []),
  ]
  const fromInner = inner.flatMap((each) => (typeof each === 'object' && each ? keysAt(each, path) : []))
  const own =
    key === undefined
      ? Object.keys(schema.entries ?? {})
      : keysAt(schema.entries?.[key] ?? schema.item ?? schema.value, rest)
  return [...new Set([...own, ...fromInner])]
}

function suggest(key: string, known: string[]): string {
  const typed = key.toLowerCase()
  const distance = (name: string): number => {
    const candidate = name.toLowerCase()
    const contained = typed.length > 2 && (candidate.includes(typed) || typed.endsWith(candidate))
    return Math.min(leven(typed, candidate), contained ? 2 : Infinity)
  }
  const [nearest] = known.toSorted((a, b) => distance(a) - distance(b))
  if (nearest === undefined) return 'Remove it.'
  return distance(nearest) <= Math.max(2, key.length / 3)
    ? `Did you mean "${nearest}"?`
    : `The nearest is "${nearest}"; the known keys are ${known.join(', ')}.`
}

/** Turns valibot's issues into problems. The schemas' own messages are the mends. */
export function toProblems(
  issues: readonly BaseIssue<unknown>[],
  schema: object,
  parent: string[] = [],
): ConfigProblem[] {
  return issues.flatMap((issue) => {
    const keys = [...parent, ...(issue.path ?? []).map((item) => String(item.key))]
    // In a union, the choice that got furthest into the value is the one that was meant.
    const deeper = issue.issues?.filter((each) => each.path) ?? []
    if (deeper.length > 0) return toProblems(deeper, schema, keys)

    const path = keys.join('.') || '(config)'
    if (issue.type === 'strict_object' && issue.path?.at(-1)?.origin === 'key') {
      return issue.expected === 'never'
        ? { path, message: `unknown key. ${suggest(String(issue.input), keysAt(schema, keys.slice(0, -1)))}` }
        : { path, message: 'missing. Add it.' }
    }
    const mend = issue.message.startsWith('Invalid ')
      ? `Use ${issue.expected ?? 'another value'}.`
      : issue.message
    return { path, message: `${show(issue.input, keys)} is not valid. ${mend}` }
  })
}
