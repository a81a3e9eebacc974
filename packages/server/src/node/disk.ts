import { randomUUID } from 'node:crypto'
import { mkdir, open, readdir, readFile, rename, rm, stat, utimes } from 'node:fs/promises'
import { dirname, join, resolve } from 'node:path'
import { createStorage, type Storage } from 'unstorage'

const SWEEP_INTERVAL = 6 * 60 * 60 * 1000
const TEN_YEARS = 10 * 365 * 24 * 60 * 60

const isMissing = (error: unknown): boolean => (error as NodeJS.ErrnoException).code === 'ENOENT'

/** A write lands whole or not at all, so a crash or a full disk keeps the value before it. */
async function writeWhole(path: string, value: string, expires: Date): Promise<void> {
  const draft = `${path}.${randomUUID()}.draft`
  await mkdir(dirname(path), { recursive: true, mode: 0o700 })
  try {
    const file = await open(draft, 'w', 0o600)
    await file
      .writeFile(value)
      .then(() => file.datasync())
      .finally(() => file.close())
    await utimes(draft, expires, expires)
    await rename(draft, path)
  } catch (error) {
    await rm(draft, { force: true })
    throw error
  }
}

async function files(folder: string): Promise<string[]> {
  const entries = await readdir(folder, { withFileTypes: true }).catch((error: unknown) => {
    if (isMissing(error)) return []
    throw error
  })
  return entries.filter((entry) => entry.isFile()).map((entry) => entry.name)
}

/**
 * Removes expired files, which nobody may ever read again. A file's time says when it expires, but
 * copying a folder resets that, so the record's own `expires` has the last word.
 */
async function sweep(folder: string): Promise<void> {
  for (const name of await files(folder)) {
    const path = join(folder, name)
    const age = Date.now() - (await stat(path)).mtimeMs
    if (age < 0) continue
    const gone = name.endsWith('.draft')
      ? age > SWEEP_INTERVAL
      : Number(/"expires":(\d+)/.exec(await readFile(path, 'utf8'))?.[1]) < Date.now()
    if (gone) await rm(path, { force: true })
  }
}

/** One file for each key. unstorage's own file drivers write in place and never expire anything. */
export function diskStorage(dataDir: string): Storage {
  const folder = resolve(dataDir, 'records')
  const pathOf = (key: string): string => join(folder, encodeURIComponent(key))
  const read = (key: string): Promise<string | null> =>
    readFile(pathOf(key), 'utf8').catch((error: unknown) => {
      if (isMissing(error)) return null
      throw error
    })
  let nextSweep = 0

  return createStorage({
    driver: {
      name: 'firsthand-disk',
      getItem: read,
      hasItem: async (key) => (await read(key)) !== null,
      getKeys: async () =>
        (await files(folder)).filter((name) => !name.endsWith('.draft')).map(decodeURIComponent),
      removeItem: (key) => rm(pathOf(key), { force: true }),
      async setItem(key, value, { ttl = TEN_YEARS }: { ttl?: number }) {
        await writeWhole(pathOf(key), value, new Date(Date.now() + ttl * 1000))
        if (Date.now() < nextSweep) return
        nextSweep = Date.now() + SWEEP_INTERVAL
        // A sweep that trips over a file being replaced is made up for by the next one.
        sweep(folder).catch(() => undefined)
      },
    },
  })
}
