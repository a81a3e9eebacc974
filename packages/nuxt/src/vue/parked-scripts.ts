/** The type of a script tag that the browser leaves alone. */
export const PARKED = 'firsthand/parked'

/** Runs the parked tags, in order. Under `strict-dynamic`, the app may add scripts that the page may not hold. */
export async function runParkedScripts(): Promise<void> {
  const parked = [...document.querySelectorAll(`head > script[type="${PARKED}"]`)]
  const runs = parked.map((tag) => {
    const script = document.createElement('script')
    for (const { name, value } of tag.attributes) if (name !== 'type') script.setAttribute(name, value)
    script.async = false
    tag.replaceWith(script)
    // The composables report a client that is missing.
    return new Promise((resolve) => (script.onload = script.onerror = resolve))
  })
  await Promise.all(runs)
}
