// What PostHog serves at /array/<token>/config.js.
declare const SETTINGS: { token: string; config: object }

Object.assign(window, {
  _POSTHOG_REMOTE_CONFIG: { [SETTINGS.token]: { config: SETTINGS.config, siteApps: [] } },
})

export {}
