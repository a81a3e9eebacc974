import type { Firsthand } from '@firsthand/server'
import { type HeadTag, internalsOf } from '@firsthand/server/internal'
import type { ReactNode } from 'react'
import { Boundary } from '../client/boundary.tsx'
import type { Site } from '../client/site.ts'
import { toProps } from '../tag-props.ts'

/** The props of `FirsthandProvider`. */
export interface ProviderProps {
  /** The page's CSP nonce. The client passes it on to every script that it adds. */
  nonce?: string | null
  /** Runs the client once the page is parsed instead of at once. Inline scripts can then not call a vendor's global. */
  defer?: boolean
  children?: ReactNode
}

/** The tracker then waits for the hooks that components add. */
const hydrating = (tag: HeadTag): HeadTag =>
  'src' in tag.attributes ? { ...tag, attributes: { ...tag.attributes, 'data-hydrating': '' } } : tag

export function createProvider(app: Firsthand): (props: ProviderProps) => ReactNode {
  const { services, tags } = internalsOf(app)
  const { root, scripts, attribution } = services.settings
  const site: Site = { root, scripts: scripts.map(({ key }) => key), attribution: attribution !== undefined }

  return function FirsthandProvider({ nonce, defer, children }) {
    const all = tags({ nonce: nonce ?? undefined, defer })
    return (
      <Boundary site={site} scripts={all.filter(({ tag }) => tag === 'script').map(hydrating)}>
        {all
          .filter(({ tag }) => tag === 'link')
          .map((tag) => (
            <link key={String(tag.attributes.href)} {...toProps(tag)} precedence="firsthand" />
          ))}
        {children}
      </Boundary>
    )
  }
}
