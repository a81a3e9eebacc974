import type { Answer } from '../answer.ts'
import { installedScript } from '../installed.ts'

export const amplitude: Answer = ({ url: { pathname } }) => {
  if (pathname.startsWith('/libs/analytics-browser-')) {
    return installedScript('@amplitude/analytics-browser', 'lib/scripts/amplitude-min.js')
  }
  if (pathname.startsWith('/libs/')) return undefined
  return Response.json(pathname.startsWith('/config') ? { configs: {} } : { code: 200 })
}
