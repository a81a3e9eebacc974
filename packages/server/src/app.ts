import type { FirsthandConfig } from '@firsthand/core'
import { compileConfig } from '@firsthand/core/internal'
import { createClientAsset } from './assets/client.ts'
import { renderTags, withOptions } from './assets/head.ts'
import { createDelivery } from './delivery/index.ts'
import { createEmbeds } from './embeds/index.ts'
import { type Firsthand, INTERNALS, type Internals } from './firsthand.ts'
import { createPageTags } from './generated/page-tags.ts'
import { createRouter } from './http/router.ts'
import { fromRequest, toResponse } from './http/web.ts'
import { createInspector } from './inspector/index.ts'
import type { FirsthandOptions } from './options.ts'
import type { Platform } from './platform.ts'
import { createProxy } from './proxy/index.ts'
import { createServices, type Feature } from './services.ts'
import { createVisitors } from './visitors/index.ts'

export function createApp(config: FirsthandConfig, options: FirsthandOptions, platform: Platform): Firsthand {
  const services = createServices(compileConfig(config), options, platform)
  const embeds = createEmbeds(services)
  const visitors = createVisitors(services)
  const delivery = createDelivery(services)
  const features: Feature[] = [
    createClientAsset(services),
    createProxy(services, delivery),
    delivery,
    embeds,
    visitors,
  ]
  const inspector = services.dev ? createInspector(services, delivery) : undefined
  if (inspector) features.push(inspector)
  const routes = features.flatMap((feature) => feature.routes)
  const tags = createPageTags(
    services,
    features.flatMap((feature) => feature.tags ?? []),
  )
  const plain = createRouter(services.settings, routes, services.events)
  const router = inspector?.watch(plain) ?? plain
  const internals: Internals = {
    services,
    router,
    images: embeds.images,
    tags: (head) => withOptions(tags(), head),
  }

  const app: Firsthand = {
    async fetch(request, context = {}) {
      const url = new URL(request.url)
      const path = router.locate(url.pathname)
      if (path === undefined) return new Response(null, { status: 404 })
      return toResponse(await router.handle(fromRequest(request, url, path, context)), request.method)
    },
    head: (head) => renderTags(internals.tags(head)),
    onEvent: services.events.subscribe,
    stats: delivery.stats,
    embeds: embeds.api,
    visitors: visitors.api,
    close: () => services.upstream.close(),
  }
  return Object.assign(app, { [INTERNALS]: internals })
}
