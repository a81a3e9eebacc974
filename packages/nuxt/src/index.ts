import { fileURLToPath } from 'node:url'
import { compileConfig } from '@firsthand/core/internal'
import type { Nitro } from 'nitropack/types'
import {
  addComponent,
  addImports,
  addPlugin,
  addServerImports,
  addServerTemplate,
  createResolver,
  defineNuxtModule,
  getNitroVersion,
} from 'nuxt/kit'
import type { NuxtModule } from 'nuxt/schema'
import { type ModuleOptions, toBuiltConfig, toRuntimeConfig } from './module/options.ts'
import { guardStaticOutput } from './module/static-output.ts'
import { withStandInIds } from './module/stand-in-ids.ts'
import { toPageSettings } from './vue/page-settings.ts'

export type { ModuleOptions }
export type { UseAttribution } from './vue/attribution.ts'
export type { UseConsent } from './vue/consent.ts'
export type { UseScript } from './vue/script.ts'

const COMPOSABLES = ['useAttribution', 'useConsent', 'useFirsthandScript', 'useProxyUrl']
const COMPONENTS = { FirsthandPost: 'post', FirsthandGravatar: 'gravatar', FirsthandStaticMap: 'static-map' }

/**
 * The Nuxt module.
 *
 * @example
 * export default defineNuxtConfig({
 *   modules: ['@firsthand/nuxt'],
 *   firsthand: { scripts: { posthog: { id: 'phc_…' } }, embeds: { bluesky: true } },
 * })
 */
const firsthand: NuxtModule<ModuleOptions> = defineNuxtModule<ModuleOptions>({
  meta: { name: '@firsthand/nuxt', configKey: 'firsthand', compatibility: { nuxt: '^4.7.0' } },
  setup(options, nuxt) {
    if (getNitroVersion(nuxt) === 3) {
      throw new Error("Firsthand needs Nitro 2, which is Nuxt 4's default, and this app runs on Nitro 3.")
    }
    const { runtimeConfig, app, dev } = nuxt.options
    if ('firsthand' in runtimeConfig) {
      throw new Error(
        'Firsthand fills `runtimeConfig.firsthand` itself. Move its content to the `firsthand` key.',
      )
    }
    const config = toBuiltConfig(options, app.baseURL, dev)
    const settings = compileConfig(withStandInIds(config))
    Object.assign(runtimeConfig, { firsthand: toRuntimeConfig(config) })
    Object.assign(runtimeConfig.public, { firsthand: toPageSettings(config, settings) })

    const folder = fileURLToPath(new URL('.', import.meta.url))
    const resolver = createResolver(folder)
    const file = (name: string): string => resolver.resolve(`${name}.js`)
    nuxt.options.build.transpile.push(folder)
    addPlugin(file('plugin'))
    addImports(COMPOSABLES.map((name) => ({ name, from: file('composables') })))
    for (const [name, entry] of Object.entries(COMPONENTS)) {
      addComponent({ name, export: name, filePath: file(entry) })
    }
    addServerImports([{ name: 'useFirsthand', from: file('nitro-app') }])
    addServerTemplate({
      filename: '#firsthand/built-config',
      getContents: () => `export default ${JSON.stringify(config)}`,
    })

    nuxt.hook('nitro:init', (instance) => {
      const nitro = instance as unknown as Nitro
      // First, so that whatever puts a nonce on Nuxt's own tags finds Firsthand's there too.
      nitro.options.plugins.unshift(file(nitro.options.node ? 'nitro-node' : 'nitro-web'))
      // The prerenderer is a Nitro of its own, made from the config as it was given.
      nitro.hooks.hook('prerender:config', (prerenderer) => {
        prerenderer.plugins = [file('nitro-node'), ...(prerenderer.plugins ?? [])]
      })
      nitro.options.prerender.ignore.push(`${settings.prefix}/`, `${settings.root}/`)
      if (nitro.options.static && !dev && !nuxt.options._prepare && !options.external) {
        guardStaticOutput(nitro, settings, nuxt.options.ssr)
      }
    })
  },
})

export default firsthand
