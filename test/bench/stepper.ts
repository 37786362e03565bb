import {
  createEngine,
  createMemory,
  scratchSamples,
  tableSamples,
  type EngineMemory
} from '../../src-solver/wave/kernel/create'
import { strideOf } from '../../src-solver/wave/memory/field-window'
import { SOLO, type EngineName, type Team } from '../../src-solver/wave/engine/engine'
import { arenaOver, noise } from '../solver/wave/kernel/rig'

export interface Size {
  readonly columns: number
  readonly rows: number
}

export const sizeName = ({ columns, rows }: Size): string => `${columns} × ${rows}`

function layOut(name: EngineName, { columns, rows }: Size) {
  const stride = strideOf(columns)
  const field = { re: 0, im: stride * rows, stride, columns, rows }
  const table = { address: 2 * stride * rows, columns, rows }
  const shared = 16 * Math.ceil((table.address + tableSamples(name, columns, rows)) / 16)
  return { field, table, shared, scratch: scratchSamples(name, Math.max(columns, rows)) }
}

export function stepMemory(name: EngineName, size: Size, threads: number): EngineMemory {
  const { shared, scratch } = layOut(name, size)
  return createMemory(name, shared + threads * scratch)
}

/** One thread's part in a step of noise through a lossless multiplier, which the peers use too. */
export function stepper(name: EngineName, size: Size, memory: EngineMemory, rank: number) {
  const { field, table, shared, scratch } = layOut(name, size)
  const engine = createEngine(name, memory, arenaOver(shared + rank * scratch, scratch))
  if (rank === 0) {
    const random = noise(1)
    for (let n = 0; n < table.address; n++) engine.heap[n] = random()
    const cosine = (k: number, count: number) => Math.cos((2 * Math.PI * k) / count)
    engine.fillTable(
      table,
      (j, line) => {
        for (let i = 0; i < line.re.length; i++) {
          const angle = 40 * cosine(i, size.columns) * cosine(j, size.rows)
          line.re[i] = Math.cos(angle)
          line.im[i] = Math.sin(angle)
        }
      },
      SOLO
    )
  }
  return (team: Team) => engine.filter(field, table, team)
}
