import { once } from 'node:events'
import { Worker } from 'node:worker_threads'
import { describe, expect, it } from 'vitest'
import { createMemory, scratchSamples } from '../../../../src-solver/wave/kernel/create'
import type { EngineName } from '../../../../src-solver/wave/engine/engine'
import { MAX_SIZE, ROOM, takePart } from './team-member'

const MEMBER = `
  const { workerData: { url, job } } = require('node:worker_threads')
  require('tsx/esm/api').tsImport(url, url).then((member) => member.takePart(job))`

async function run(name: EngineName, size: number, base = 0) {
  const memory = createMemory(name, base + ROOM + size * scratchSamples(name, MAX_SIZE))
  const job = { name, memory, base, size, gate: new Int32Array(new SharedArrayBuffer(8)) }
  const url = new URL('team-member.ts', import.meta.url).href
  const workers = Array.from({ length: size - 1 }, (_, n) => {
    return new Worker(MEMBER, { eval: true, workerData: { url, job: { ...job, rank: n + 1 } } })
  })
  const exits = workers.map((worker) => once(worker, 'exit'))
  await Promise.all(workers.map((worker) => once(worker, 'online')))
  const { samples, power } = takePart({ ...job, rank: 0 })
  await Promise.all(exits)
  return { bits: Buffer.from(samples.buffer), power }
}

describe('a team of threads', () => {
  it.each(['simd', 'fftjs'] as const)('gets the same bits from %s as one thread', async (name) => {
    const alone = await run(name, 1)
    expect(alone.power).toBeGreaterThan(0)
    for (const size of [2, 7]) expect((await run(name, size)).bits.equals(alone.bits)).toBe(true)
  })

  it('gets the same bits on both sides of the 2 GiB mark', async () => {
    const low = await run('simd', 1)
    expect((await run('simd', 1, 2 ** 29 - 4096)).bits.equals(low.bits)).toBe(true)
  })
})
