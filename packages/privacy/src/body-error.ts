/** Thrown when a payload cannot be scrubbed. Its message never quotes the payload. */
export class BodyError extends Error {
  override readonly name = 'BodyError'
  readonly code: 'unreadable' | 'too-large' | 'too-deep'

  constructor(code: BodyError['code'], message: string, options?: ErrorOptions) {
    super(message, options)
    this.code = code
  }
}
