import { createFirsthandTest } from '@firsthand/nuxt/testing'
import { createStandIns } from '@firsthand/testing'
import { config as mountDefaults, mount } from '@vue/test-utils'
import { expect, test } from 'vitest'
import ConsentChoices from '../app/components/ConsentChoices.vue'
import Attribution from '../app/pages/attribution.vue'
import Embeds from '../app/pages/embeds.vue'
import Scripts from '../app/pages/index.vue'
import config from '../firsthand.config'

// Nuxt would register these.
mountDefaults.global.components = { ConsentChoices }
mountDefaults.global.stubs = { Title: true, NuxtLink: true }

test('tells PostHog what goes into the cart', async () => {
  const firsthand = createFirsthandTest(config)
  const page = mount(Scripts, { global: { plugins: [firsthand] } })
  await page.get('#add').trigger('click')
  expect(firsthand.calls('posthog')).toEqual([
    ['capture', 'add_to_cart', { product: 'trail shoes', quantity: 1 }],
  ])
})

test('lets the visitor turn analytics off', async () => {
  const firsthand = createFirsthandTest(config)
  const choices = mount(ConsentChoices, { global: { plugins: [firsthand] } })
  await choices.get('input').setValue(false)
  expect(firsthand.consent.get().analytics).toBe(false)
})

test('says so when Bluesky is down, and still shows the other posts', async () => {
  const networks = createStandIns()
  networks.override('bluesky', () => new Response(null, { status: 503 }))
  const firsthand = createFirsthandTest(config, { fetch: networks.fetch })
  const page = mount(Embeds, { global: { plugins: [firsthand] } })
  await firsthand.settled()
  expect(page.get('#own-markup').text()).toBe('This post cannot be shown (unavailable).')
  expect(page.findAll('article')).toHaveLength(2)
})

test('names the channel of a campaign link', async () => {
  const firsthand = createFirsthandTest(config, { url: '/attribution?gclid=1' })
  const page = mount(Attribution, { global: { plugins: [firsthand] } })
  await firsthand.settled()
  expect(page.get('#last').text()).toBe('Paid Search')
})
