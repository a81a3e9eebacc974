import { expect, it } from 'vitest'
import { WATCHED_PROPERTIES } from '../../../core/src/rewrite/watched-names.ts'
import { hooksFor } from './runtime.ts'

it('has a hook for each name that the rewriter watches, and no other', () => {
  expect(new Set(hooksFor({ vendor: { hardware: true } }).keys())).toEqual(WATCHED_PROPERTIES)
})
