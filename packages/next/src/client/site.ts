import { createContext, use } from 'react'

/** What the hooks know of the config, on the server and in the browser alike. It holds no ID or key. */
export interface Site {
  root: string
  /** The keys of the enabled scripts. */
  scripts: string[]
  attribution: boolean
}

export const SiteContext = /* @__PURE__ */ createContext<Site | undefined>(undefined)

export function useSite(hook: string): Site {
  const site = use(SiteContext)
  if (site) return site
  throw new Error(`Firsthand: ${hook} works only inside <FirsthandProvider>. Put that in the root layout.`)
}
