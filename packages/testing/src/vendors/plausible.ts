import startBundle from 'inline:../browser/plausible-start.ts'
import { type Answer, configured } from '../answer.ts'
import { installedScript } from '../installed.ts'

/** npm has the tracker only as a module, so its export gives way to the start-up of a hosted script. */
export const plausible: Answer = async ({ url: { pathname } }) => {
  const name = /\/js\/([^/]+)\.js$/.exec(pathname)?.[1]
  if (!name) return new Response('ok', { status: 202 })
  const tracker = await installedScript('@plausible-analytics/tracker', 'plausible.js')
  if (!tracker) return undefined
  const code = (await tracker.text()).replace(/export\s*\{[^}]*\}/, '')
  return configured(`var TRACKER=function(){${code};return{init,track}}();${startBundle}`, {
    perSite: name.startsWith('pa-'),
  })
}
