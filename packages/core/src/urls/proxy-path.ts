// Frameworks redirect paths that end in a slash, lack one, or hold two in a row, and a beacon does not
// survive that. None redirects a file name, so this mark fills empty segments and ends bare ones.
const MARK = '~.fh'

/** A vendor URL's path below the prefix: `/p/<host>/<path>`. */
export function toProxyPath(host: string, path: string): string {
  const filled = path.replace(/\/(?=\/)/g, `/${MARK}`)
  return `/p/${host}${filled}${/\.\w+$/.test(filled) ? '' : MARK}`
}

/** The site's URL for a vendor's. `root` is the base path and the prefix. */
export function toProxyUrl(root: string, url: string | URL): string {
  if (!/^https?:\/\/[^/]/i.test(String(url))) {
    throw new TypeError(
      `Firsthand: "${String(url)}" cannot be proxied. Give a URL that starts with https://.`,
    )
  }
  const { host, pathname, search } = new URL(url)
  return root + toProxyPath(host, pathname) + search
}

/** The reverse of `toProxyPath`, for `<host>/<path>` with or without marks. */
export function stripProxyMarks(path: string): string {
  return path.replaceAll(MARK, '')
}
