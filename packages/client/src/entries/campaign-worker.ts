import {
  type CampaignWorkerOptions,
  installCampaignWorker,
  type WorkerScope,
} from '../worker/service-worker.ts'

/** The parameter of the function that this bundle is wrapped in. `path` is where it is served. */
declare const FIRSTHAND_CONFIG: CampaignWorkerOptions & { path: string }

installCampaignWorker(FIRSTHAND_CONFIG)

// Imported into a site's own worker, it leaves the life cycle to that worker.
if (location.pathname.endsWith(FIRSTHAND_CONFIG.path)) {
  const scope = self as unknown as WorkerScope
  scope.addEventListener('install', (event) => event.waitUntil(scope.skipWaiting()))
  scope.addEventListener('activate', (event) => event.waitUntil(scope.clients.claim()))
}
