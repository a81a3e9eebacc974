import type { EmbeddedPost } from '@firsthand/server'
import type { DisplayOptions } from './context.ts'

/** Asks the site's own route for a post, already rendered. */
export async function fetchPost(root: string, url: string, options: DisplayOptions): Promise<EmbeddedPost> {
  const query = new URLSearchParams({ url })
  for (const [name, value] of Object.entries(options)) query.set(name, String(value))
  const response = await fetch(`${root}/embed/post?${query.toString()}`)
  const body = (await response.json().catch(() => ({}))) as Partial<EmbeddedPost> & { message?: string }
  if (typeof body.html === 'string') return body as EmbeddedPost
  // A static host answers with its 404 page, or with the app's shell.
  const message =
    body.message ?? `No Firsthand server answers ${root}/embed/post (status ${response.status}).`
  throw Object.assign(new Error(message), { status: response.status })
}
