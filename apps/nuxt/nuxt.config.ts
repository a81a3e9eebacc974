import firsthand from './firsthand.config'

export default defineNuxtConfig({
  modules: ['@firsthand/nuxt'],
  firsthand,

  compatibilityDate: '2026-12-01',
  css: ['~/assets/site.css'],
  app: {
    head: { htmlAttrs: { lang: 'en' }, link: [{ rel: 'icon', href: '/icon.svg' }] },
  },
  devtools: { enabled: false },
  telemetry: false,
})
