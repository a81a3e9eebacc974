// The tracker with the opt-in parts. One bundle, since they share the platform table.
import { attachTracker, type AttributionPageConfig, holdForHydration } from '../attribution/page-config.ts'
import { connectVisitor } from '../visitor/index.ts'
import { startTrafficCampaign } from '../worker/loader.ts'

/** The parameter of the function that the server wraps this bundle in. */
declare const FIRSTHAND_CONFIG: AttributionPageConfig

const { workerUrl, root } = FIRSTHAND_CONFIG
// The loader goes first: the tracker reads the campaign that it publishes.
const campaign =
  workerUrl !== undefined && startTrafficCampaign({ ...FIRSTHAND_CONFIG.tracker, workerUrl, consent: false })
const tracker = attachTracker(FIRSTHAND_CONFIG)
holdForHydration(tracker)

if (campaign) {
  void campaign.setConsent(tracker.get().active)
  tracker.subscribe(({ active }) => void campaign.setConsent(active))
  tracker.hook('utm:cleared', campaign.clear)
}
if (root !== undefined) window.firsthand.visitor ??= connectVisitor(tracker, { root })
