import { onTestFinished } from 'vitest'

/** Values that no vendor may get under `privacy: true`. */
export const CANARIES = [
  'Chatham',
  'fo-FO',
  'CanaryPhone',
  '7391.77',
  '14.7.3',
  'S3CR3T',
  'ada@',
  'ada%40',
  'login-cookie',
]
export const CANARY_NUMBERS = /(?<![\w.-])(1437|913|1391|787|-825)(?![\w.-])/

export const SECRET_QUERY = '?utm_source=news&token=S3CR3T&email=ada%40example.org'

/** clarity-js 0.8.70 throws this, with or without a proxy, if the URL changes while it compresses an upload. */
const CLARITY_OWN_FAULT = /^TypeError: .* null \(reading 'sequence'\)\s+at https:\/\/scripts\.clarity\.ms\//

/** A page on a device with distinctive values, signed in to the site. It ends with the test. */
export async function openVisitor(browser, options = {}) {
  const context = await browser.newContext({
    ignoreHTTPSErrors: true,
    userAgent:
      'Mozilla/5.0 (Linux; Android 14.7.3; CanaryPhone9) AppleWebKit/537.36 (KHTML, like Gecko) Chrome/141.0.7391.77 Mobile Safari/537.36',
    timezoneId: 'Pacific/Chatham',
    locale: 'is-IS',
    extraHTTPHeaders: { 'accept-language': 'is-IS,fo-FO;q=0.9' },
    screen: { width: 1437, height: 913 },
    viewport: { width: 1391, height: 787 },
    ...options,
  })
  await context.addCookies([
    { name: 'session', value: 'login-cookie', domain: 'shop.example.test', path: '/' },
  ])
  onTestFinished(() => context.close())
  const page = await context.newPage()
  const errors = []
  page.on('pageerror', ({ message, stack }) => CLARITY_OWN_FAULT.test(stack) || errors.push(message))
  return { context, page, errors }
}

/** Runs just before the SDK's own listener, so no timed upload can take the event and die with the page. */
export const onUnload = (page, code) => page.addInitScript(`addEventListener('pagehide', () => ${code})`)
