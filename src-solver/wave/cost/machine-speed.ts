import { createEngine, createMemory, scratchSamples, tableSamples } from '../kernel/create'
import type { EngineName } from '../engine/engine'
import { SOLO } from '../engine/engine'
import { BumpArena } from '../memory/arena'
import { fieldIn, fieldSamples } from '../memory/field-window'

/** A square of this side stays in the cache, so that the probe measures the processor and not its memory. */
const SIZE = 256
const TRIAL_MS = 60
/** The first steps run in code that is not yet optimised, and on a busy machine for longer. */
const LEAST_TRIALS = { simd: 400, fftjs: 15 }

/** What work in script counts for, in each engine's cells: fft.js takes about 13 times as long for one. */
export const SCRIPT_COST: Readonly<Record<EngineName, number>> = { simd: 1, fftjs: 1 / 13 }

const measured = new Map<EngineName, number>()

/** The least seconds that this machine takes for a cell of a small bare step, on one thread. */
export function secondsPerCell(name: EngineName): number {
  const known = measured.get(name)
  if (known) return known
  const needs = [
    scratchSamples(name, SIZE),
    fieldSamples(SIZE, SIZE),
    tableSamples(name, SIZE, SIZE)
  ]
  const samples = needs.reduce((sum, need) => sum + need + 16, 0)
  const arena = new BumpArena({ address: 0, samples })
  const [scratch, field, table] = needs.map((need) => arena.slot(need))
  const engine = createEngine(name, createMemory(name, samples), new BumpArena(scratch))
  let fastest = Infinity
  const start = performance.now()
  for (
    let trials = 0, now = start;
    trials < LEAST_TRIALS[name] || now - start < TRIAL_MS;
    trials++
  ) {
    const before = now
    engine.filter(
      fieldIn(field, SIZE, SIZE),
      { address: table.address, columns: SIZE, rows: SIZE },
      SOLO
    )
    now = performance.now()
    if (now > before) fastest = Math.min(fastest, now - before)
  }
  measured.set(name, fastest / 1000 / SIZE ** 2)
  return fastest / 1000 / SIZE ** 2
}
