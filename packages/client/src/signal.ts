export interface Signal<Value> {
  subscribe: (listener: (value: Value) => void) => () => void
  emit: (value: Value) => void
}

/** A list of listeners. The browser reports one that throws, and the others still run. */
export function createSignal<Value = void>(): Signal<Value> {
  const target = new EventTarget()
  let latest: Value
  return {
    subscribe(listener) {
      const handle = (): void => listener(latest)
      target.addEventListener('change', handle)
      return () => target.removeEventListener('change', handle)
    },
    emit(value) {
      latest = value
      target.dispatchEvent(new Event('change'))
    },
  }
}
