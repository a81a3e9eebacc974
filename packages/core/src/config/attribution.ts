import * as v from 'valibot'

const flag = v.boolean('Use true or false.')

const text = (mend: string) => v.pipe(v.string(mend), v.nonEmpty(mend))

function wholeNumber(min: number, max: number, fallback: number) {
  const mend = `Use a whole number from ${min} to ${max}.`
  return v.optional(
    v.pipe(v.number(mend), v.integer(mend), v.minValue(min, mend), v.maxValue(max, mend)),
    fallback,
  )
}

const HOST_MEND =
  "Use a host name without scheme, port or path, such as 'example.com'. It covers its subdomains."
const host = v.pipe(
  v.string(HOST_MEND),
  v.regex(/^\.?[\w-]+(\.[\w-]+)*$/, HOST_MEND),
  v.transform((name) => name.toLowerCase().replace(/^\./, '')),
)
const hosts = v.optional(v.array(host, "Use a list of hosts, such as ['example.com']."), [])

const pattern = v.optional(text("Use text, in which * stands for anything, such as 'partner-*'."))
const label = v.optional(text('Use a name that is not empty.'))

const rule = v.pipe(
  v.strictObject(
    {
      name: text("Give the rule a name, such as 'partners'."),
      match: v.pipe(
        v.strictObject(
          {
            referrer: v.optional(host),
            parameter: label,
            source: pattern,
            medium: pattern,
            campaign: pattern,
          },
          'Match on referrer, parameter, source, medium or campaign.',
        ),
        v.check(
          (match) => Object.values(match).some(Boolean),
          'Match on at least one of referrer, parameter, source, medium and campaign.',
        ),
      ),
      source: label,
      medium: label,
      channel: label,
      provider: label,
    },
    "Write a rule as { name: 'partners', match: { referrer: 'partner.example' }, channel: 'Partners' }.",
  ),
  v.check(
    ({ source, medium, channel, provider }) => Boolean(source ?? medium ?? channel ?? provider),
    'Set at least one of source, medium, channel and provider.',
  ),
)

/** `false` or nothing for off, `true` for the defaults, or options. A union would hide which option is wrong. */
function feature<Input, Output>(
  options: v.GenericSchema<Input, Output>,
): v.OptionalSchema<v.GenericSchema<boolean | Input, Output | undefined>, false> {
  const switchOrOptions = v.custom<boolean | Input>(
    (value) => typeof value === 'boolean' || (typeof value === 'object' && !!value && !Array.isArray(value)),
    'Use true, false or an object of options.',
  )
  const toOptions = (value: boolean | Input) =>
    (value === true ? {} : value || undefined) as Input | undefined
  return v.optional(v.pipe(switchOrOptions, v.transform(toOptions), v.optional(options)), false)
}

const WORKER_PATH_MEND = "Use a file name at the site's root, such as '/firsthand-sw.js'."
const COOKIE_NAME_MEND = 'Use up to 40 letters, digits, - and _.'

const serviceWorker = v.strictObject(
  {
    path: v.optional(
      v.pipe(v.string(WORKER_PATH_MEND), v.regex(/^\/\w[\w.-]*\.js$/, WORKER_PATH_MEND)),
      '/firsthand-sw.js',
    ),
    /** False where the site's own worker imports ours. */
    register: v.optional(flag, true),
  },
  'The options are path and register.',
)

const server = v.strictObject(
  {
    cookieName: v.optional(
      v.pipe(v.string(COOKIE_NAME_MEND), v.regex(/^[\w-]{1,40}$/, COOKIE_NAME_MEND)),
      'fh_visitor',
    ),
    /** Shares the cookie with this domain's subdomains. */
    cookieDomain: v.optional(host),
    /** Per client address. */
    requestsPerMinute: wholeNumber(1, 1_000_000, 120),
  },
  'The options are cookieName, cookieDomain and requestsPerMinute.',
)

export const attributionSchema = feature(
  v.strictObject(
    {
      /** The consent that the tracker waits for. */
      category: v.optional(
        v.picklist(['analytics', 'advertising'], "Use 'analytics' or 'advertising'."),
        'analytics',
      ),
      /** False holds the tracker until `enableTracking()` is called. */
      trackingEnabled: v.optional(flag, true),
      historyLimit: wholeNumber(1, 100, 20),
      /** For touches, the cookie and visitor records. Browsers keep no cookie beyond 400 days. */
      retentionDays: wholeNumber(1, 400, 365),
      ownHosts: hosts,
      ignoreReferrers: hosts,
      rules: v.optional(v.array(rule, 'Use a list of rules.'), []),
      serviceWorker: feature(serviceWorker),
      server: feature(server),
    },
    'The options are category, trackingEnabled, historyLimit, retentionDays, ownHosts, ignoreReferrers, rules, serviceWorker and server.',
  ),
)

/** The `attribution` option: `true` turns the tracker on, and the worker and the server side are each opt-in. */
export type AttributionConfig = NonNullable<v.InferInput<typeof attributionSchema>>

/** The checked option with its defaults filled in, where attribution is on. */
export type ResolvedAttribution = NonNullable<v.InferOutput<typeof attributionSchema>>

const VISITOR_ROUTES = ['/identify', '/identify.json', '/track', '/track.json', '/touch.json']

/** What the option mounts, and its settings. Routes are below the prefix; the worker's path is among the options. */
export function describeAttribution(attribution: ResolvedAttribution | undefined): {
  routes: string[]
  options: object
} {
  return { routes: attribution?.server ? VISITOR_ROUTES : [], options: attribution ?? {} }
}
