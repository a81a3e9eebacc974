import { existsSync } from 'node:fs'
import { createRequire } from 'node:module'
import { delimiter, join } from 'node:path'
import type { Browser, BrowserType } from 'playwright-core'
import { codeOf, CommandError, messageOf } from '../exit.ts'

const COMMANDS = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'microsoft-edge']

/** The site's own copy comes first, since the command may run from `npx`'s cache. */
function loadPlaywright(): BrowserType {
  for (const from of [join(process.cwd(), 'package.json'), import.meta.url]) {
    try {
      return (createRequire(from)('playwright-core') as { chromium: BrowserType }).chromium
    } catch (error) {
      if (codeOf(error) !== 'MODULE_NOT_FOUND') throw error
    }
  }
  throw new CommandError('The audit needs playwright-core. Run `npm install --save-dev playwright-core`.')
}

function findInstalled(chromium: BrowserType): string | undefined {
  const folders = (process.env.PATH ?? '').split(delimiter)
  const onPath = COMMANDS.flatMap((name) => folders.map((folder) => join(folder, name)))
  return [...onPath, chromium.executablePath()].find((path) => existsSync(path))
}

export async function launchBrowser(named: string | undefined, args: string[]): Promise<Browser> {
  const chromium = loadPlaywright()
  const executablePath = named || process.env.CHROMIUM_PATH || findInstalled(chromium)
  try {
    return await chromium.launch({
      // Playwright knows where macOS and Windows keep Chrome.
      ...(executablePath ? { executablePath } : { channel: 'chrome' }),
      // Several SDKs stay silent under `navigator.webdriver`, and would pass unseen.
      args: ['--disable-blink-features=AutomationControlled', ...args],
    })
  } catch (error) {
    const [cause] = messageOf(error).replace('browserType.launch: ', '').split('\n')
    const mend = 'Install Chromium or Chrome, or give its path with --chromium.'
    throw new CommandError(`Chromium did not start: ${cause}\n${mend}`, { cause: error })
  }
}
