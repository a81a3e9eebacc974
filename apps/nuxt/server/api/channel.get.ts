export default defineEventHandler((event) => {
  setResponseHeader(event, 'cache-control', 'private, no-store')
  return { channel: useFirsthand().visitors.read(event)?.last?.channel }
})
