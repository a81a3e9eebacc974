declare const trustedTypes: {
  createPolicy: (
    name: string,
    rules: { createScriptURL: (url: string) => string },
  ) => { createScriptURL: (url: string) => string }
}

let policy: ReturnType<typeof trustedTypes.createPolicy> | undefined

function toTrustedUrl(url: string): string {
  try {
    // A name of its own, since a page may allow each policy only once.
    policy ??= trustedTypes.createPolicy('firsthand-worker', { createScriptURL: (own) => own })
    return policy.createScriptURL(url)
  } catch {
    // The browser has no Trusted Types, or the page's CSP does not list the policy and says so itself.
    return url
  }
}

/** Registers or removes our worker. A scope holds one worker, so the site's own is never touched. */
export async function setRegistered(workerUrl: string, wanted: boolean): Promise<void> {
  const { href } = new URL(workerUrl, location.href)
  const scope = new URL('.', href).href
  const found = await navigator.serviceWorker.getRegistration(scope)
  const existing = found?.scope === scope ? found : undefined
  const current = (existing?.installing ?? existing?.waiting ?? existing?.active)?.scriptURL ?? href
  if (current !== href) {
    if (wanted) {
      console.warn(
        `Firsthand: ${current} is this site's service worker. Import ${href} into it and set serviceWorker.register to false.`,
      )
    }
  } else if (wanted) await navigator.serviceWorker.register(toTrustedUrl(href))
  else await existing?.unregister()
}
