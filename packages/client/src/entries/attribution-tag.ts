import { attachTracker, type AttributionPageConfig, holdForHydration } from '../attribution/page-config.ts'

/** The parameter of the function that the server wraps this bundle in. */
declare const FIRSTHAND_CONFIG: AttributionPageConfig

holdForHydration(attachTracker(FIRSTHAND_CONFIG))
