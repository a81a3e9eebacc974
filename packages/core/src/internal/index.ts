// For Firsthand's own packages, which pin one another's exact version. Not part of the public API.
export type { ClientConfig, ClientScript } from '../config/client-config.ts'
export { stripProxyMarks, toProxyPath } from '../urls/proxy-path.ts'
export { type Route, type Script } from '../config/script.ts'
export { compileConfig, type Settings, toClientConfig } from '../config/settings.ts'
export { createAllowlist, type Match } from '../urls/allowlist.ts'
export { pathSource, whole } from '../urls/patterns.ts'
export { attributionSchema, type ResolvedAttribution } from '../config/attribution.ts'
export { builtInVendors } from '../vendors/index.ts'
