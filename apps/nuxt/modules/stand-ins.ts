import { createStandIns } from '@firsthand/testing'
import { defineNuxtModule } from 'nuxt/kit'

// In development, stand-ins answer for every vendor and network. Delete this file to reach the real ones.
export default defineNuxtModule({
  meta: { name: 'stand-ins' },
  async setup(_options, nuxt) {
    if (!nuxt.options.dev || process.env.NUXT_FIRSTHAND_UPSTREAM_VIA) return
    const vendors = await createStandIns().listen()
    process.env.NUXT_FIRSTHAND_UPSTREAM_VIA = vendors.url
    process.env.NUXT_FIRSTHAND_EMBEDS_GOOGLE_MAPS_API_KEY ??= 'stand-in'
    nuxt.hook('close', async () => {
      delete process.env.NUXT_FIRSTHAND_UPSTREAM_VIA
      await vendors.close()
    })
  },
})
