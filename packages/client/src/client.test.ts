import { expect, it } from 'vitest'

it('can be imported where there is no DOM', async () => {
  expect(globalThis.window).toBeUndefined()
  expect((await import('./client.ts')).createClient).toBeTypeOf('function')
})
