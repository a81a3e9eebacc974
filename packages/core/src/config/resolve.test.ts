import { describe, expect, it } from 'vitest'
import { defineVendor } from '../vendors/vendor.ts'
import { resolveConfig } from './resolve.ts'

describe('resolveConfig', () => {
  it('lists only the routes that the config mounts', () => {
    expect(resolveConfig({}).routes).toEqual(['/_scripts/assets/**', '/_scripts/p/**'])
    const { routes, hosts } = resolveConfig({
      base: '/shop/',
      prefix: '/s',
      scripts: { clarity: { id: 'abc' } },
      embeds: { x: true },
      attribution: { server: true, serviceWorker: true },
      metrics: true,
      dev: true,
    })
    const below =
      'assets/** p/** report.json embed/post embed/x embed/x-image identify identify.json track track.json touch.json metrics inspect inspect/**'
    expect(routes).toEqual([...below.split(' ').map((path) => `/shop/s/${path}`), '/shop/firsthand-sw.js'])
    expect(hosts).toEqual(expect.arrayContaining(['www.clarity.ms', 'pbs.twimg.com']))
  })

  it('gives JSON data with no secret and no function in it', () => {
    const resolved = resolveConfig({
      embeds: { googleMaps: { apiKey: 'S3CR3T-key', signingSecret: 'S3CR3Tsign00' } },
      metrics: { token: 'S3CR3T-token' },
      generate: { posts: () => [], onDone() {} },
      dataDir: '/var/site',
    })
    expect(JSON.stringify(resolved)).not.toContain('S3CR3T')
    expect(JSON.parse(JSON.stringify(resolved))).toStrictEqual(resolved)
    expect(resolved).toMatchObject({
      metrics: { token: '[redacted]' },
      embeds: { googleMaps: { apiKey: '[redacted]' } },
      generate: { dir: '/var/site/generated', freshSeconds: 86_400, importMap: true },
    })
  })

  it.each([
    [{ post: 'a.txt' }, 'generate.post: unknown key. Did you mean "posts"?'],
    [{ posts: ['20'] }, 'generate.posts: ["20"] is not valid. Use the path of a file of URLs'],
    [{ onDone: 'done' }, 'generate.onDone: "done" is not valid. Use a function.'],
  ])('refuses generate: %j', (generate, message) => {
    expect(() => resolveConfig({ generate })).toThrow(message)
  })
})

describe('the Content-Security-Policy', () => {
  const acme = defineVendor({
    name: 'Acme',
    category: 'analytics',
    loader: 'https://cdn.acme.test/sdk.js',
    routes: [],
    direct: [{ hosts: ['(eu|us).acme.test'], paths: ['/live/v*/x', '/a;b'], reason: 'A socket.' }],
  })
  const config = { vendors: { acme }, scripts: { acme: {} } }

  it('needs only the site itself where all is proxied or blocked', () => {
    const own = { 'default-src': ["'self'"] }
    expect(resolveConfig({ scripts: { posthog: { id: 'a' } }, embeds: { x: true } }).csp).toEqual(own)
    expect(resolveConfig({ ...config, unlisted: 'block' }).csp).toEqual(own)
  })

  it('opens direct routes as narrowly as a policy can, and never to scripts', () => {
    const { csp } = resolveConfig({ ...config, cdn: 'https://cdn.test' })
    expect(csp['script-src']).toEqual(["'self'", 'https://cdn.test/'])
    expect(csp['img-src']).toEqual([
      "'self'",
      'https://eu.acme.test/live/',
      'https://eu.acme.test/a%3Bb',
      'https://us.acme.test/live/',
      'https://us.acme.test/a%3Bb',
    ])
    expect(csp['connect-src']).toContain('wss://us.acme.test/live/')
  })
})
