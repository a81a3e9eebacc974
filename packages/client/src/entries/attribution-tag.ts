import { attachTracker, type AttributionPageConfig } from '../attribution/page-config.ts'

/** The parameter of the function that the server wraps this bundle in. */
declare const FIRSTHAND_CONFIG: AttributionPageConfig

attachTracker(FIRSTHAND_CONFIG)
