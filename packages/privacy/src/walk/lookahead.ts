/** Finds the rare places of a text that need a closer look, in one search instead of one a field. */
export class Lookahead {
  readonly #text: string
  readonly #sign: RegExp
  /** No sign lies between these two. */
  #from = 0
  #next = -1

  /** `sign` is a global pattern. */
  constructor(text: string, sign: RegExp) {
    this.#text = text
    this.#sign = sign
  }

  /** True if a span is known to be free of signs. One that lies before the last search is not. */
  isClear(start: number, end: number): boolean {
    if (start < this.#from) return false
    if (this.#next < start) {
      this.#from = this.#sign.lastIndex = start
      // Only the match's end is known without building it. That is enough to place it in a span.
      this.#next = this.#sign.test(this.#text) ? this.#sign.lastIndex - 1 : Infinity
    }
    return this.#next >= end
  }
}
