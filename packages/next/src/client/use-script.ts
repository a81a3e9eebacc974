import type { ScriptHandle, ScriptStatus } from '@firsthand/client'
import type { VendorApis } from '@firsthand/core'
import { useMemo } from 'react'
import { callPart, type Find, findClient, usePart } from './parts.ts'
import { useSite } from './site.ts'

/** One enabled script. `api` and `load` keep their identity, so effects can depend on them. */
export interface UseFirsthandScript<Api = unknown> {
  /** `waiting` on the server and during hydration. */
  status: ScriptStatus
  /** The vendor's global. Calls made before the script has loaded wait for it. */
  api: Api
  /** Loads the script as soon as consent allows, whatever its trigger. */
  load: () => Promise<void>
}

type Api = ((...args: unknown[]) => unknown) & Record<PropertyKey, (...args: unknown[]) => unknown>

/** Stands for the API while the client itself is still to come, as under `defer`. */
function earlyApi(find: Find<ScriptHandle>): unknown {
  const call = (action: (api: Api) => unknown): unknown => callPart(find, ({ api }) => action(api as Api))
  return new Proxy(() => undefined, {
    apply: (_target, _self, args: unknown[]) => call((api) => api(...args)),
    get(_target, name) {
      const handle = find()
      if (handle) return (handle.api as Api)[name]
      if (name === 'then' || typeof name === 'symbol') return undefined
      return (...args: unknown[]) => call((api) => api[name]?.(...args))
    },
  })
}

/**
 * A script of the config, by its key. It renders again when the status changes.
 *
 * @example
 * const { api } = useFirsthandScript('posthog')
 * return <button onClick={() => api.capture('signed_up')}>Sign up</button>
 */
export function useFirsthandScript<Key extends keyof VendorApis | (string & {})>(
  key: Key,
): UseFirsthandScript<Key extends keyof VendorApis ? VendorApis[Key] : unknown> {
  const { scripts } = useSite('useFirsthandScript')
  if (!scripts.includes(key)) throw new Error(`Firsthand: "${key}" is not in the config's scripts.`)

  const { find, api, load } = useMemo(() => {
    const findHandle: Find<ScriptHandle> = () => findClient()?.script(key)
    return {
      find: findHandle,
      api: findHandle()?.api ?? earlyApi(findHandle),
      load: async () => callPart(findHandle, (handle) => handle.load()),
    }
  }, [key])
  return { status: usePart(find, (handle) => handle.status) ?? 'waiting', api: api as never, load }
}
