export const EXIT = {
  ok: 0,
  /** The command ran, and what it found is a failure. */
  failed: 1,
  /** Bad arguments or files, or the command could not run. */
  unusable: 2,
  locked: 3,
} as const

/** Ends the command with a message for the user, and no stack. */
export class CommandError extends Error {
  override readonly name = 'CommandError'
  readonly exitCode: number

  constructor(message: string, options: { exitCode?: number; cause?: unknown } = {}) {
    super(message, { cause: options.cause })
    this.exitCode = options.exitCode ?? EXIT.unusable
  }
}

export const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error))

export const codeOf = (error: unknown): string | undefined =>
  (error as NodeJS.ErrnoException | undefined)?.code

const STOP_SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const

/** Calls the listener when the process is asked to stop, until the returned function is called. */
export function onStopSignal(listener: (signal: NodeJS.Signals) => void): () => void {
  for (const signal of STOP_SIGNALS) process.on(signal, listener)
  return () => STOP_SIGNALS.forEach((signal) => process.off(signal, listener))
}
