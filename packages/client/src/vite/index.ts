import type { TrafficOptions } from '@firsthand/core/attribution'
import { compileConfig } from '@firsthand/core/internal'
import loaderBundle from 'inline:../entries/campaign-loader.ts'
import workerBundle from 'inline:../entries/campaign-worker.ts'
import { posix } from 'node:path'
import type { Plugin } from 'vite'

/** The same settings as under `attribution` in Firsthand's config. */
export interface CampaignPluginOptions extends TrafficOptions {
  /** With `required`, the worker waits for `TrafficCampaign.setConsent(true)`. Default `implied`. */
  consent?: 'implied' | 'required'
  serviceWorker?: {
    /** Default `/firsthand-sw.js`, below Vite's `base`. */
    path?: string
    /** False where the site's own worker imports ours. */
    register?: boolean
  }
}

const LOADER_PATH = '/firsthand-campaign.js'

const wrap = (bundle: string, config: string): string => `(function(FIRSTHAND_CONFIG){${bundle}})(${config})`

/** Both files by their path below the site's root. */
function toFiles({ consent, serviceWorker = {}, ...traffic }: CampaignPluginOptions): Map<string, string> {
  const settings = compileConfig({ consent, attribution: { ...traffic, serviceWorker } } as never)
  const { ownHosts, ignoreReferrers, rules, serviceWorker: worker } = settings.attribution!
  const { path, register } = worker!
  const shared = { ownHosts, ignoreReferrers, rules }
  const forLoader = JSON.stringify({ ...shared, consent: consent !== 'required' })
  // The worker lies beside the loader, which is the one address that holds under a relative `base`.
  const workerUrl = register && `new URL(${JSON.stringify(`.${path}`)},document.currentScript.src).href`
  return new Map([
    [path, wrap(workerBundle, JSON.stringify({ ...shared, consent, path }))],
    [LOADER_PATH, wrap(loaderBundle, `{...${forLoader},workerUrl:${workerUrl}}`)],
  ])
}

/**
 * Emits the campaign service worker and its loader, serves them in development, and adds the loader
 * to every page. It throws a `ConfigError` for bad options.
 *
 * @example
 * export default defineConfig({ plugins: [trafficCampaign()] })
 */
export function trafficCampaign(options: CampaignPluginOptions = {}): Plugin {
  const files = toFiles(options)
  let base = '/'
  return {
    name: 'firsthand:traffic-campaign',
    configResolved(config) {
      // A worker must come from the site itself, so it stays off the CDN that `base` may name.
      base = /^(\w+:)?\/\//.test(config.base) ? '/' : config.base
    },
    configureServer(server) {
      server.middlewares.use((request, response, next) => {
        const path = request.url?.split('?')[0] ?? ''
        const source = path.startsWith(base) && files.get(path.slice(base.length - 1))
        if (!source) return next()
        response.writeHead(200, {
          'content-type': 'text/javascript; charset=utf-8',
          'cache-control': 'no-cache',
        })
        response.end(source)
      })
    },
    generateBundle() {
      if (this.environment.config.consumer !== 'client') return
      for (const [path, source] of files) this.emitFile({ type: 'asset', fileName: path.slice(1), source })
    },
    transformIndexHtml(_html, page) {
      const src = base.startsWith('/')
        ? base + LOADER_PATH.slice(1)
        : posix.relative(posix.dirname(page.path), LOADER_PATH)
      return [{ tag: 'script', attrs: { src }, injectTo: 'head' }]
    },
  }
}
