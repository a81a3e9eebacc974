import { expect, it } from 'vitest'
import { resolvePrivacy } from './index.ts'

const on = (flags) => Object.keys(flags).filter((flag) => flags[flag])

it('turns all six flags on when nothing is said', () => {
  expect(on(resolvePrivacy(undefined))).toEqual([
    'ip',
    'userAgent',
    'language',
    'screen',
    'timezone',
    'hardware',
  ])
})

it('lets a boolean replace earlier settings and an object override single flags', () => {
  expect(on(resolvePrivacy({ ip: true }, false))).toEqual([])
  expect(on(resolvePrivacy(false, { ip: true, screen: true }, { ip: false, language: undefined }))).toEqual([
    'screen',
  ])
})
