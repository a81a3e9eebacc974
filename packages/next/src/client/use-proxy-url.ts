import { toProxyUrl } from '@firsthand/core/internal'
import { useCallback } from 'react'
import { useSite } from './site.ts'

/**
 * Gives a function that turns an enabled vendor's URL into the site's own. Requests that you make to it are
 * scrubbed, but do not wait for consent.
 *
 * @example
 * const proxyUrl = useProxyUrl()
 * navigator.sendBeacon(proxyUrl('https://plausible.io/api/event'), body)
 */
export function useProxyUrl(): (url: string | URL) => string {
  const { root } = useSite('useProxyUrl')
  return useCallback((url) => toProxyUrl(root, url), [root])
}
