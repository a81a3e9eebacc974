const MAX_ENTRIES = 512
const MAX_KEY_LENGTH = 2048

/** Remembers recent answers. Visitors choose the keys, so both their number and size are bounded. */
export function memoize<T extends {}>(compute: (key: string) => T): (key: string) => T {
  const answers = new Map<string, T>()
  return (key) => {
    if (key.length > MAX_KEY_LENGTH) return compute(key)
    const known = answers.get(key)
    if (known !== undefined) return known
    if (answers.size >= MAX_ENTRIES) answers.clear()
    // In V8 a substring keeps the whole body that it was cut from alive. This makes a real copy.
    const copy = ` ${key}`.slice(1)
    const answer = compute(copy)
    answers.set(copy, answer)
    return answer
  }
}
