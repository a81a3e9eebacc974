import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { existsSync } from 'node:fs'
import { delimiter, join } from 'node:path'

/** PATH as it is outside the workspace, whose own Node and tools come first on it. */
export const systemPath = (process.env.PATH ?? '')
  .split(delimiter)
  .filter((folder) => !folder.includes('node_modules'))
  .join(delimiter)

export const findOnPath = (name) =>
  systemPath
    .split(delimiter)
    .map((folder) => join(folder, name))
    .find((path) => existsSync(path))

/** The machine's own Node, which may be as old as published code must run on. */
export const systemNode = findOnPath('node') ?? process.execPath

/** Starts a server, and waits until it prints its loopback URL, or whatever `ready` matches. */
export async function startServer(
  command,
  args,
  { env = {}, cwd, ready = /http:\/\/(127\.0\.0\.1|localhost):\d+/ } = {},
) {
  const child = spawn(command, args, { cwd, env: { ...process.env, NO_COLOR: '1', ...env } })
  const exited = once(child, 'exit')
  let output = ''
  const url = await new Promise((resolve, reject) => {
    for (const stream of [child.stdout, child.stderr]) {
      stream.on('data', (chunk) => {
        output += chunk
        const found = ready.exec(output)
        if (found) resolve(found[0])
      })
    }
    exited.then(() => reject(new Error(`${command} ended before it was ready:\n${output}`)), reject)
  })
  return {
    url,
    child,
    exited,
    output: () => output,
    async close() {
      child.kill('SIGKILL')
      await exited
    },
  }
}
