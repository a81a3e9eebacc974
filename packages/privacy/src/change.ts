import type { PrivacyFlags } from './flags.ts'

/** One field that a scrubber changed. An added field has no `before`, a removed one no `after`. */
export interface Change {
  in: 'header' | 'query' | 'body'
  /** A header's name, or a dotted path as in a field map. */
  path: string
  reason: keyof PrivacyFlags | 'url' | 'address'
  before?: string
  after?: string
}

export function describeChange(
  place: Change['in'],
  path: string,
  reason: Change['reason'],
  before: string | undefined,
  after: string | undefined,
): Change {
  return {
    in: place,
    path,
    reason,
    ...(before !== undefined && { before }),
    ...(after !== undefined && { after }),
  }
}
