export const config = {
  prefix: '/_firsthand',
  scripts: { googleAnalytics: { id: 'G-TEST000000' }, posthog: { id: 'phc_test' } },
  privacy: true,
  trustProxy: 1,
  embeds: { x: true },
}
