import type { Edit } from '../edits.ts'
import type { FieldKind } from '../field-map.ts'
import type { Plan } from '../plan.ts'
import { isLength, type Size, sizeByHeight, sizeByWidth } from '../values/screen.ts'
import type { Walk } from './walk.ts'

interface Side {
  value: string
  start: number
  end: number
  path: string
}

const PAIRS = [
  ['screenWidth', 'screenHeight'],
  ['viewportWidth', 'viewportHeight'],
] as const
const SIDE_KINDS = new Set<FieldKind>(PAIRS.flat())
const ARRAY_INDEX = /\[(\d*)\]/

/** The fields of one object, query or row: what can only be decided by looking at several of them. */
export class Group {
  readonly #walk: Walk
  #sides: Map<FieldKind, Side[]> | undefined
  #seen: Set<Plan> | undefined

  constructor(walk: Walk) {
    this.#walk = walk
  }

  /** Notes a named field, and tells whether it is to be removed. */
  removes(key: string, plan: Plan): boolean {
    const kind = plan.rule?.kind
    if (kind === 'hint' || kind === 'localTime') return true
    if (plan.isAddress) this.#see(plan)
    if (kind !== 'list' && kind !== 'language') return false
    // A form spells an array as `a[0]`, `a[1]` or as `a[]`, `a[]`.
    const index = ARRAY_INDEX.exec(key)?.[1]
    if (index === undefined) return false
    return kind === 'list' || (index === '' ? this.#see(plan) : Number(index) > 0)
  }

  /** Holds back a width or height until its partner is known. False for any other value. */
  holds(plan: Plan | undefined, value: string, start: number, end: number): boolean {
    const kind = plan?.rule?.kind
    if (!kind || !SIDE_KINDS.has(kind) || !isLength(value)) return false
    this.#sides ??= new Map()
    const sides = this.#sides.get(kind) ?? []
    sides.push({ value, start, end, path: this.#walk.location })
    this.#sides.set(kind, sides)
    return true
  }

  /** Buckets the sizes that were held back. The nth height belongs to the nth width. */
  settle(edits: Edit[]): void {
    if (!this.#sides) return
    const write = ({ value, start, end, path }: Side, text: Size[keyof Size]): void => {
      if (text === value) return
      edits.push({ start, end, text })
      this.#walk.record('screen', value, text, path)
    }
    for (const [widthKind, heightKind] of PAIRS) {
      const widths = this.#sides.get(widthKind) ?? []
      for (const width of widths) write(width, sizeByWidth(width.value).width)
      this.#sides.get(heightKind)?.forEach((height, index) => {
        const width = widths[index] ?? widths.at(-1)
        write(height, (width ? sizeByWidth(width.value) : sizeByHeight(height.value)).height)
      })
    }
  }

  /** Calls `add` for each address field of `plan` that the group lacks. */
  addAddresses(plan: Plan | undefined, add: (key: string, address: string) => void): void {
    const { address, path } = this.#walk
    if (!plan || address === undefined) return
    for (const key of plan.addressKeys) {
      if (this.#seen?.has(plan.named.get(key)!)) continue
      add(key, address)
      path[path.length - 1] = key
      this.#walk.record('address', undefined, address)
    }
  }

  /** Tells whether the field was seen before. */
  #see(plan: Plan): boolean {
    this.#seen ??= new Set()
    return this.#seen.size === this.#seen.add(plan).size
  }
}
