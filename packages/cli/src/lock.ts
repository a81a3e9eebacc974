import { createHash, randomUUID } from 'node:crypto'
import * as fs from 'node:fs'
import { hostname } from 'node:os'
import { dirname, resolve } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { codeOf, CommandError, EXIT } from './exit.ts'

export interface Lock {
  /** Records where the holder listens. */
  setUrl(url: string): void
  release(): void
}

interface Holder {
  format: 1
  pid: number
  /** A PID means something only on its own machine, or in its own container. */
  host: string
  command: string
  folder: string
  url?: string
  startedAt: string
}

/** A lock file as it was found. `age` is the time since it was last refreshed, in milliseconds. */
interface Found {
  text: string
  age: number
  holder: Holder | undefined
}

const REFRESH_INTERVAL = 30_000
const MAX_AGE = { local: 24 * 60 * 60 * 1000, remote: 4 * REFRESH_INTERVAL, unreadable: 2000 }
const RETRY_DELAY = 20

export function isAlive(pid: number): boolean {
  try {
    return process.kill(pid, 0)
  } catch (error) {
    // The process is there, and is another user's.
    return codeOf(error) === 'EPERM'
  }
}

function parseHolder(text: string): Holder | undefined {
  try {
    const holder = JSON.parse(text) as Holder
    return Number.isInteger(holder.pid) && holder.pid > 0 ? holder : undefined
  } catch {
    return undefined
  }
}

function inspect(path: string): Found | undefined {
  try {
    const text = fs.readFileSync(path, 'utf8')
    return { text, age: Date.now() - fs.statSync(path).mtimeMs, holder: parseHolder(text) }
  } catch (error) {
    if (codeOf(error) === 'ENOENT') return undefined
    throw error
  }
}

function isAbandoned({ holder, age }: Found): boolean {
  if (!holder) return Math.abs(age) > MAX_AGE.unreadable
  if (holder.host !== hostname()) return age > MAX_AGE.remote
  // A restarted container gives its process the PID that the dead one had.
  return age > MAX_AGE.local || holder.pid === process.pid || !isAlive(holder.pid)
}

/** Writes a draft and hands it to `place`, so that no reader ever sees half a file. */
function withDraft(path: string, text: string, place: (draft: string, path: string) => void): void {
  const draft = `${path}.${randomUUID()}`
  fs.writeFileSync(draft, text)
  try {
    place(draft, path)
  } finally {
    fs.rmSync(draft, { force: true })
  }
}

function createIfAbsent(path: string, text: string): boolean {
  fs.mkdirSync(dirname(path), { recursive: true })
  try {
    try {
      withDraft(path, text, fs.linkSync)
    } catch {
      // Also for file systems without hard links. There, a reader may find the file empty for a moment.
      fs.writeFileSync(path, text, { flag: 'wx' })
    }
    return true
  } catch (error) {
    if (codeOf(error) === 'EEXIST') return false
    throw error
  }
}

/** Takes the file, or gives its live holder. */
async function take(path: string, text: string): Promise<Holder | undefined> {
  while (!createIfAbsent(path, text)) {
    const found = inspect(path)
    if (found && isAbandoned(found)) {
      // Several runs may find it abandoned. Only the one that holds a claim on this very text replaces it.
      const claim = `${path}.${createHash('sha256').update(found.text).digest('hex').slice(0, 8)}`
      if (!(await take(claim, text))) {
        const unchanged = inspect(path)?.text === found.text
        if (unchanged) withDraft(path, text, fs.renameSync)
        fs.rmSync(claim, { force: true })
        if (unchanged) return undefined
      }
    } else if (found?.holder) {
      return found.holder
    }
    await sleep(RETRY_DELAY)
  }
  return undefined
}

function refusal({ pid, host, command, folder, url, startedAt }: Holder): CommandError {
  const stop = process.platform === 'win32' ? `taskkill /PID ${pid} /F` : `kill ${pid}`
  const lines = [
    'Another run of firsthand is using this folder.',
    `  PID:      ${pid}`,
    `  Command:  firsthand ${command}`,
    `  Folder:   ${folder}`,
    ...(url ? [`  URL:      ${url}`] : []),
    `  Started:  ${startedAt}`,
    `Stop it with \`${stop}\`${host === hostname() ? '' : ` on ${host}`}, or set FIRSTHAND_IGNORE_LOCK=1 to run beside it.`,
  ]
  return new CommandError(lines.join('\n'), { exitCode: EXIT.locked })
}

export const NO_LOCK: Lock = { setUrl() {}, release() {} }

/** Keeps other runs off a folder. The file lies beside the folder, so that cleaning that leaves it alone. */
export async function acquireLock(dir: string, command: string, warn: (text: string) => void): Promise<Lock> {
  if (/^(?:1|true)$/i.test(process.env.FIRSTHAND_IGNORE_LOCK?.trim() ?? '')) return NO_LOCK
  const folder = fs.existsSync(dir) ? fs.realpathSync(dir) : resolve(dir)
  const path = `${folder}.lock`
  const startedAt = new Date().toISOString()
  const own: Holder = { format: 1, pid: process.pid, host: hostname(), command, folder, startedAt }
  let text = JSON.stringify(own)

  const other = await take(path, text)
  if (other) throw refusal(other)

  const isOwn = (): boolean => inspect(path)?.text === text
  function refresh(): void {
    try {
      // The folder's parent may have been cleaned too.
      if (isOwn() || createIfAbsent(path, text)) return fs.utimesSync(path, new Date(), new Date())
      warn(`Another run has taken over ${path}.`)
      clearInterval(timer)
    } catch (error) {
      warn(`${path} could not be refreshed (${codeOf(error)}).`)
    }
  }
  function release(): void {
    clearInterval(timer)
    process.off('exit', release)
    if (isOwn()) fs.rmSync(path, { force: true })
  }
  const timer = setInterval(refresh, REFRESH_INTERVAL).unref()
  process.on('exit', release)

  return {
    release,
    setUrl(url) {
      if (!isOwn()) return
      text = JSON.stringify({ ...own, url })
      withDraft(path, text, fs.renameSync)
    },
  }
}
