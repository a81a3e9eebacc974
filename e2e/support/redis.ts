import { mkdtemp, rm } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { describe } from 'vitest'
import { findOnPath, startServer } from './processes.ts'
import { listen } from './servers.ts'

const MISSING = 'Redis was not found. Run `apt-get install redis-server`.'
const executable = findOnPath('redis-server')

/** `describe` for tests that need Redis: without it they skip, and under CI they fail. */
export function describeWithRedis(name, body) {
  if (executable) return describe(name, body)
  if (process.env.CI) throw new Error(MISSING)
  console.warn(`Skipping "${name}". ${MISSING}`)
  return describe.skip(name, body)
}

/** A Redis of the test's own, which it can freeze, kill and start again with its data. */
export async function startRedis() {
  const free = await listen(() => {})
  await free.close()
  const dir = await mkdtemp(join(tmpdir(), 'firsthand-redis-'))
  const args = ['--bind', '127.0.0.1', '--port', String(free.port), '--dir', dir, '--appendonly', 'yes']
  const start = () => startServer(executable, args, { ready: /Ready to accept connections/ })
  let server = await start()
  return {
    url: `redis://127.0.0.1:${free.port}`,
    freeze: () => server.child.kill('SIGSTOP'),
    thaw: () => server.child.kill('SIGCONT'),
    kill: () => server.close(),
    async revive() {
      server = await start()
    },
    async close() {
      await server.close()
      await rm(dir, { recursive: true })
    },
  }
}
