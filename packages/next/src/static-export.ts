import { existsSync } from 'node:fs'
import type { Firsthand } from '@firsthand/server'
import { internalsOf } from '@firsthand/server/internal'

/** Throws where nothing would answer at a URL that is about to be written into a page. */
export type RequireServed = (url: string, owner: string) => void

const CAUSE = "Firsthand: `output: 'export'` leaves no server to answer"

const serveMend = (root: string): string =>
  `run \`firsthand serve\`, have the host pass ${root}/ on to it, and give \`{ external: true }\` to createFirsthand`

/** Stops an export that needs a server. Whatever else it names must be a file in `public`. */
export function guardExport(app: Firsthand): RequireServed {
  const { services, tags } = internalsOf(app)
  const { root, base, prefix, cdn = '', scripts, attribution } = services.settings
  const needServer = [
    ...scripts.map(({ key }) => `scripts.${key}`),
    ...(['server', 'serviceWorker'] as const)
      .filter((key) => attribution?.[key])
      .map((key) => `attribution.${key}`),
  ]
  if (needServer.length > 0) {
    throw new Error(
      `${CAUSE} for ${needServer.join(', ')}. Remove \`output: 'export'\`; or ${serveMend(root)}, with no route file.`,
    )
  }

  const requireServed: RequireServed = (url, owner) => {
    const path = url.replace(cdn, '').slice(base.length)
    if (existsSync(/* turbopackIgnore: true */ `public${path}`)) return
    throw new Error(
      `${CAUSE} at ${url.split('?')[0]}, which ${owner} needs. For posts, set \`generate.dir\` to "public${prefix}", run \`firsthand generate\`, and have no route file; or ${serveMend(root)}.`,
    )
  }
  for (const { attributes } of tags()) {
    const url = attributes.src ?? attributes.href
    if (typeof url === 'string') requireServed(url, 'every page')
  }
  return requireServed
}
