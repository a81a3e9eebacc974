// Written out because `Intl` differs between runtimes and their versions, and a page that is
// rendered twice must give the same bytes.

const MONTHS = ['Jan', 'Feb', 'Mar', 'Apr', 'May', 'Jun', 'Jul', 'Aug', 'Sep', 'Oct', 'Nov', 'Dec']

export const formatDay = (date: Date): string =>
  `${MONTHS[date.getUTCMonth()]} ${date.getUTCDate()}, ${date.getUTCFullYear()}`

export function formatTime(date: Date): string {
  const hours = date.getUTCHours()
  const minutes = String(date.getUTCMinutes()).padStart(2, '0')
  return `${hours % 12 || 12}:${minutes} ${hours < 12 ? 'AM' : 'PM'} UTC`
}

const UNITS: [size: number, letter: string][] = [
  [1e9, 'B'],
  [1e6, 'M'],
  [1e3, 'K'],
]

/** 307,574 is "307.5K": the networks round down. */
export function formatCount(count: number): string {
  const unit = UNITS.find(([size]) => count >= size)
  return unit ? `${Math.floor(count / (unit[0] / 10)) / 10}${unit[1]}` : String(count)
}

export const plural = (count: number, one: string, many: string): string => (count === 1 ? one : many)
