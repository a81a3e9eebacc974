const MINUTES = /^[+-]?\d{1,9}(?:\.\d+)?$/
const CLOCK_OFFSET = /^((?:GMT|UTC)?[+-])(\d\d?):(\d\d)$/
const STEP_MINUTES = 180

const roundMinutes = (minutes: number): number => Math.round(minutes / STEP_MINUTES) * STEP_MINUTES

export function firstLanguage(text: string): string {
  const end = text.search(/[,;|]/)
  return end === -1 ? text : text.slice(0, end).trim()
}

/** Rounds minutes, or `+05:45`, to three hours. Both sides of UTC round alike, as vendors differ on the sign. */
export function roundOffset(text: string): string {
  if (MINUTES.test(text)) {
    const minutes = Number(text)
    return String(Math.sign(minutes) * roundMinutes(Math.abs(minutes)))
  }
  const clock = CLOCK_OFFSET.exec(text)
  if (!clock) return text
  const hours = roundMinutes(Number(clock[2]) * 60 + Number(clock[3])) / 60
  return `${clock[1]}${String(hours).padStart(2, '0')}:00`
}

export function hideTimezone(text: string): string {
  return text === '' || MINUTES.test(text) || CLOCK_OFFSET.test(text) ? roundOffset(text) : 'UTC'
}
