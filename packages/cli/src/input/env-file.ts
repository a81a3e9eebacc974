import { existsSync, statSync } from 'node:fs'
import { parse } from 'dotenv'
import { CommandError } from '../exit.ts'
import { positionOf, readText } from './text-file.ts'

/** A blank line, a comment, or a name with a value, which may span lines inside quotes. */
const STATEMENT =
  /[^\S\n]*(?:(?:export[^\S\n]+)?[\w.-]+(?:[^\S\n]*=|:(?=\s))[^\S\n]*(?:(["'`])(?:\\\1|(?!\1)[^])*\1[^\S\n]*(?:#.*)?|(?![\s"'`‘“]).*)?|#.*)?(?:\n|$)/y

/** dotenv skips what it cannot read, which would show only later, as a missing ID. */
function check(file: string, text: string): void {
  for (let offset = 0; offset < text.length; offset = STATEMENT.lastIndex) {
    STATEMENT.lastIndex = offset
    if (STATEMENT.test(text)) continue
    // The line itself may hold a secret.
    const [start, quote] = /^[^\n=]*=[^\S\n]*(["'`‘“])/.exec(text.slice(offset)) ?? []
    const position = positionOf(file, text, offset + (start ? start.length - 1 : 0))
    if (!quote) throw new CommandError(`${position}: expected NAME=value, or a comment that starts with "#".`)
    throw new CommandError(`${position}: a quoted value must stand whole between two straight quotes.`)
  }
}

/** Adds a file's variables to the environment, whose own values win. Only a named file must exist. */
export function loadEnvFile(named: string | undefined): void {
  const file = named ?? '.env'
  // Python's tools often make a folder of this name.
  if (!named && !(existsSync(file) && !statSync(file).isDirectory())) return
  const text = readText(file)
  check(file, text)
  for (const [name, value] of Object.entries(parse(text))) process.env[name] ??= value
}
