import { existsSync } from 'node:fs'
import { readFile } from 'node:fs/promises'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { script } from './answer.ts'

/** A file of a vendor's real SDK, if its npm package is installed beside this one or in the project. */
export async function installedScript(name: string, file: string): Promise<Response | undefined> {
  const folders = [import.meta.url, join(process.cwd(), 'package.json')].flatMap(
    (from) => createRequire(from).resolve.paths(name) ?? [],
  )
  const path = folders.map((folder) => join(folder, name, file)).find((each) => existsSync(each))
  return path === undefined ? undefined : script(await readFile(path, 'utf8'))
}
