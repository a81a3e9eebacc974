// For Firsthand's own packages, which pin one another's exact version. Not part of the public API.
export type { ClientConfig, ClientScript } from '../config/client-config.ts'
export { stripProxyMarks, toProxyPath } from '../urls/proxy-path.ts'
