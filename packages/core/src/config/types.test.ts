import { spawnSync } from 'node:child_process'
import { fileURLToPath } from 'node:url'
import { expect, test } from 'vitest'

test('the types take right configs and calls, and reject wrong ones', () => {
  const project = fileURLToPath(new URL('fixtures/tsconfig.json', import.meta.url))
  const tsc = fileURLToPath(import.meta.resolve('typescript/bin/tsc'))
  const { stdout, status } = spawnSync(process.execPath, [tsc, '-p', project], { encoding: 'utf8' })
  expect({ stdout, status }).toEqual({ stdout: '', status: 0 })
})
