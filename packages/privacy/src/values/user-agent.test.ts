import { expect, it } from 'vitest'
import { coarsenUserAgent, reduceUserAgent } from './user-agent.ts'

const BLINK = 'AppleWebKit/537.36 (KHTML, like Gecko)'
const WEBKIT = 'AppleWebKit/605.1.15 (KHTML, like Gecko)'
const WINDOWS = `Mozilla/5.0 (Windows NT 10.0; Win64; x64) ${BLINK}`
const iPhone = (version) => `Mozilla/5.0 (iPhone; CPU iPhone OS ${version} like Mac OS X) ${WEBKIT}`
const android = (comment, chrome) =>
  `Mozilla/5.0 (Linux; ${comment}) ${BLINK} Chrome/${chrome} Mobile Safari/537.36`

it.each([
  ['Chrome/131', `${WINDOWS} Chrome/131.0.6778.86 Safari/537.36`],
  ['Edge/130', `${WINDOWS} Chrome/131.0.0.0 Safari/537.36 Edg/130.0.2849.80`],
  ['Opera/115', `${WINDOWS} Chrome/130.0.0.0 Safari/537.36 OPR/115.0.0.0`],
  [
    'SamsungBrowser/26',
    `Mozilla/5.0 (Linux; Android 14; SM-S911B) ${BLINK} SamsungBrowser/26.0 Chrome/122.0.0.0`,
  ],
  ['Firefox/133', 'Mozilla/5.0 (X11; Linux x86_64; rv:133.0) Gecko/20100101 Firefox/133.0'],
  ['Safari/17', `${iPhone('17_4_1')} Version/17.4.1 Mobile/15E148 Safari/604.1`],
  ['Safari/16', `${iPhone('16_6')} Mobile/15E148`],
  ['Chrome/131', `${iPhone('17_4')} CriOS/131.0.6778.73 Mobile/15E148 Safari/604.1`],
  ['Firefox/133', `${iPhone('17_4')} FxiOS/133.0 Mobile/15E148 Safari/605.1.15`],
  ['Edge/131', `${iPhone('17_4')} EdgiOS/131.0.2903.68 Version/17.0 Mobile/15E148 Safari/604.1`],
  ['Chrome/120', android('Android 11; CUBOT X50', '120.0.1.2')],
  [
    'Googlebot/2',
    `${android('Android 6.0.1; Nexus 5X', '131.0.1.2')} (compatible; Googlebot/2.1; +http://g.test/bot.html)`,
  ],
  ['HeadlessChrome/131', `${WINDOWS} HeadlessChrome/131.0.6778.86 Safari/537.36`],
  ['facebookexternalhit/1', 'facebookexternalhit/1.1'],
  ['curl/8', 'curl/8.4.0'],
])('reduces to %s: %s', (family, userAgent) => {
  const expected = `Mozilla/5.0 (compatible; ${family}.0)`
  expect(reduceUserAgent(userAgent)).toBe(expected)
  expect(reduceUserAgent(expected)).toBe(expected)
})

it.each([
  [android('Android 14.7.3; CanaryPhone ZX9', '143.0.7499.417'), android('Android 14; K', '143.0.0.0')],
  [
    android('Android 10; moto g(7) power Build/QPOS30.52-29; wv', '120.0.6099.1'),
    android('Android 10; K; wv', '120.0.0.0'),
  ],
  [
    `${iPhone('17_4_1')} Version/17.4.1 Mobile/15E148 Safari/604.1`,
    `${iPhone('17_0_0')} Version/17.0.0 Mobile/15E148 Safari/604.1`,
  ],
  [
    `${iPhone('17_4')} Mobile/21E236 [FBAN/FBIOS;FBAV/450.1.38;FBDV/iPhone14,2;FBSV/17.4]`,
    `${iPhone('17_0')} Mobile/15E148 [FBAN/FBIOS;FBAV/450.0.0;FBSV/17.0]`,
  ],
  [
    `${android('Android 14; SM-S911B', '120.0.1.2')} Instagram 312.1.0 Android (34/14; 420dpi; 1080x2340; samsung; SM-S911B)`,
    `${android('Android 14; K', '120.0.0.0')} Instagram 312.0.0 Android`,
  ],
  [
    `Mozilla/5.0 (Macintosh; Intel Mac OS X 10_14_6) ${WEBKIT} Version/14.1.2 Safari/605.1.15`,
    `Mozilla/5.0 (Macintosh; Intel Mac OS X 10_14_0) ${WEBKIT} Version/14.0.0 Safari/605.1.15`,
  ],
])('keeps browser and system, but no model or minor version: %s', (userAgent, expected) => {
  expect(coarsenUserAgent(userAgent)).toBe(expected)
  expect(coarsenUserAgent(expected)).toBe(expected)
})

it.each([
  'Mozilla/5.0 (Android 14; Mobile; rv:133.0) Gecko/133.0 Firefox/133.0',
  `Mozilla/5.0 (X11; Linux x86_64) ${BLINK} Chrome/131.0.0.0 Safari/537.36`,
  `Mozilla/5.0 (Macintosh; Intel Mac OS X 10_15_7) ${BLINK} Chrome/131.0.0.0 Safari/537.36`,
  `Mozilla/5.0 (Windows NT 6.1; Win64; x64) ${BLINK} Chrome/109.0.0.0 Safari/537.36`,
])('leaves alone what the browser has already coarsened: %s', (userAgent) => {
  expect(coarsenUserAgent(userAgent)).toBe(userAgent)
})
