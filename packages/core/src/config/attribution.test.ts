import * as v from 'valibot'
import { describe, expect, it } from 'vitest'
import { attributionSchema, describeAttribution } from './attribution.ts'

const schema = v.strictObject({ attribution: attributionSchema })
const parse = (attribution) => v.parse(schema, { attribution }).attribution

describe('the attribution option', () => {
  it('is off unless asked for', () => {
    expect(v.parse(schema, {}).attribution).toBeUndefined()
    expect(parse(false)).toBeUndefined()
    expect(describeAttribution(undefined)).toEqual({ routes: [], options: {} })
  })

  it('turns on only the tracker with true', () => {
    expect(parse(true)).toMatchObject({ category: 'analytics', trackingEnabled: true, historyLimit: 20 })
    expect(parse(true).server).toBeUndefined()
    expect(parse(true).serviceWorker).toBeUndefined()
    expect(describeAttribution(parse(true)).routes).toEqual([])
  })

  it('fills in the defaults of the opt-in parts', () => {
    const attribution = parse({ serviceWorker: true, server: { cookieDomain: '.Example.com' } })
    expect(attribution.serviceWorker).toEqual({ path: '/firsthand-sw.js', register: true })
    expect(attribution.server).toMatchObject({ cookieName: 'fh_visitor', cookieDomain: 'example.com' })
    expect(describeAttribution(attribution).routes).toEqual(expect.arrayContaining(['/identify', '/track']))
  })

  it('accepts its own output', () => {
    const attribution = parse({ server: true })
    expect(parse(attribution)).toEqual(attribution)
  })

  it.each([
    ['yes', '', 'Use true, false or an object of options.'],
    [[], '', 'Use true, false or an object of options.'],
    [{ trackingEnabled: 1 }, '.trackingEnabled', 'Use true or false.'],
    [{ historyLimit: 0 }, '.historyLimit', 'Use a whole number from 1 to 100.'],
    [{ ownHosts: ['https://a.test/'] }, '.ownHosts.0', 'without scheme'],
    [{ server: { cookieName: 'a;b' } }, '.server.cookieName', 'letters, digits'],
    [{ server: { cookiDomain: 'a.test' } }, '.server.cookiDomain', 'cookieDomain'],
    [{ serviceWorker: { path: '/js/sw.js' } }, '.serviceWorker.path', "site's root"],
    [{ rules: [{ name: 'a', match: {}, channel: 'A' }] }, '.rules.0.match', 'at least one of referrer'],
    [{ rules: [{ name: 'a', match: { source: 'a' } }] }, '.rules.0', 'Set at least one'],
  ])('names the place and the mend for %j', (attribution, path, mend) => {
    const [issue] = v.safeParse(schema, { attribution }).issues
    expect(v.getDotPath(issue)).toBe(`attribution${path}`)
    expect(issue.message).toContain(mend)
  })
})
