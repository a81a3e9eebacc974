import { readFileSync } from 'node:fs'
import { codeOf, CommandError, messageOf } from '../exit.ts'

const CAUSES: Record<string, string> = {
  ENOENT: 'there is no such file',
  EISDIR: 'it is a folder',
  EACCES: 'permission is denied',
}

/** `<file>:<line>:<column>` for an offset into a file's text. */
export function positionOf(file: string, text: string, offset: number): string {
  const lines = text.slice(0, offset).split('\n')
  return `${file}:${lines.length}:${(lines.at(-1) ?? '').length + 1}`
}

/** These files start with ASCII, so a zero byte tells UTF-16 even with no byte-order mark. */
function encodingOf([first, second]: Uint8Array): string {
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) return 'utf-16le'
  if ((first === 0xfe && second === 0xff) || (first === 0 && second)) return 'utf-16be'
  return 'utf-8'
}

/** A file's text, however an editor saved it: with no byte-order mark, and with "\n" between lines. */
export function readText(file: string): string {
  let bytes: Uint8Array
  try {
    bytes = readFileSync(file)
  } catch (error) {
    throw new CommandError(`${file} cannot be read: ${CAUSES[codeOf(error) ?? ''] ?? messageOf(error)}.`)
  }
  const encoding = encodingOf(bytes)
  // Files that were joined have a mark at each seam, and DOS tools end a file with Ctrl-Z.
  const text = new TextDecoder(encoding)
    .decode(bytes)
    .replace(/\r+\n?/g, (breaks) => (breaks.endsWith('\n') ? '\n' : '\n'.repeat(breaks.length)))
    .replace(/^\uFEFF+/gm, '')
    .replace(/\cZ\s*$/, '')
  try {
    if (!new TextDecoder(encoding, { fatal: true }).decode(bytes).includes('\0')) return text
  } catch {
    // The lenient decoding above shows where.
  }
  const position = positionOf(file, text, text.replaceAll('\0', '\uFFFD').indexOf('\uFFFD'))
  throw new CommandError(`${position}: this is not ${encoding.toUpperCase()} text. Save the file as UTF-8.`)
}
