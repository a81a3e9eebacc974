export type { TrackerHooks } from './hooks.ts'
export type { TouchEntry } from './touch.ts'
export { createTracker, type Tracker, type TrackerOptions, type TrackerState } from './tracker.ts'
