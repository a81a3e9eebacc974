export type { ClientConfig } from '@firsthand/core/internal'
export { type ClientOptions, createClient, type FirsthandClient } from './client.ts'
export type { Consent, ConsentState } from './consent.ts'
export type { ScriptHandle, ScriptStatus } from './loader/script.ts'
