export type Values = Record<string, unknown>

const PLACEHOLDER = /\{(\w+)\}/g

/** Fills a text's placeholders. Names that are not among the values stay as they are. */
export function fillText(
  template: string,
  values: Values,
  encode: (text: string) => string = String,
): string {
  return template.replace(PLACEHOLDER, (placeholder, name: string) => {
    if (!Object.hasOwn(values, name)) return placeholder
    const value = values[name] ?? ''
    return encode(typeof value === 'string' ? value : JSON.stringify(value))
  })
}

/** The name in a text that is one placeholder and nothing else. */
export function wholePlaceholder(template: string): string | undefined {
  return /^\{(\w+)\}$/.exec(template)?.[1]
}

/** Fills every placeholder in plain data. The values themselves are never searched for placeholders. */
export function fillData(template: unknown, values: Values): unknown {
  if (typeof template === 'string') {
    const name = wholePlaceholder(template)
    return name && Object.hasOwn(values, name) ? values[name] : fillText(template, values)
  }
  if (Array.isArray(template)) return template.map((item) => fillData(item, values))
  if (typeof template !== 'object' || template === null) return template
  return Object.fromEntries(
    Object.entries(template).flatMap(([key, inner]) => {
      const value = fillData(inner, values)
      if (value === undefined) return []
      return key === '...' ? Object.entries(value as object) : [[fillText(key, values), value]]
    }),
  )
}

/** Fills a URL: origins as they are, options encoded, and parameters whose option is unset left out. */
export function fillUrl(template: string, origins: Values, options: Values): string {
  const [address = '', query = ''] = template.split('?')
  const isSet = (pair: string): boolean => {
    const name = wholePlaceholder(pair.slice(pair.indexOf('=') + 1))
    return pair !== '' && (!name || options[name] !== undefined)
  }
  const pairs = query.split('&').filter(isSet).join('&')
  return fillText(fillText(pairs ? `${address}?${pairs}` : address, origins), options, encodeURIComponent)
}
