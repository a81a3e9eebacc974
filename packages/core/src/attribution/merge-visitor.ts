/** What a site knows about a visitor. The fields are the site's own; only `custom_properties` is special. */
export interface VisitorFields {
  [field: string]: unknown
  custom_properties?: Record<string, unknown> | undefined
}

/** A change to a visitor, as `mergeVisitor` reads it. */
export interface VisitorPatch {
  [field: string]: unknown
  custom_properties?: Record<string, unknown> | null | undefined | ''
}

const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value)

const keeps = (value: unknown): boolean => value === undefined || value === ''

// Assigning `__proto__` would change the prototype of whatever the result is later copied into.
const entriesOf = (record: object): [string, unknown][] =>
  Object.entries(record).filter(([name]) => name !== '__proto__')

/**
 * Applies a patch and returns a new visitor. At the top level a value sets, `null` removes the field,
 * and `undefined` or `""` keeps it. Inside `custom_properties` a value sets and all three keep.
 *
 * @example
 * mergeVisitor({ email: 'a@example.com', custom_properties: { plan: 'pro' } }, { email: null, custom_properties: { seats: 0 } })
 * // { custom_properties: { plan: 'pro', seats: 0 } }
 */
export function mergeVisitor(current: VisitorFields | null | undefined, patch: VisitorPatch): VisitorFields {
  if (!isRecord(patch)) throw new TypeError('A visitor patch must be an object of fields.')
  const merged: VisitorFields = { ...current }
  for (const [field, value] of entriesOf(patch)) {
    if (keeps(value)) continue
    if (value === null) delete merged[field]
    else if (field !== 'custom_properties') merged[field] = value
    else if (isRecord(value)) {
      const changes = entriesOf(value).filter(([, property]) => property !== null && !keeps(property))
      merged.custom_properties = { ...current?.custom_properties, ...Object.fromEntries(changes) }
    } else throw new TypeError('`custom_properties` must be an object of properties, or null to clear it.')
  }
  return merged
}
