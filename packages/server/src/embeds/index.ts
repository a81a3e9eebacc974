import type { Feature, Services } from '../services.ts'

export type Embeds = object

export function createEmbeds(_services: Services): Feature & { api: Embeds } {
  return { routes: [], api: {} }
}
