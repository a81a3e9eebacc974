import { trusted } from '../trusted-types.ts'
import { type Hook, type Hooks, type Scope, sendingHook } from './hook.ts'

const ELEMENT = /Element$/
const PARENT = /Element$|Document$|^ShadowRoot/
/** The elements that request a URL by themselves. Links are the visitor's to follow. */
const REQUESTING = /^(script|img|iframe|link|form|video|audio|source|track|embed|input|image)$/i
const URL_ATTRIBUTE = /^(src|href|action|poster|attributionsrc)$/i
const NOWHERE = 'about:blank'

/** Holds a script's original URL, for selectors to match. */
export const ORIGINAL_SRC = 'data-firsthand-src'

export function elementHooks(scope: Scope): Hooks {
  const { route, original, exempt, nonce } = scope
  const isProxied = (url: unknown): boolean => original(url) !== url
  const routed = (url: unknown): unknown => route(url) ?? NOWHERE

  function withNonce(element: HTMLElement): HTMLElement {
    if (nonce && element.localName === 'script') element.nonce = nonce
    return element
  }

  /** The value that an attribute, or the property of its name, really gets. */
  function attribute(value: unknown, element: HTMLElement, name: string): unknown {
    if (value == null || !REQUESTING.test(element.localName)) return value
    // The proxy rewrites scripts, so the vendor's hash no longer fits.
    if (name === 'integrity')
      return isProxied(element.getAttribute('src') ?? element.getAttribute('href')) ? '' : value
    if (name === 'srcdoc') return markup(value)
    if (name === 'srcset')
      return String(value as string).replace(/(https?:)?\/\/\S*[^\s,]/g, routed as () => string)
    if (!URL_ATTRIBUTE.test(name)) return value
    // Cross-domain linkers add parameters to the page's own forms.
    if (name === 'action') exempt(element.getAttribute(name) ?? '')
    withNonce(element)
    const url = routed(value)
    if (url === value) return value
    element.removeAttribute('integrity')
    if (element.localName === 'script') element.setAttribute(ORIGINAL_SRC, original(url) as string)
    return typeof value === 'string' ? url : trusted('createScriptURL', url as string)
  }

  function routeTag(tag: string, name: string): string {
    if (!REQUESTING.test(name)) return tag
    const changed = tag.replace(
      /(\s(\w+)\s*=\s*["']?)([^\s"'>]+)/g,
      (all, before: string, key: string, url) =>
        URL_ATTRIBUTE.test(key) ? before + (routed(url) as string) : all,
    )
    return (changed === tag ? tag : changed.replace(/\sintegrity=/i, ' data-integrity=')).replace(
      /^<script/i,
      (opening) => (nonce ? `${opening} nonce=${nonce} ` : opening),
    )
  }

  function markup(value: unknown): unknown {
    const html = String(value)
    const changed = html.replace(/<(\w+)[^<>]*/g, routeTag)
    if (changed === html) return value
    return typeof value === 'string' ? changed : trusted('createHTML', changed)
  }

  const property: Hook = { on: ELEMENT, get: original, set: attribute }
  const html: Hook = { on: PARENT, set: markup }
  const writer: Hook = { on: /Element$|Document$|^Range/, call: (args, proceed) => proceed(args.map(markup)) }
  const setter = (valueIndex: number): Hook =>
    sendingHook(scope, ELEMENT, valueIndex, (args, proceed, element) => {
      args[valueIndex] &&= attribute(args[valueIndex], element, String(args[valueIndex - 1]).toLowerCase())
      return proceed(args)
    })
  const creator: Hook = { on: PARENT, call: (args, proceed) => withNonce(proceed(args) as HTMLElement) }
  const finder: Hook = {
    on: PARENT,
    call: ([selector], proceed) =>
      proceed([
        String(selector).replace(/\[src([*^$]?=("[^"]*"|'[^']*'|[\w-]+)\])/g, `:is($&,[${ORIGINAL_SRC}$1)`),
      ]),
  }

  return {
    src: property,
    srcset: property,
    srcdoc: property,
    href: property,
    action: property,
    poster: property,
    attributionSrc: property,
    integrity: property,
    innerHTML: html,
    outerHTML: html,
    write: writer,
    writeln: writer,
    insertAdjacentHTML: writer,
    createContextualFragment: writer,
    setAttribute: setter(1),
    setAttributeNS: setter(2),
    getAttribute: { on: ELEMENT, call: (args, proceed) => original(proceed(args)) },
    createElement: creator,
    querySelector: finder,
    querySelectorAll: finder,
    Audio: { on: /^Window/, call: (args, proceed) => proceed(args.map(routed)) },
  }
}
