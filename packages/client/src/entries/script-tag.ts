import type { ClientConfig } from '@firsthand/core/internal'
import { createClient } from '../client.ts'

/** The parameter of the function that the server wraps this bundle in. */
declare const FIRSTHAND_CONFIG: ClientConfig

createClient(FIRSTHAND_CONFIG, { nonce: document.currentScript?.nonce })
