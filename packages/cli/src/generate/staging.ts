import { createHash, randomUUID } from 'node:crypto'
import { rename, rm, writeFile } from 'node:fs/promises'
import { join } from 'node:path'
import { type Save, type SavedFile, toIntegrity } from '@firsthand/server/internal'

/** Static hosts take a file's type from its name. Any other type is named by its subtype. */
const EXTENSIONS: Record<string, string> = {
  javascript: 'js',
  jpeg: 'jpg',
  quicktime: 'mov',
  mp2t: 'ts',
  'iso.segment': 'm4s',
  'vnd.apple.mpegurl': 'm3u8',
}

function extensionOf(type: string): string {
  const subtype = /\/([^;\s]+)/.exec(type)?.[1] ?? 'bin'
  return EXTENSIONS[subtype] ?? subtype.replace(/\W/g, '')
}

/** Saves into the staging folder, and notes each file in `files`. A video is never held in memory. */
export function saveInto(staging: string, files: Record<string, SavedFile>): Save {
  return async (stem, type, body) => {
    const hash = createHash('sha256')
    let bytes = 0
    async function* measured(): AsyncIterable<Uint8Array | string> {
      for await (const chunk of typeof body === 'string' || body instanceof Uint8Array ? [body] : body) {
        hash.update(chunk)
        bytes += Buffer.byteLength(chunk)
        yield chunk
      }
    }
    const draft = join(staging, randomUUID())
    try {
      await writeFile(draft, measured())
      const hex = hash.digest('hex')
      const path = `${stem}.${hex.slice(0, 16)}.${extensionOf(type)}`
      await rename(draft, join(staging, path))
      files[path] = { type, bytes, integrity: toIntegrity(hex) }
      return path
    } catch (error) {
      await rm(draft, { force: true })
      throw error
    }
  }
}
