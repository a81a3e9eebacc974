// Runs `next dev` with stand-ins for the vendors, so that it needs no account and no network.
import { spawn } from 'node:child_process'
import { createRequire } from 'node:module'
import { createStandIns } from '@firsthand/testing'

const vendors = await createStandIns().listen()
const next = createRequire(import.meta.url).resolve('next/dist/bin/next')

// Loopback only: the inspector shows what visitors sent.
const server = spawn(process.execPath, [next, 'dev', '--hostname', '127.0.0.1', ...process.argv.slice(2)], {
  stdio: 'inherit',
  env: {
    FIRSTHAND_VIA: vendors.url,
    GOOGLE_MAPS_KEY: 'stand-in',
    ...process.env,
    NEXT_TELEMETRY_DISABLED: '1',
    // Next's overlay asks the registry for the latest version.
    npm_config_registry: `${vendors.url}/registry.invalid/`,
  },
})
for (const signal of ['SIGINT', 'SIGTERM'] as const) process.on(signal, () => server.kill(signal))
server.on('exit', (code) => process.exit(code ?? 0))
