import { once } from 'node:events'
import { availableParallelism } from 'node:os'
import { Worker } from 'node:worker_threads'
import type { EngineMemory } from '../../src-solver/wave/kernel/create'
import { SOLO, type Team } from '../../src-solver/wave/engine/engine'
import { median, medianMs, rounded, type Report, type Section } from './section'
import { sizeName, stepMemory, stepper, type Size } from './stepper'

const SIZES: readonly Size[] = [
  { columns: 1536, rows: 320 },
  { columns: 1024, rows: 1024 },
  { columns: 3072, rows: 1536 }
]
const ROUNDS = 15
const STEPS = 9
const CACHE_LINE_WORDS = 16

const SECOND = `
  const { workerData: { url, job }, parentPort } = require('node:worker_threads')
  require('tsx/esm/api').tsImport(url, url).then((module) => module.assist(job, parentPort))`

interface Job {
  readonly size: Size
  readonly memory: EngineMemory
  /** Each thread's count of the barriers that it has reached. */
  readonly reached: Int32Array
}

function pair(rank: number, reached: Int32Array): Team {
  const barrier = () => {
    const count = Atomics.add(reached, rank * CACHE_LINE_WORDS, 1) + 1
    while (Atomics.load(reached, (1 - rank) * CACHE_LINE_WORDS) < count);
  }
  return { rank, size: 2, barrier }
}

/** The second thread sleeps between its turns, so the lone thread has the machine to itself. */
export function assist({ size, memory, reached }: Job, port: Worker): void {
  const takeStep = stepper('simd', size, memory, 1)
  const team = pair(1, reached)
  port.on('message', () => medianMs(() => takeStep(team), STEPS))
  port.postMessage('ready')
}

async function measure(size: Size): Promise<{ one: number; two: number }> {
  const reached = new Int32Array(new SharedArrayBuffer(8 * CACHE_LINE_WORDS))
  const job: Job = { size, memory: stepMemory('simd', size, 2), reached }
  const takeStep = stepper('simd', size, job.memory, 0)
  const team = pair(0, reached)
  const second = new Worker(SECOND, { eval: true, workerData: { url: import.meta.url, job } })
  await once(second, 'message')
  const one = []
  const two = []
  for (let round = 0; round < ROUNDS; round++) {
    one.push(medianMs(() => takeStep(SOLO), STEPS))
    second.postMessage('turn')
    two.push(medianMs(() => takeStep(team), STEPS))
  }
  await second.terminate()
  return { one: median(one), two: median(two) }
}

async function run(): Promise<Report> {
  const table = [['Size', 'One thread', 'Two threads', 'Ratio']]
  if (availableParallelism() < 2) {
    const skipped = ['the step on two threads: this machine has one core']
    return { figures: { stepTwoThreadSpeedup: null }, table, skipped }
  }
  const ratios = []
  for (const size of SIZES) {
    const { one, two } = await measure(size)
    ratios.push(one / two)
    table.push([sizeName(size), ...[one, two, one / two].map((value) => value.toPrecision(3))])
  }
  return { figures: { stepTwoThreadSpeedup: rounded(Math.min(...ratios)) }, table }
}

export const stepThreads: Section = {
  name: 'step-threads',
  title: 'One full-band step shared between threads, median ms',
  run
}
