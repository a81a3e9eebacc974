// A device that no real visitor has, so that its values can be told wherever they turn up.
import { decodeBody } from '@firsthand/core'
import type { BrowserContextOptions, CDPSession } from 'playwright-core'

const MODEL = 'AuditPhone9'
const BUILD = '7391.77'
const SYSTEM = '14.7.3'
const LANGUAGES = 'is-IS,fo-FO'
const CORES = 23

const userAgent = (major: string): string =>
  `Mozilla/5.0 (Linux; Android ${SYSTEM}; ${MODEL}) AppleWebKit/537.36 (KHTML, like Gecko) Chrome/${major}.0.${BUILD} Mobile Safari/537.36`

export const deviceOptions = (major: string): BrowserContextOptions => ({
  userAgent: userAgent(major),
  timezoneId: 'Pacific/Chatham',
  screen: { width: 1437, height: 913 },
  viewport: { width: 1391, height: 787 },
})

/** What Playwright's own options cannot set: a list of languages, client hints and cores. */
export async function applyDevice(session: CDPSession, major: string): Promise<void> {
  await session.send('Emulation.setUserAgentOverride', {
    userAgent: userAgent(major),
    acceptLanguage: LANGUAGES,
    userAgentMetadata: {
      brands: [{ brand: 'Chromium', version: major }],
      fullVersionList: [{ brand: 'Chromium', version: `${major}.0.${BUILD}` }],
      platform: 'Android',
      platformVersion: SYSTEM,
      architecture: '',
      model: MODEL,
      mobile: true,
    },
  })
  await session.send('Emulation.setHardwareConcurrencyOverride', { hardwareConcurrency: CORES })
}

/** A number by itself, and not a part of an ID, a time or a version. */
const number = (digits: string): string => `(?:(?<![\\w.-])|(?<=\\dx))(?:${digits})(?:(?![\\w.-])|(?=x\\d))`

/** Both sides, in either order: one alone could be chance. */
const size = (width: string, height: string): string => `^(?=[^]*${number(width)})(?=[^]*${number(height)})`

const WHOLE_AGENT = /Mozilla\/5\.0 \(Linux; Android [^)]*\)[^]{1,80}?Safari\/537\.36/g

/** By privacy flag. Each is sought outside the user agent, which holds the model and versions too. */
const SIGNS = {
  language: /fo-FO/i,
  screen: new RegExp(`${size('1437', '913')}|${size('1391', '787')}`),
  timezone: /Chatham|\+1[23]:?45|(?:tz|zone|offset)\w*\W{1,4}(?:765|825)(?!\d)/i,
  hardware: new RegExp(
    `${MODEL}|${BUILD}|${SYSTEM}|(?:concurrency|cores|cpus?)\\W{1,4}${CORES}(?!\\d)`.replaceAll('.', '\\.'),
    'i',
  ),
}

export type DeviceValue = 'ip' | 'userAgent' | keyof typeof SIGNS

export const DEVICE_VALUES: DeviceValue[] = ['ip', 'userAgent', 'language', 'screen', 'timezone', 'hardware']

/** Opens gzip, base64, forms and JSON, as the proxy would. */
function opened(bytes: Uint8Array, contentType?: string): string {
  try {
    return JSON.stringify(decodeBody(bytes, { contentType })) ?? ''
  } catch {
    return new TextDecoder().decode(bytes)
  }
}

/** Which of the device's values a request carries. Any direct request shows the address. */
export function valuesIn(url: URL, headers: Record<string, string>, bodies: Uint8Array[]): DeviceValue[] {
  const told = Object.entries(headers).filter(([name]) => name !== 'content-length' && !name.startsWith(':'))
  const text = [
    ...told.flat(),
    url.pathname.replace(/%[\da-f]{2}/gi, (escape) =>
      String.fromCharCode(Number.parseInt(escape.slice(1), 16)),
    ),
    opened(new TextEncoder().encode(url.search.slice(1)), 'application/x-www-form-urlencoded'),
    ...bodies.map((body) => opened(body, headers['content-type'])),
  ].join('\n')
  const rest = text.replace(WHOLE_AGENT, '')
  return DEVICE_VALUES.filter(
    (value) => value === 'ip' || (value === 'userAgent' ? rest !== text : SIGNS[value].test(rest)),
  )
}
