import type { NitroApp } from 'nitropack/types'
import { answerByFetch, mount } from './mount.ts'

/** The Nitro plugin for presets without Node's API. */
export default function firsthandOnWeb(nitro: NitroApp): void {
  mount(nitro, answerByFetch)
}
