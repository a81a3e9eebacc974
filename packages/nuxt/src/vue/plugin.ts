import type { FirsthandClient } from '@firsthand/client'
import type { TrackerHooks } from '@firsthand/client/attribution'
import type { Embeds } from '@firsthand/server'
import { defineNuxtPlugin, type NuxtApp, type ObjectPlugin, type Plugin } from 'nuxt/app'
import { type Context, provideContext } from './context.ts'
import { fetchPost } from './fetch-post.ts'
import { keepLandingUrl } from './landing-url.ts'
import type { PageSettings } from './page-settings.ts'
import { runParkedScripts } from './parked-scripts.ts'

type Listener<Name extends keyof TrackerHooks> = (value: TrackerHooks[Name]) => void | Promise<void>

declare module 'nuxt/app' {
  interface RuntimeNuxtHooks {
    'utm:before-track': Listener<'utm:before-track'>
    'utm:before-persist': Listener<'utm:before-persist'>
    'utm:tracked': Listener<'utm:tracked'>
    'utm:cleared': Listener<'utm:cleared'>
  }
}

const TRACKER_HOOKS = ['utm:before-track', 'utm:before-persist', 'utm:tracked', 'utm:cleared'] as const

const NO_CLIENT =
  "Firsthand's client is not on this page, so its composables do nothing. Either no script and no attribution is enabled, or the browser did not load it."

function connectTracker(nuxtApp: NuxtApp): void {
  const tracker = (window.firsthand as FirsthandClient | undefined)?.attribution
  for (const name of TRACKER_HOOKS) tracker?.hook(name, (value) => nuxtApp.callHook(name, value as never))
  // The tracker holds the landing until now, when plugins and components have added their listeners.
  const release = (): void => void dispatchEvent(new Event('firsthand:hydrated'))
  nuxtApp.hook('app:suspense:resolve', release)
  nuxtApp.hook('app:error', release)
}

const plugin: Plugin & ObjectPlugin = defineNuxtPlugin({
  name: 'firsthand',
  enforce: 'pre',
  async setup(nuxtApp) {
    const { $config: config, ssrContext, vueApp } = nuxtApp
    const settings = config.public.firsthand as PageSettings
    const root = (config.app.baseURL.replace(/\/$/, '') + settings.prefix).replace(/\/$/, '')
    const embeds = ssrContext?.event.context.firsthandEmbeds as Embeds | undefined
    let warned = false

    const context: Context = {
      ...settings,
      root,
      client() {
        if (import.meta.server) return undefined
        if (!window.firsthand && !warned) console.warn(NO_CLIENT)
        warned = true
        return window.firsthand
      },
      loadPost: (url, options) => embeds?.post(url, options) ?? fetchPost(root, url, options),
      // Nuxt fills these in after the first plugins have run.
      get payload() {
        return nuxtApp.payload.data
      },
      get prerendered() {
        return nuxtApp.static.data
      },
    }
    provideContext(vueApp, context, !import.meta.server)
    if (import.meta.server) return
    await runParkedScripts()
    if (nuxtApp.payload.prerenderedAt && location.search) {
      nuxtApp.hook('app:suspense:resolve', keepLandingUrl())
    }
    connectTracker(nuxtApp as NuxtApp)
  },
})

export default plugin
