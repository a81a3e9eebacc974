import type { Feature, Services } from '../services.ts'

export type Visitors = object

export function createVisitors(_services: Services): Feature & { api: Visitors } {
  return { routes: [], api: {} }
}
