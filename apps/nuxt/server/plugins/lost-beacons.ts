export default defineNitroPlugin(() => {
  useFirsthand().onEvent(({ type, vendor, message }) => {
    if (type === 'dropped') console.warn(`${vendor} threw an event away: ${message}`)
  })
})
