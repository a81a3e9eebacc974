import { type Change, describeChange } from '../change.ts'
import { type Compression, InflateBudget } from '../codecs/compression.ts'
import { applyEdits, type Edits, NO_EDITS } from '../edits.ts'
import { type Limits, tooDeep } from '../limits.ts'
import type { Plan } from '../plan.ts'
import { scrubUrlsInText } from '../urls/in-text.ts'
import type { UrlScrubber } from '../urls/secrets.ts'

/** What all walks of one scrubber share. */
export interface Tools {
  limits: Limits
  gzip: Compression
  scrubUrl: UrlScrubber | undefined
  /** Formats hold values and values hold formats. Passing this in keeps their modules from importing each other. */
  scrubValue(walk: Walk, value: string, plan: Plan | undefined): Edits
}

/** The state of one pass through a query or body. */
export class Walk {
  readonly tools: Tools
  readonly budget: InflateBudget
  /** The visitor's address as the vendor may see it. */
  readonly address: string | undefined
  readonly changes: Change[] | undefined
  /** One entry a level: a key, or `''` for an array or a wrapping. */
  readonly path: string[] = []
  readonly #place: Change['in']

  constructor(tools: Tools, place: Change['in'], address: string | undefined, changes: Change[] | undefined) {
    this.tools = tools
    this.budget = new InflateBudget(tools.limits.decompressed)
    this.address = address
    this.changes = changes
    this.#place = place
  }

  /** Goes one level down, and gives the level's index in `path`. */
  enter(): number {
    if (this.path.length >= this.tools.limits.depth) throw tooDeep(this.tools.limits)
    return this.path.push('') - 1
  }

  leave(): void {
    this.path.pop()
  }

  /** The current field's path, if changes are recorded. */
  get location(): string {
    return this.changes ? this.path.filter(Boolean).join('.') : ''
  }

  record(
    reason: Change['reason'],
    before: string | undefined,
    after: string | undefined,
    path?: string,
  ): void {
    this.changes?.push(describeChange(this.#place, path ?? this.location, reason, before, after))
  }

  /** Records edits to the current field, and passes them on. */
  recordEdits(reason: Change['reason'], value: string, edits: Edits): Edits {
    if (this.changes && edits.length > 0) this.record(reason, value, applyEdits(value, edits))
    return edits
  }

  /** Scrubs the URLs in a key or in a value that no rule covers. */
  sweep(text: string): Edits {
    const { scrubUrl } = this.tools
    return scrubUrl ? this.recordEdits('url', text, scrubUrlsInText(text, scrubUrl)) : NO_EDITS
  }
}
