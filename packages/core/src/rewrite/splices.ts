interface Splice {
  start: number
  end: number
  text: string
  /** Among splices at one place: inner closings, outer closings, outer openings, inner openings. */
  rank: number
}

/** Changes to a text, by positions in the original. Outer nodes must be handled before inner ones. */
export class Splices {
  readonly #list: Splice[] = []
  readonly source: string

  constructor(source: string) {
    this.source = source
  }

  get count(): number {
    return this.#list.length
  }

  /** A node's original text. */
  textOf({ start, end }: { start?: number; end?: number }): string {
    return this.source.slice(start, end)
  }

  /** Adds text before a node, or in place of its start. */
  open(start: number, text: string, end = start): void {
    this.#list.push({ start, end, text, rank: this.#list.length + 1 })
  }

  /** Adds text after a node, or in place of what follows it. */
  close(start: number, text: string, end = start): void {
    // What replaces a range comes after the closings of all nodes that end where it starts.
    this.#list.push({ start, end, text, rank: end > start ? 0 : -this.#list.length - 1 })
  }

  apply(): string {
    const { source } = this
    this.#list.sort((a, b) => a.start - b.start || a.rank - b.rank)
    let output = ''
    let cursor = 0
    for (const { start, end, text, rank } of this.#list) {
      // It lies inside a range that has been replaced.
      if (start < cursor) continue
      // `return"a".src` must not become one word with the name put before the string.
      const gap = rank > 0 && start > cursor && /\w/.test(source.charAt(start - 1)) ? ' ' : ''
      output += source.slice(cursor, start) + gap + text
      cursor = end
    }
    return output + source.slice(cursor)
  }
}
