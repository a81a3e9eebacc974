import type { TouchEntry } from './touch.ts'

/** What each hook's listeners receive. */
export interface TrackerHooks {
  /** A visit could start a touch. Set `skip` to leave it out. */
  'utm:before-track': {
    route: { path: string; fullPath: string }
    query: Record<string, string>
    skip: boolean
  }
  /** The entry is about to be checked for duplicates and stored. Change it in place. */
  'utm:before-persist': TouchEntry
  'utm:tracked': TouchEntry
  /** `clearData` ran, or consent was withdrawn. */
  'utm:cleared': undefined
}

export type AddHook = <Name extends keyof TrackerHooks>(
  name: Name,
  listener: (value: TrackerHooks[Name]) => unknown,
) => () => void

/** Resolves to false if a listener failed. */
type RunHook = <Name extends keyof TrackerHooks>(name: Name, value: TrackerHooks[Name]) => Promise<boolean>

export function createHooks(): [AddHook, RunHook] {
  const registered = new Set<[string, (value: never) => unknown]>()
  return [
    (name, listener) => {
      if (!/^utm:(before-track|before-persist|tracked|cleared)$/.test(name)) {
        throw new TypeError(`Firsthand: "${name}" is not a hook.`)
      }
      const hook: [string, typeof listener] = [name, listener]
      registered.add(hook)
      return () => void registered.delete(hook)
    },
    async (name, value) => {
      let succeeded = true
      for (const [hookName, listener] of registered) {
        try {
          if (hookName === name) await listener(value as never)
        } catch (error) {
          console.error(`Firsthand: ${name} failed.`, error)
          succeeded = false
        }
      }
      return succeeded
    },
  ]
}
