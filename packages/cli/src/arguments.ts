import { InvalidArgumentError } from 'commander'

export function wholeNumber(least: number, most: number): (text: string) => number {
  return (text) => {
    const value = /^\s*\d+\s*$/.test(text) ? Number(text) : Number.NaN
    if (value >= least && value <= most) return value
    throw new InvalidArgumentError(`Use a whole number from ${least} to ${most}.`)
  }
}

export const collect = (value: string, earlier: string[] = []): string[] => [...earlier, value]

/** `a=1`, or `a=1&b=2` as in a URL's query. A plus sign stays, since times hold one. */
export function collectParams(text: string, earlier: Record<string, string> = {}): Record<string, string> {
  if (!text.split('&').every((pair) => /^[^=]+=/.test(pair))) {
    throw new InvalidArgumentError('Use name=value, or several joined by "&".')
  }
  return { ...earlier, ...Object.fromEntries(new URLSearchParams(text.replaceAll('+', '%2B'))) }
}

/** A page's URL, with or without its scheme. */
export function pageUrl(text: string): URL {
  const scheme = /^(?:localhost|127\.0\.0\.1|\[::1\])(?:[:/]|$)/.test(text) ? 'http' : 'https'
  const address = text.includes('://') ? text : `${scheme}://${text}`
  if (/^https?:/i.test(address) && URL.canParse(address)) return new URL(address)
  throw new InvalidArgumentError('Use the http or https URL of a page.')
}
