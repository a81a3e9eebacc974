// Starts the tracker as Plausible's hosted scripts do. A site's own script waits for options in
// `plausible.o` and knows its domain, here the page's. The shared one reads its own attributes.
declare const SETTINGS: { perSite: boolean }
declare const TRACKER: { init(options: object): void; track(...call: unknown[]): void }

const { plausible: stub } = window as { plausible?: { o?: object; q?: unknown[][] } }
const element = document.currentScript!
const options = SETTINGS.perSite
  ? stub?.o && { ...stub.o, domain: location.hostname }
  : { domain: element.dataset.domain, endpoint: element.dataset.api }

if (options) {
  TRACKER.init(options)
  for (const call of stub?.q ?? []) TRACKER.track(...call)
}

export {}
