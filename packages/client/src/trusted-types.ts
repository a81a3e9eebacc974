type Sink = 'createHTML' | 'createScriptURL'
type Policy = Record<Sink, (text: string) => string>

declare const trustedTypes: { createPolicy(name: string, rules: Policy): Policy }

const plain: Policy = { createHTML: (html) => html, createScriptURL: (url) => url }
let policy: Policy | undefined

/** Text in the form that a page which enforces Trusted Types accepts. */
export function trusted(sink: Sink, text: string): string {
  try {
    policy ??= trustedTypes.createPolicy('firsthand', plain)
  } catch {
    // The browser has no Trusted Types, or the page's CSP does not list the policy and says so itself.
    policy = plain
  }
  return policy[sink](text)
}
