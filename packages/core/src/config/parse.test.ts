import { describe, expect, test } from 'vitest'
import { defineVendor } from '../vendors/vendor.ts'
import { ConfigError } from './errors.ts'
import { compileConfig, toClientConfig } from './settings.ts'

function problemsOf(config) {
  try {
    compileConfig(config)
  } catch (error) {
    if (error instanceof ConfigError) return error.problems.map(({ path, message }) => `${path}: ${message}`)
    throw error
  }
  return []
}

const acme = defineVendor({
  name: 'Acme',
  category: 'analytics',
  options: { plan: { type: 'string' }, config: { type: 'object' } },
  loader: 'https://cdn.acme.test/sdk.js?key={id}&plan={plan}',
  routes: [{ hosts: ['api.acme.test'], paths: ['/collect'] }],
  direct: [{ hosts: ['cdn.acme.test'], paths: ['/'], reason: 'Acme takes proxied visitors for bots.' }],
  browser: { start: [{ call: 'acme', args: ['init', '{id}', { plan: '{plan}', '...': '{config}' }] }] },
})
const withAcme = (options, vendor = {}) => ({
  vendors: { acme: { ...acme, ...vendor } },
  scripts: { acme: options },
})

describe('an error names the path, the value and the mend', () => {
  test.each([
    [undefined, /^\(config\): undefined is not valid\. Use an object/],
    [{ script: {} }, /^script: unknown key\. Did you mean "scripts"\?/],
    [{ trustproxy: 1 }, /^trustproxy: .*"trustProxy"/],
    [{ scripts: { googleAnalitics: { id: 'G-1' } } }, /^scripts\.googleAnalitics: .*"googleAnalytics"/],
    [{ scripts: { meta: { id: '1' } } }, /^scripts\.meta: .*"metaPixel"/],
    [{ scripts: { posthog: { id: 'k', triger: 'idle' } } }, /^scripts\.posthog\.triger: .*"trigger"/],
    [
      { scripts: { posthog: { id: 'k', privacy: { useragent: true } } } },
      /privacy\.useragent: .*"userAgent"/,
    ],
    [
      { scripts: { clarity: { id: 'k', host: 'https://a.test' } } },
      /^scripts\.clarity\.host: .*known keys are id, /,
    ],
    [{ attribution: { server: { cookiename: 'a' } } }, /^attribution\.server\.cookiename: .*"cookieName"/],
    [{ embeds: { gravatar: { defualt: 'mp' } } }, /^embeds\.gravatar\.defualt: .*"default"/],
    [{ scripts: { posthog: {} } }, /^scripts\.posthog\.id: missing/],
    [
      { scripts: { posthog: { id: undefined } } },
      /^scripts\.posthog\.id: undefined is not valid\. Use the ID/,
    ],
    [{ scripts: { posthog: { id: '' } } }, /^scripts\.posthog\.id: "" is not valid\. Use the ID/],
    [{ scripts: { posthog: { id: '</script>' } } }, /^scripts\.posthog\.id: "<\/script>" is not valid/],
    [{ scripts: { metaPixel: { id: 2 ** 60 } } }, /^scripts\.metaPixel\.id: .*in quotes/],
    [{ scripts: { posthog: 'phc_1' } }, /^scripts\.posthog: "phc_1" is not valid\. Use an object/],
    [
      { scripts: { posthog: { id: 'k', region: 'asia' } } },
      /^scripts\.posthog\.region: "asia" .*Use "us" or "eu"/,
    ],
    [{ scripts: { posthog: { id: 'k', trigger: 'later' } } }, /trigger: "later" .*"idle"/],
    [{ scripts: { posthog: { id: 'k', host: 'stats.test' } } }, /host: "stats\.test" .*"https:\/\/stats/],
    [
      { scripts: { posthog: { id: 'k', host: 'https://a.test', region: 'eu' } } },
      /region: "eu" has no effect/,
    ],
    [
      { scripts: { posthog: { id: 'k', config: { loaded() {} } } } },
      /config\.loaded: a function .*plain data/,
    ],
    [{ privacy: { ip: 'yes' } }, /^privacy\.ip: "yes" is not valid\. Use true or false/],
    [{ prefix: 'scripts' }, /^prefix: "scripts" .*starts with "\/"/],
    [{ prefix: '/' }, /^prefix: "\/" is not valid/],
    [{ trustProxy: true }, /^trustProxy: true .*number of proxies/],
    [{ trustProxy: -1 }, /^trustProxy: -1 /],
    [{ limits: { body: '1mb' } }, /^limits\.body: "1mb" .*number of bytes/],
    [{ urls: { paths: ['/reset'] } }, /^urls\.paths\.0: "\/reset" .*:token/],
    [
      withAcme({ id: 'k' }, { routes: [{ hosts: ['https://a.test'], paths: ['/'] }] }),
      /^vendors\.acme\.routes\.0\.hosts\.0: .*no scheme/,
    ],
    [withAcme({ id: 'k' }, { routes: [{ hosts: ['*.test'], paths: ['/'] }] }), /hosts\.0: "\*\.test"/],
    [withAcme({ id: 'k' }, { routes: [{ hosts: ['a.test'], paths: ['/(a'] }] }), /paths\.0: .*\(a\|b\)/],
    [withAcme({ id: 'k' }, { fields: { tz: 'zone' } }), /^vendors\.acme\.fields\.tz: "zone" .*"timezone"/],
    [
      withAcme({ id: 'k' }, { loader: '{cdn}/sdk.js' }),
      /^vendors\.acme\.loader: "\{cdn\}\/sdk\.js" is not a URL/,
    ],
    [
      withAcme({ id: 'k', routes: [{ hosts: ['cdn.acme.test'], paths: ['/'] }] }),
      /routes\.0: .*cannot be proxied\. Acme takes/,
    ],
  ])('%j', (config, expected) => {
    expect(problemsOf(config)).toEqual([expect.stringMatching(expected)])
  })

  test('several problems are told at once', () => {
    expect(problemsOf({ prefix: 1, consent: 'yes', scripts: { clarity: {} } })).toHaveLength(3)
  })

  test('a secret is never repeated', () => {
    const configs = [
      { embeds: { googleMaps: { apiKey: ['SECRET'] } } },
      { embeds: { googleMaps: [{ apiKey: 'SECRET' }] } },
      { embeds: { googleMaps: 'SECRET' } },
      { metrics: 'SECRET' },
      { upstream: { via: 'https://user:SECRET@a.test' } },
    ]
    for (const config of configs) expect(problemsOf(config)).toEqual([expect.not.stringContaining('SECRET')])
  })
})

describe('flags', () => {
  const flagsOn = (config) =>
    Object.entries(compileConfig(config).scripts[0].flags)
      .filter(([, on]) => on)
      .map(([name]) => name)
      .join(' ')
  const ALL = 'ip userAgent language screen timezone hardware'

  test.each([
    ...['metaPixel', 'tiktokPixel', 'xPixel', 'snapchatPixel', 'redditPixel'].map((key) => [key, ALL]),
    ...['googleAnalytics', 'clarity', 'hotjar'].map((key) => [key, 'ip language hardware']),
    ...['posthog', 'segment', 'googleTagManager'].map((key) => [key, '']),
  ])('%s has "%s" by default', (key, expected) => {
    expect(flagsOn({ scripts: { [key]: { id: '1' } } })).toBe(expected)
  })

  test('a vendor with no tier has all six', () => {
    expect(flagsOn(withAcme({ id: 'k' }))).toBe(ALL)
  })

  test.each([
    [{ screen: true }, undefined, 'ip language screen hardware'],
    [false, { ip: true }, 'ip'],
    [true, false, ''],
    [{ ip: false }, true, ALL],
  ])("global %j, then the script's %j", (privacy, own, expected) => {
    expect(flagsOn({ privacy, scripts: { clarity: { id: 'c', privacy: own } } })).toBe(expected)
  })
})

describe("a user's vendor", () => {
  const client = (options) =>
    toClientConfig(compileConfig(JSON.parse(JSON.stringify(withAcme(options))))).scripts.acme

  test('is plain data, and has its placeholders filled', () => {
    expect(client({ id: 7, plan: 'a&b', config: { note: '{id}' } })).toMatchObject({
      loader: 'https://cdn.acme.test/sdk.js?key=7&plan=a%26b',
      start: [{ args: ['init', '7', { plan: 'a&b', note: '{id}' }] }],
    })
  })

  test('leaves out what is unset', () => {
    const { loader, start } = client({ id: ' k\n' })
    expect([loader, start[0].args[2]]).toEqual(['https://cdn.acme.test/sdk.js?key=k', {}])
  })

  test('tells the browser of the same hosts as the allowlist', () => {
    const { hosts, direct } = client({ id: 'k' })
    const candidates = [
      'api.acme.test',
      'cdn.acme.test',
      'acme.test',
      'apixacme.test',
      'api.acme.test.other.test',
    ]
    expect(candidates.filter((host) => new RegExp(hosts).test(host))).toEqual([
      'api.acme.test',
      'cdn.acme.test',
    ])
    expect(['cdn.acme.test/', 'cdn.acme.test/sdk.js'].map((url) => new RegExp(direct).test(url))).toEqual([
      true,
      false,
    ])
  })
})

test('a script that is `false` or undefined is off', () => {
  expect(compileConfig({ scripts: { posthog: false, clarity: undefined } }).scripts).toEqual([])
})
