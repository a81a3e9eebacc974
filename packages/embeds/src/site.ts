/** Where a site's Firsthand routes are. */
export interface Site {
  /** The base path and the prefix, such as `/_scripts`. */
  root: string
  /** The site redirects a path that is no file name unless it ends in a slash. */
  trailingSlash?: boolean
}

/** The URL of a route, in the form that the site does not redirect. */
export const routeUrl = ({ root, trailingSlash }: Site, path: string, query: string): string =>
  `${root}${path}${trailingSlash ? '/' : ''}?${query}`
