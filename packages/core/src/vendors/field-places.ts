import type { FieldMap } from '@firsthand/privacy'

/** The same fields behind each of several prefixes, such as `''` and `'batch.'`. */
export function fieldsAt(prefixes: string[], fields: FieldMap): FieldMap {
  return Object.fromEntries(
    prefixes.flatMap((prefix) => Object.entries(fields).map(([path, rule]) => [prefix + path, rule])),
  )
}
