import type { Answer } from '../answer.ts'
import { installedScript } from '../installed.ts'

export const mixpanel: Answer = ({ url: { pathname, searchParams } }) => {
  const file = /^\/libs\/([\w.-]+\.js)$/.exec(pathname)?.[1]
  if (file) {
    const isMain = file.startsWith('mixpanel-2')
    return installedScript('mixpanel-browser', isMain ? 'dist/mixpanel.min.js' : `dist/async-modules/${file}`)
  }
  if (pathname.startsWith('/flags')) return Response.json({ flags: {} })
  return Response.json(searchParams.get('verbose') === '1' ? { status: 1, error: null } : 1)
}
