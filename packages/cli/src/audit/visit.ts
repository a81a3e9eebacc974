import { type ClientConfig, toProxyPath } from '@firsthand/core/internal'
import type { Browser, Page } from 'playwright-core'
import { CommandError, messageOf } from '../exit.ts'
import type { Log } from '../log.ts'
import { applyDevice, deviceOptions } from './device.ts'
import { recordTraffic, type Sent, type Traffic } from './traffic.ts'

/**
 * - `required`: the page waits for a choice, and the audit gave it.
 * - `implied`: Firsthand's client starts with consent granted.
 * - `unknown`: there is no client, and no button was named.
 */
export type ConsentMode = 'required' | 'implied' | 'unknown'

export interface Visit {
  /** Where the page ended up. */
  url: URL
  /** The base path and prefix of the page's Firsthand, if it has one. */
  root: string | undefined
  consent: ConsentMode
  sent: Sent[]
}

export interface VisitOptions {
  accept?: string
  wait: number
  /** From a config. What the page shows overrules it. */
  root?: string
}

type PageGlobals = { firsthand?: { consent?: { get(): Record<string, boolean>; grant(): void } } }

/** No vendor has this host, so Firsthand answers 403 for it and asks nobody. */
export const PROBE_PATH = toProxyPath('firsthand-audit.invalid', '/e')

const OWN_ROUTE = /^(.*?)\/(?:p|assets)\//
/** Every reply of Firsthand's has this policy. */
const OWN_POLICY = "sandbox; default-src 'none'"
const LOAD_PATIENCE = 15_000

const firstLine = (error: unknown): string =>
  messageOf(error)
    .replace(/^\w+\.\w+: /, '')
    .split('\n')[0] ?? ''

/** An audit of an error page would find it clean. */
async function open(page: Page, url: URL, log: Log): Promise<void> {
  const response = await page.goto(url.href, { waitUntil: 'commit' }).catch((error: unknown) => {
    throw new CommandError(`The page did not open: ${firstLine(error)}`, { cause: error })
  })
  if (response && !response.ok()) throw new CommandError(`${response.url()} answered ${response.status()}.`)
  await page.waitForLoadState('load', { timeout: LOAD_PATIENCE }).catch(() => {
    log.info('The page is still loading. The audit goes on with what it has.')
  })
}

/** Sets off what waits for a first interaction, or for coming into view. */
async function browse(page: Page, wait: number): Promise<void> {
  await page.mouse.move(200, 200)
  await page.keyboard.press('Shift')
  await page
    .evaluate(async () => {
      for (
        let step = 1;
        step <= 40 && (step - 1) * innerHeight < document.documentElement.scrollHeight;
        step++
      ) {
        scrollTo({ top: step * innerHeight, behavior: 'instant' })
        await new Promise((resolve) => setTimeout(resolve, 50))
      }
      scrollTo({ top: 0, behavior: 'instant' })
    })
    // A page that navigates by itself ends the scrolling, and is still watched.
    .catch(() => undefined)
  await page.waitForTimeout(wait)
}

async function giveConsent(page: Page, accept: string | undefined, traffic: Traffic): Promise<ConsentMode> {
  if (accept) {
    // Consent managers often put their banner in a frame.
    const buttons = page.frames().map((frame) => frame.locator(accept).first())
    try {
      const button = await Promise.any(
        buttons.map((each) => each.waitFor({ timeout: 5000 }).then(() => each)),
      )
      traffic.markConsent()
      await button.click({ timeout: 5000 })
    } catch (error) {
      const cause = firstLine(error instanceof AggregateError ? error.errors[0] : error)
      throw new CommandError(`--accept: ${accept} could not be clicked. ${cause}`, { cause: error })
    }
    return 'required'
  }
  traffic.markConsent()
  return page.evaluate(() => {
    const consent = (window as PageGlobals).firsthand?.consent
    if (!consent) return 'unknown'
    const { analytics, advertising } = consent.get()
    consent.grant()
    return analytics || advertising ? 'implied' : 'required'
  })
}

/** The prefix, from any reply that Firsthand gave. An adapter may bundle the client, so that need not show. */
function findRoot(sent: Sent[]): string | undefined {
  const own = sent.filter(({ reply }) => reply?.headers['content-security-policy']?.includes(OWN_POLICY))
  return own.map(({ url }) => OWN_ROUTE.exec(url.pathname)?.[1]).find(Boolean)
}

/** The prefix of a page whose head comes from a generated folder, and which has scripts to proxy. */
const staticRoot = (page: Page): Promise<string | undefined> =>
  page.evaluate(() => {
    const text = document.querySelector('script#firsthand-config')?.textContent
    const config = text ? (JSON.parse(text) as { config: ClientConfig }).config : undefined
    return config && Object.keys(config.scripts).length > 0 ? config.root : undefined
  })

/** Opens a page on the audit's device, watches it before and after consent, and leaves it. */
export async function visit(browser: Browser, url: URL, options: VisitOptions, log: Log): Promise<Visit> {
  const [major = ''] = browser.version().split('.')
  const context = await browser.newContext(deviceOptions(major))
  const traffic = recordTraffic(context)
  const page = await context.newPage()
  const session = await context.newCDPSession(page)
  await applyDevice(session, major)
  await traffic.watch(page, session)
  page.on('request', (request) => log.detail(`${request.method()} ${request.url().slice(0, 200)}`))

  const preconnects = new Set<string>()
  async function watch(): Promise<void> {
    await browse(page, options.wait)
    const links = page.locator('link[rel~="preconnect" i]')
    for (const href of await links.evaluateAll((all) => all.map((link) => (link as HTMLLinkElement).href))) {
      if (!preconnects.has(href)) traffic.addPreconnect(href, page.url())
      preconnects.add(href)
    }
  }

  await open(page, url, log)
  await watch()
  const consent = await giveConsent(page, options.accept, traffic)
  await watch()

  const finalUrl = new URL(page.url())
  const root = findRoot(await traffic.collect()) ?? (await staticRoot(page)) ?? options.root
  if (root !== undefined) {
    // The recording has the answer, whatever becomes of the call.
    await page.evaluate(
      (path) => fetch(path, { method: 'POST', signal: AbortSignal.timeout(10_000) }).then(Boolean, Boolean),
      finalUrl.origin + root + PROBE_PATH,
    )
  }
  // Many SDKs hold their events back until the page is left.
  await page.evaluate(() => {
    Object.defineProperty(document, 'visibilityState', { value: 'hidden', configurable: true })
    document.dispatchEvent(new Event('visibilitychange', { bubbles: true }))
    dispatchEvent(new PageTransitionEvent('pagehide'))
  })
  await page.waitForTimeout(Math.min(options.wait, 500))
  return { url: finalUrl, root, consent, sent: await traffic.collect() }
}
