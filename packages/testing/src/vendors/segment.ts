import type { Answer } from '../answer.ts'
import { installedScript } from '../installed.ts'

export const segment: Answer = ({ url: { pathname } }) => {
  const file = /\/([\w.-]+\.js)$/.exec(pathname)?.[1]
  if (file) {
    return installedScript(
      '@segment/analytics-next',
      `dist/umd/${file === 'analytics.min.js' ? 'standalone.js' : file}`,
    )
  }
  const apiKey = /^\/v1\/projects\/([^/]+)\/settings$/.exec(pathname)?.[1]
  if (!apiKey) return Response.json({ success: true })
  return Response.json({
    integrations: { 'Segment.io': { apiKey, apiHost: 'api.segment.io/v1' } },
    metrics: { sampleRate: 0 },
  })
}
