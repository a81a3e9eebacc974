import { expect, it } from 'vitest'
import { identifyParties } from './known-parties.ts'

const mendsFor = (url, proxied = []) =>
  [...identifyParties([new URL(url)], proxied).values()].flat().map(({ mend }) => mend)

it.each([
  ['https://www.googletagmanager.com/gtm.js?id=GTM-AB', "googleTagManager: { id: 'GTM-AB' }"],
  ['https://www.clarity.ms/tag/xyz', "clarity: { id: 'xyz' }"],
  ["https://www.clarity.ms/tag/a'+b", "clarity: { id: '…' }"],
  ['https://eu.i.posthog.com/e/', "posthog: { id: '…', region: 'eu' }"],
  ['https://platform.twitter.com/widgets.js', 'embeds: { x: true }'],
])('names the config for %s', (url, config) => {
  expect(mendsFor(url)).toEqual([expect.stringContaining(config)])
})

it('explains a direct route only where its vendor is on the page', () => {
  expect(mendsFor('https://www.google.com/recaptcha/api.js')).toEqual([])
  expect(mendsFor('wss://ws.hotjar.com/api/v2/client/ws', ['hotjar'])).toEqual([
    expect.stringContaining('WebSocket'),
  ])
})
