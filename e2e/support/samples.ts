import { existsSync } from 'node:fs'
import { fileURLToPath } from 'node:url'

/** Other people's recordings. They lie beside the checkout, and tests that need them skip elsewhere. */
export const samples = fileURLToPath(new URL('../../../shared/samples/', import.meta.url))
export const hasSamples = existsSync(samples)
