import type { FirsthandClient } from '@firsthand/client'
import type { RenderPostOptions } from '@firsthand/core'
import type { EmbeddedPost } from '@firsthand/server'
import { type App, getCurrentInstance, hasInjectionContext, inject, type InjectionKey } from 'vue'
import type { PageSettings } from './page-settings.ts'

export type DisplayOptions = Omit<RenderPostOptions, 'mediaUrl'>

/** What the composables and components need. Nuxt gives one, and so does the plugin for tests. */
export interface Context extends PageSettings {
  /** The base path and the prefix. */
  root: string
  /** `undefined` on the server, and where the page has no client. */
  client(): FirsthandClient | undefined
  /** Rejects with an error that has the route's `status`, if there was one. */
  loadPost(url: string, options: DisplayOptions): Promise<EmbeddedPost>
  /** What the server rendered this page from. */
  payload: Record<string, unknown>
  /** The same for a prerendered page that the visitor has navigated to. */
  prerendered: Record<string, unknown>
}

/** Registered, since tests may load this file once through Nuxt and once by itself. */
const KEY: InjectionKey<Context> = Symbol.for('firsthand.context')

/** A browser has one app, so composables also work in its event handlers and after an `await`. */
let pageContext: Context | undefined

export function provideContext(app: App, context: Context, isBrowser: boolean): void {
  app.provide(KEY, context)
  if (isBrowser) pageContext = context
}

export function useContext(): Context {
  const context = (hasInjectionContext() && inject(KEY, undefined)) || pageContext
  if (context) return context
  throw new Error(
    'Firsthand: call this in `setup`, a plugin or route middleware. In a test, install `createFirsthandTest()`.',
  )
}

/** Whether the component being set up takes over markup from the server. It may do so long after the page. */
export function isHydrating(): boolean {
  const instance = getCurrentInstance()
  return Boolean(instance?.vnode.el) && !instance?.isMounted
}
