import { defineConfig } from '@firsthand/core'

// In a file of its own, so that page tests and the `firsthand` command can read it too.
export default defineConfig({
  scripts: {
    // NUXT_FIRSTHAND_SCRIPTS_POSTHOG_ID replaces this ID at start-up.
    posthog: { id: 'phc_test' },
    googleAnalytics: { id: 'G-TEST000000', trigger: 'manual' },
  },
  privacy: true,
  // One proxy stands before the server. Use 0 where visitors reach it directly.
  trustProxy: 1,
  // The map's key comes from NUXT_FIRSTHAND_EMBEDS_GOOGLE_MAPS_API_KEY.
  embeds: { x: true, bluesky: true, instagram: true, gravatar: true, googleMaps: {} },
  attribution: { server: true, serviceWorker: true },
})
