/** A request as a vendor got it. */
export interface Received {
  /** The key of the script or embed whose host this is, if any. */
  vendor: string | undefined
  method: string
  /** The vendor's own URL, also when the request came by `upstream.via`. */
  url: URL
  /** Lower-case names. */
  headers: Record<string, string>
  /** The body as it was sent. */
  bytes: Uint8Array
  /** The body with every wrapping opened, or `undefined` if it is empty or unreadable. */
  body: unknown
}

/** Gives a reply, or `undefined` to leave the request to the stand-in. */
export type Answer = (request: Received) => Response | undefined | Promise<Response | undefined>

export const script = (source: string): Response =>
  new Response(source, { headers: { 'content-type': 'application/javascript' } })

/** Gives a browser entry its one free variable, `SETTINGS`. */
export const configured = (bundle: string, settings: unknown): Response =>
  script(`(function(SETTINGS){${bundle}})(${JSON.stringify(settings)})`)
