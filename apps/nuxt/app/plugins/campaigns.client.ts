export default defineNuxtPlugin((nuxtApp) => {
  const { api: posthog } = useFirsthandScript('posthog')
  // Later events carry the channel that brought the visitor.
  nuxtApp.hook('utm:tracked', ({ traffic }) => posthog.register({ channel: traffic.channel }))
})
