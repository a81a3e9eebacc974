import type { AddressInfo } from 'node:net'
import { parseArgs } from 'node:util'
import { createDemo } from './demo.ts'

function fail(message: string): never {
  console.error(message)
  process.exit(1)
}

function readFlags(): { real: boolean; port: string } {
  try {
    return parseArgs({
      options: {
        real: { type: 'boolean', default: false },
        port: { type: 'string', default: process.env.PORT ?? '3000' },
      },
    }).values
  } catch (error) {
    return fail(`${(error as Error).message}\nUsage: npm start -- [--real] [--port <number>]`)
  }
}

const { real, port } = readFlags()
if (!/^\d+$/.test(port) || Number(port) > 65_535) fail(`"${port}" is not a port. Use a number up to 65535.`)
if (real && !(process.env.POSTHOG_KEY && process.env.CLARITY_ID)) {
  fail('With --real, set POSTHOG_KEY and CLARITY_ID to projects of your own.')
}

// The first page shows the inspector, which is absent in production.
process.env.NODE_ENV = 'development'
const { app } = await createDemo({ real })
// Loopback only: the inspector shows what visitors sent.
const server = app.listen(Number(port), '127.0.0.1', (error) => {
  if (error) fail(`Port ${port} cannot be used (${error.message}). Choose another: npm start -- --port 3001`)
  console.log(`The Firsthand demo is at http://localhost:${(server.address() as AddressInfo).port}`)
})
