import { describe, expect, it } from 'vitest'
import { mergeVisitor } from './merge-visitor.ts'

const current = Object.freeze({
  email: 'a@b.test',
  custom_properties: Object.freeze({ plan: 'pro', seats: 3 }),
})

describe('mergeVisitor', () => {
  it.each(['c@d.test', 0, false])('sets the value %j at both levels', (value) => {
    expect(mergeVisitor(current, { email: value, custom_properties: { plan: value } })).toEqual({
      email: value,
      custom_properties: { plan: value, seats: 3 },
    })
  })

  it.each([undefined, ''])('keeps a top-level field for %j', (value) => {
    expect(mergeVisitor(current, { email: value, name: value, custom_properties: value })).toStrictEqual({
      ...current,
    })
  })

  it('clears a top-level field for null', () => {
    expect(mergeVisitor(current, { email: null })).toStrictEqual({
      custom_properties: { plan: 'pro', seats: 3 },
    })
    expect(mergeVisitor(current, { custom_properties: null })).toStrictEqual({ email: 'a@b.test' })
  })

  it.each([null, undefined, ''])('keeps a custom property for %j', (value) => {
    expect(mergeVisitor(current, { custom_properties: { plan: value, other: value } })).toStrictEqual({
      ...current,
    })
  })

  it('starts from nothing', () => {
    expect(mergeVisitor(undefined, { name: 'A', custom_properties: { a: 1 } })).toEqual({
      name: 'A',
      custom_properties: { a: 1 },
    })
  })

  it('lets no patch reach a prototype', () => {
    const merged = mergeVisitor(
      {},
      JSON.parse('{"__proto__":{"admin":1},"custom_properties":{"__proto__":{"admin":1}}}'),
    )
    expect(merged.admin).toBeUndefined()
    expect(JSON.stringify(merged)).toBe('{"custom_properties":{}}')
  })

  it('refuses a patch of the wrong shape', () => {
    expect(() => mergeVisitor(current, [])).toThrow('must be an object')
    expect(() => mergeVisitor(current, { custom_properties: 'pro' })).toThrow(
      '`custom_properties` must be an object',
    )
  })
})
