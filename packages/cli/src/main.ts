import { codeOf } from './exit.ts'
import { run } from './program.ts'

const streams = [process.stdout, process.stderr]
for (const stream of streams) {
  stream.on('error', (error) => {
    // A reader such as `head` may leave early.
    if (codeOf(error) !== 'EPIPE') throw error
  })
}

const exitCode = await run(process.argv.slice(2))
// A config may have opened connections that would keep the process alive.
await Promise.all(streams.map((stream) => new Promise((resolve) => stream.write('', resolve))))
process.exit(exitCode)
