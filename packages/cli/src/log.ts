import { Console } from 'node:console'

export type Level = 'quiet' | 'normal' | 'verbose'

/** Results go to standard output, and all else to standard error. */
export interface Log {
  level: Level
  result(this: void, text: string): void
  json(this: void, data: unknown): void
  error(this: void, text: string): void
  info(this: void, text: string): void
  detail(this: void, text: string): void
}

/** Pages and networks choose some of the text, and must not steer a terminal with it. */
const printable = (text: string): string => `${text.replace(/(?!\n)\p{Cc}/gu, ' ')}\n`

export const count = (amount: number, noun: string): string => `${amount} ${noun}${amount === 1 ? '' : 's'}`

export function createLog(level: Level): Log {
  const error = (text: string): void => void process.stderr.write(printable(text))
  const nothing = (): void => undefined
  return {
    level,
    result: (text) => void process.stdout.write(printable(text)),
    json: (data) => void process.stdout.write(`${JSON.stringify(data, undefined, 2)}\n`),
    error,
    info: level === 'quiet' ? nothing : error,
    detail: level === 'verbose' ? error : nothing,
  }
}

/** Keeps what a config or its hooks print out of the results, which other tools parse. */
export function divertConsole(level: Level): void {
  const diverted = new Console(process.stderr)
  for (const name of ['log', 'info', 'debug', 'warn', 'dir', 'table'] as const) {
    console[name] = level === 'quiet' ? () => undefined : diverted[name].bind(diverted)
  }
}
