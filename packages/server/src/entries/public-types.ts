export type { HeadOptions } from '../assets/head.ts'
export type { VendorStats } from '../delivery/tally.ts'
export type { EmbeddedPost, Embeds } from '../embeds/index.ts'
export type { FirsthandEvent } from '../events.ts'
export type { Firsthand } from '../firsthand.ts'
export type { RequestContext } from '../http/web.ts'
export type { FirsthandOptions } from '../options.ts'
export type {
  TrackedEvent,
  Visitor,
  VisitorCookie,
  VisitorExport,
  Visitors,
  VisitorTouch,
} from '../visitors/index.ts'
