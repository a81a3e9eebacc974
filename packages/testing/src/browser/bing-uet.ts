// The page must construct `UET` once bat.js has run. This one goes on filling the queue that it is given.
function UET({ q }: { q: unknown[] }): unknown[] {
  return q
}

Object.assign(window, { UET })

export {}
