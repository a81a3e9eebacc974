import configBundle from 'inline:../browser/posthog-config.ts'
import { type Answer, configured } from '../answer.ts'
import { installedScript } from '../installed.ts'

const config = {
  supportedCompression: ['gzip', 'gzip-js'],
  analytics: { endpoint: '/i/v0/e/' },
  hasFeatureFlags: true,
  autocapture_opt_out: false,
  sessionRecording: false,
  surveys: false,
  heatmaps: false,
}

export const posthog: Answer = ({ url: { pathname } }) => {
  const file = /\/static\/(?:[\d.]+\/)?([\w.-]+\.js)$/.exec(pathname)?.[1]
  if (file) return installedScript('posthog-js', `dist/${file}`)
  const [, token, asScript] = /\/array\/([^/]+)\/config(\.js)?$/.exec(pathname) ?? []
  if (token) return asScript ? configured(configBundle, { token, config }) : Response.json(config)
  if (/\/(flags|decide)\/?$/.test(pathname))
    return Response.json({ flags: {}, errorsWhileComputingFlags: false })
  return Response.json({ status: 'Ok' })
}
