export type ConsentCategory = 'analytics' | 'advertising'

/** A value that only the browser knows, filled in when its step runs. */
export type LiveValue =
  /** `date`: a `Date`. `now`: milliseconds. `url`, `path` (with the query), `title`, `referrer` (the URL before): the page's. */
  | { $: 'date' | 'now' | 'url' | 'path' | 'title' | 'referrer' }
  /** Whatever is at a dotted path below `window`. */
  | { $: 'global'; path: string }
  /** A new instance of the class at a dotted path below `window`. */
  | { $: 'new'; path: string; args: StepValue[] }
  /** One of two values, by the visitor's consent to a category. */
  | { $: 'consent'; category: ConsentCategory; granted: StepValue; denied: StepValue }

export type StepValue =
  | string
  | number
  | boolean
  | null
  | LiveValue
  | StepValue[]
  | { [key: string]: StepValue }

/** One statement of a vendor's snippet, as data. Names are dotted paths below `window`. */
export type Step =
  /** Sets a name that has no value yet, or any name with `overwrite`. */
  (
    | { set: string; value: StepValue; overwrite?: boolean }
    /**
     * Defines a function, unless the name is taken, that appends its `arguments` object (or with
     * `as: 'array'`, an array) to the array at `queue`. Once the SDK has put a method named `forward`
     * on the function, calls are spread into that method instead.
     */
    | { stub: string; queue: string; forward?: string; as?: 'array' }
    /**
     * Defines methods on the object at `on`. Each appends `[name, ...arguments]` (or with
     * `as: 'object'`, `{ name, args }`) to the array at `queue`, which is `on` itself by default.
     */
    | { methods: string[]; on: string; queue?: string; as?: 'object' }
    | { call: string; args?: StepValue[] }
  ) & {
    /** Runs the step only while the vendor's own category is in this state. */
    when?: 'granted' | 'denied'
  }

/** What the client does for a vendor in the browser. */
export interface BrowserSetup {
  /** The global that pages call. */
  global?: string
  /** Run as soon as the client starts, before consent: they only make queues. */
  stubs?: Step[]
  /** Run just before the loader is added, and placed ahead of the calls that the page has queued. */
  start?: Step[]
  /** Run once the loader has run. */
  loaded?: Step[]
  /** Run when consent changes after `start`. */
  consent?: Step[]
  /** Run on each client-side navigation. Left out where the SDK watches the history itself. */
  pageView?: Step[]
  /** Holds the loader back until the page is parsed, for a script that needs `document.body`. */
  defer?: boolean
  /** Attributes of the loader's script element. */
  attributes?: Record<string, string>
}
