import type { Consent } from '../consent.ts'
import type { Router, Sender } from './router.ts'

/** What the hooks of one running script work with. */
export interface Scope extends Sender, Omit<Router, 'senderAt'> {
  consent: Consent
  nonce: string
}

/** Stands between a script and a function. `proceed` runs the function, on another receiver if given one. */
export type Interceptor<Self = never> = (
  args: unknown[],
  proceed: (args: unknown[], self?: unknown) => unknown,
  self: Self,
) => unknown

/** What happens when a rewritten script uses a property of a browser object. */
export interface Hook {
  /** Matches the objects' `Symbol.toStringTag`, which holds across frames and for prototypes. */
  on: RegExp
  get?: (value: unknown) => unknown
  set?: (value: unknown, owner: never, name: string) => unknown
  call?: Interceptor
}

export type Hooks = Record<string, Hook>

/** The object behind each view, since a method called through a view gets the view as `this`. */
export const viewed = /* @__PURE__ */ new WeakMap<object, object>()

/** A proxy keeps the function's name, prototype, constants and native look. */
export function intercept(target: unknown, interceptor: Interceptor): unknown {
  if (typeof target !== 'function') return target
  return new Proxy(target, {
    apply(_target, receiver: object, args) {
      const self = viewed.get(receiver) ?? receiver
      return interceptor(args, (given, other = self) => Reflect.apply(target, other, given), self as never)
    },
    construct: (_target, args, subclass) =>
      interceptor(args, (given) => Reflect.construct(target, given, subclass), undefined as never) as object,
  })
}
