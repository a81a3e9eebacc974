/** The text is not a script that can be rewritten, and must not be served. */
export class RewriteError extends Error {
  override name = 'RewriteError'
}
