import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { existsSync, mkdtempSync, rmSync, symlinkSync } from 'node:fs'
import { createRequire } from 'node:module'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { stripVTControlCharacters } from 'node:util'

export const example = fileURLToPath(new URL('../../apps/next', import.meta.url))

const bin = createRequire(join(example, 'package.json')).resolve('next/dist/bin/next')

function run(args, cwd, env) {
  // Next picks its own mode, and the test runner's would mislead it.
  const { NODE_ENV: _mode, ...inherited } = process.env
  const child = spawn(process.execPath, args, {
    cwd,
    env: { ...inherited, NEXT_TELEMETRY_DISABLED: '1', ...env },
  })
  let text = ''
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (chunk) => (text += chunk))
  return { child, ended: once(child, 'close'), output: () => stripVTControlCharacters(text) }
}

/** The folder of an app in `e2e/fixtures`. It borrows the example's packages. */
export function nextFixture(name) {
  const dir = fileURLToPath(new URL(`../fixtures/${name}`, import.meta.url))
  const modules = join(dir, 'node_modules')
  if (!existsSync(modules)) symlinkSync(join(example, 'node_modules'), modules, 'junction')
  return dir
}

export async function buildNext(dir, env = {}) {
  const { ended, output } = run([bin, 'build'], dir, env)
  const [code] = await ended
  return { code, output: output() }
}

/** Runs the example's production build on a free loopback port, or with `dev` its development server. */
export async function startNext({ via, dir = example, dev = false, base = '', env = {} }) {
  if (!dev && !existsSync(join(dir, '.next/BUILD_ID')))
    throw new Error(`${dir} is not built. Run \`npm test\`.`)
  const dataDir = mkdtempSync(join(tmpdir(), 'firsthand-next-'))
  const args = dev ? ['dev.ts'] : [bin, 'start', '--hostname', '127.0.0.1']
  const { child, ended, output } = run([...args, '--port', '0'], dir, {
    FIRSTHAND_VIA: via,
    FIRSTHAND_DATA_DIR: dataDir,
    ...env,
  })

  async function close() {
    child.kill()
    await ended
    rmSync(dataDir, { recursive: true, force: true })
  }

  try {
    const url = await new Promise((resolve, reject) => {
      child.stdout.on('data', () => {
        const found = /http:\/\/127\.0\.0\.1:\d+(?=\s)/.exec(output())
        if (found) resolve(found[0])
      })
      void ended.then(() => reject(new Error('Next ended before it was ready.')))
    })
    // Next listens before it has loaded any of the site's code.
    const response = await fetch(`${url}${base}/_scripts/assets/client.js`)
    await response.arrayBuffer()
    if (!response.ok) throw new Error(`The route handler answered ${response.status}.`)
    return { url, close, output }
  } catch (error) {
    await close()
    throw new Error(`${error.message}\n${output()}`, { cause: error })
  }
}
