const bare = (path: string): string => path.replace(/\/$/, '')

/**
 * To hydrate a prerendered page, Nuxt takes the query off the URL and then puts it back. Vendors would
 * count two more page views, and an SDK that starts in between would miss the campaign. This keeps
 * the address as it is, until the returned function is called; the router still sees both steps.
 */
export function keepLandingUrl(): () => void {
  const replace = history.replaceState.bind(history)
  const landing = location.href
  let keeping = true
  // Vendors wrap this in turn, so it cannot be taken out again.
  history.replaceState = (state, unused, url) => {
    if (keeping && url && location.href === landing) {
      const next = new URL(url, landing)
      if (!next.search && bare(next.pathname) === bare(location.pathname)) {
        keeping = false
        return replace(state, unused, landing)
      }
    }
    replace(state, unused, url)
  }
  return () => (keeping = false)
}
