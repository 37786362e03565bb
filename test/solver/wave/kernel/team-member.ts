import { createEngine, fitSize, scratchSamples } from '../../../../src-solver/wave/kernel/create'
import type { EngineMemory } from '../../../../src-solver/wave/kernel/create'
import type { EngineName, Field, Team } from '../../../../src-solver/wave/engine/engine'
import { arenaOver, complexArray, exp, noise } from './rig'

export const ROOM = 1 << 19
export const MAX_SIZE = 256

export interface Job {
  name: EngineName
  memory: EngineMemory
  /** Where the shared samples start. */
  base: number
  rank: number
  size: number
  gate: Int32Array
}

function teamOf({ rank, size, gate }: Job): Team {
  const barrier = () => {
    const round = Atomics.load(gate, 1)
    if (Atomics.add(gate, 0, 1) === size - 1) {
      Atomics.store(gate, 0, 0)
      Atomics.add(gate, 1, 1)
      Atomics.notify(gate, 1)
    }
    while (Atomics.load(gate, 1) === round) {
      if (Atomics.wait(gate, 1, round, 60_000) === 'timed-out') throw new Error('A member is lost')
    }
  }
  return { rank, size, barrier }
}

/** One member's part in a few steps that use every operation. Returns all the shared samples. */
export function takePart(job: Job) {
  const team = teamOf(job)
  const scratch = scratchSamples(job.name, MAX_SIZE)
  const own = arenaOver(job.base + ROOM + job.rank * scratch, scratch)
  const engine = createEngine(job.name, job.memory, own)
  const arena = arenaOver(job.base, ROOM)
  const random = noise(7)
  const [columns, rows] = [fitSize(job.name, 150), fitSize(job.name, 70)]
  const [u, v] = [0, 1].map((): Field => {
    const stride = columns + 3
    return { re: arena.take(stride * rows), im: arena.take(stride * rows), stride, columns, rows }
  })
  const window = (field: Field, column: number, row: number, width: number, height: number) => {
    const at = row * field.stride + column
    return { ...field, re: field.re + at, im: field.im + at, columns: width, rows: height }
  }
  const [rates, table] = [0, 1].map(() => {
    return { address: arena.take(engine.tableSamples(columns, rows)), columns, rows }
  })
  const phases = (length: number) => complexArray(Array.from({ length }, () => exp(0, random())))
  const amounts = (length: number) => Float64Array.from({ length }, () => Math.abs(random()))
  const stencils = Array.from({ length: 13 }, (_, start) => ({ start, weights: phases(5) }))
  const across = engine.lineMap(stencils, 17, 'columns', arena)
  const down = engine.lineMap(stencils, 17, 'rows', arena)
  const steering = engine.lineFilter(phases(columns), 'columns', arena)

  engine.heap[u.re + 20 * u.stride + 30] = 1
  engine.fillTable(rates, (j, line) => line.im.forEach((_, i) => (line.im[i] = i * j)), team)
  for (let step = 0; step < 3; step++) {
    engine.exponentiate(table, rates, 0.1 + step, step, team)
    engine.filter(u, table, team)
    engine.copy(v, u, team)
    engine.clear(window(v, 0, 0, columns, 9), team)
    engine.filter(v, table, team, { columns: steering, rowsIn: [9, rows], rowsOut: [3, 61] })
    engine.mapLines(window(u, 1, 2, 13, 67), window(u, 14, 2, 17, 67), across, team)
    engine.mapLines(window(u, 1, 2, 131, 13), window(u, 1, 15, 131, 17), down, team)
    const transfer = { scale: -0.5, flipColumns: step > 0, flipRows: step > 1 }
    engine.add(window(u, 3, 3, 23, 31), window(v, 5, 7, 23, 31), transfer, team)
    engine.scaleLines(u, 'rows', amounts(rows), team)
    engine.scaleLines(u, 'columns', amounts(columns), team)
    const screen = { columns: amounts(41), rows: amounts(29), exponent: { re: -1, im: 2 } }
    const [inU, inV] = [u, v].map((field) => window(field, 7, 5, 41, 29))
    engine.screen(inU, inV, { ...screen, secants: [1, 2] }, team)
  }
  return { samples: engine.heap.slice(job.base, job.base + ROOM), power: engine.power(u) }
}
