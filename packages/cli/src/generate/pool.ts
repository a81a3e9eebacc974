import { type ChildProcess, fork } from 'node:child_process'
import type { GenerateReport } from '@firsthand/core'
import PQueue from 'p-queue'
import { CommandError } from '../exit.ts'
import { count, type Log } from '../log.ts'
import type { FromWorker, Item, Result, ToWorker, WorkerSetup } from './messages.ts'

type Figures = GenerateReport['workers'][number]

export interface PoolOptions {
  workers: number
  perHost: number
  setup: WorkerSetup
  log: Log
  onResult(result: Result): void
}

interface Batch {
  items: Item[]
  /** How many workers have died with these items. */
  deaths: number
}

/** The build puts the worker beside this code. */
const WORKER = new URL('worker.js', import.meta.url)
/** Enough to keep a worker's slots full, and small enough to share the end of a run evenly. */
const ROUNDS_PER_BATCH = 4
const MAX_DEATHS = 3

function toBatches(items: Item[], size: number, deaths: number): Batch[] {
  return Array.from({ length: Math.ceil(items.length / size) }, (_, index) => ({
    items: items.slice(index * size, (index + 1) * size),
    deaths,
  }))
}

/** Shares the items among processes, and gives the figures of each. Every item gets exactly one result. */
export async function runPool(items: Item[], options: PoolOptions): Promise<Figures[]> {
  if (items.length === 0) return []
  const { workers, setup, log } = options
  const size = Math.min(setup.concurrency * ROUNDS_PER_BATCH, Math.ceil(items.length / workers))
  const batches = toBatches(items, size, 0)
  const hosts = new Map<string, PQueue>()
  const children = new Set<ChildProcess>()
  const allFigures: Figures[] = []
  let failedStarts = 0

  function redo({ items: left, deaths }: Batch, cause: string): void {
    if (deaths + 1 < MAX_DEATHS) {
      log.info(`A worker died (${cause}). Its ${count(left.length, 'item')} will be done again.`)
      // At the second death, one item may be the cause. It must not take the others with it.
      batches.push(...toBatches(left, deaths === 0 ? size : 1, deaths + 1))
      return
    }
    const problems = [`${MAX_DEATHS} workers died while they fetched it (${cause}).`]
    for (const { name } of left) options.onResult({ name, files: {}, problems })
  }

  /** Resolves when its process has ended, for want of work or not. */
  function runWorker(): Promise<void> {
    const began = performance.now()
    const child = fork(WORKER, [JSON.stringify(setup)], { stdio: ['ignore', 2, 2, 'ipc'] })
    const figures: Figures = {
      pid: child.pid ?? 0,
      batches: 0,
      items: 0,
      errors: 0,
      duration: 0,
      died: false,
    }
    const turns = new Map<number, () => void>()
    let batch: Batch | undefined
    let state: 'starting' | 'working' | 'dismissed' = 'starting'
    children.add(child)
    allFigures.push(figures)
    // A message to a dead worker is lost, and its end is dealt with below.
    const send = (message: ToWorker): void => void child.send(message, () => undefined)

    function nextBatch(): void {
      batch = batches.shift()
      state = batch ? 'working' : 'dismissed'
      if (!batch) return void child.kill('SIGKILL')
      figures.batches++
      send({ type: 'batch', items: batch.items })
    }

    function finishItem(result: Result): void {
      figures.items++
      if (result.problems.length > 0) figures.errors++
      options.onResult(result)
      if (batch) batch.items = batch.items.filter(({ name }) => name !== result.name)
      if (batch?.items.length === 0) nextBatch()
    }

    function queueTurn(id: number, host: string): void {
      if (!hosts.has(host)) hosts.set(host, new PQueue({ concurrency: options.perHost }))
      const ended = new Promise<void>((resolve) => turns.set(id, resolve))
      void hosts.get(host)?.add(async () => {
        send({ type: 'turn', id })
        await ended
        turns.delete(id)
      })
    }

    child.on('message', (message: FromWorker) => {
      if (message.type === 'ready') nextBatch()
      else if (message.type === 'result') finishItem(message.result)
      else if (message.type === 'want-turn') queueTurn(message.id, message.host)
      else if (message.type === 'end-turn') turns.get(message.id)?.()
    })

    return new Promise((resolve, reject) => {
      child.on('error', reject).on('close', (code, signal) => {
        const cause = signal ?? `exit code ${code}`
        children.delete(child)
        for (const end of turns.values()) end()
        figures.duration = Math.round(performance.now() - began)
        figures.died = state !== 'dismissed'
        if (batch) redo(batch, cause)
        if (state !== 'starting' || ++failedStarts < MAX_DEATHS) resolve()
        else reject(new CommandError(`Workers end as they start (${cause}). Nothing was changed.`))
      })
    })
  }

  const killAll = (): void => children.forEach((child) => child.kill('SIGKILL'))
  async function keepWorking(): Promise<void> {
    while (batches.length > 0 && failedStarts < MAX_DEATHS) await runWorker()
  }
  process.on('exit', killAll)
  try {
    await Promise.all(Array.from({ length: Math.min(workers, batches.length) }, keepWorking))
    return allFigures
  } finally {
    process.off('exit', killAll)
    killAll()
  }
}
