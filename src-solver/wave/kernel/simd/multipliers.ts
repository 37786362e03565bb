import type { Arena, ComplexArray, LineFilter, Side, Table, Team } from '../../engine/engine'
import { complexArray } from '../../engine/engine'
import { share } from '../../engine/share'
import { bytes, type Kernel } from './module'
import { packedAt, STRIP, STRIP_ROW, type Plans } from './plans'

export function tableSamples(columns: number, rows: number): number {
  return 2 * columns * (rows / 2 + 1)
}

/** Tables are stored times this, which saves the transforms a pass to normalise. */
function gain(table: Table): number {
  return 1 / (table.columns * table.rows)
}

/** Writes tables and line filters. `assembly/filter.ts` draws the layout. */
export class Multipliers {
  constructor(
    private readonly kernel: Kernel,
    private readonly heap: Float32Array,
    private readonly plans: Plans
  ) {}

  fillTable(table: Table, fillRow: (j: number, line: ComplexArray) => void, team: Team): void {
    const { heap } = this
    const { columns, rows } = table
    const { frequencies } = this.plans.alongRow(columns)
    const { slots } = this.plans.downColumn(rows)
    const line = complexArray(columns / 2 + 1)
    const scale = gain(table)
    // In the order of their slots, or the threads would write to each other's cache lines.
    const order = [...slots.keys()].sort((a, b) => slots[a] - slots[b])
    for (const j of order.slice(...share(order.length, team))) {
      fillRow(j, line)
      let at = table.address + slots[j] * STRIP_ROW
      for (let first = 0; first < columns; first += STRIP, at += slots.length * STRIP_ROW) {
        for (let n = 0; n < STRIP; n++) {
          const i = Math.min(frequencies[first + n], columns - frequencies[first + n])
          heap[at + packedAt(n)] = line.re[i] * scale
          heap[at + packedAt(n) + 4] = line.im[i] * scale
        }
      }
    }
    team.barrier()
  }

  /** A table is even along its rows too, so nearly half of its strips are copied. */
  exponentiate(target: Table, rates: Table, length: number, phase: number, team: Team): void {
    const stripSamples = tableSamples(STRIP, target.rows)
    const stripOf = (table: Table, strip: number): number =>
      bytes(table.address + strip * stripSamples)
    const { twins } = this.plans.alongRow(target.columns)
    for (const [strip, mirrored] of twins.slice(...share(twins.length, team))) {
      this.kernel.exponentiate(
        stripOf(target, strip),
        stripOf(rates, strip),
        bytes(stripSamples),
        length / gain(rates),
        phase - 2 * Math.PI * Math.round(phase / (2 * Math.PI)),
        gain(target)
      )
      if (mirrored === undefined) continue
      this.kernel.mirrorStrip(
        stripOf(target, mirrored),
        stripOf(target, strip),
        bytes(stripSamples)
      )
    }
    team.barrier()
  }

  /** Across the columns the values are packed; down the rows they are (re, im) pairs. */
  lineFilter(values: ComplexArray, side: Side, arena: Arena): LineFilter {
    const size = values.re.length
    const across = side === 'columns'
    const { frequencies } = across ? this.plans.alongRow(size) : this.plans.downColumn(size)
    const address = arena.take(2 * size)
    for (let place = 0; place < size; place++) {
      const at = address + (across ? packedAt(place) : 2 * place)
      this.heap[at] = values.re[frequencies[place]]
      this.heap[at + (across ? 4 : 1)] = values.im[frequencies[place]]
    }
    return { address, size }
  }
}

/** An upper bound for what `Ones` takes: both sides, each grown by doubling. */
export function onesSamples(maxSize: number): number {
  return 16 * maxSize
}

/** Line filters that change nothing, for a call that gives only one of the two. */
export class Ones {
  private readonly longest: Partial<Record<Side, LineFilter>> = {}

  constructor(
    private readonly heap: Float32Array,
    private readonly arena: Arena
  ) {}

  along(side: Side, size: number): LineFilter {
    const known = this.longest[side]
    if (known && known.size >= size) return known
    const grown = 2 ** Math.ceil(Math.log2(size))
    const address = this.arena.take(2 * grown)
    const imaginaryBit = side === 'columns' ? 4 : 1
    for (let n = 0; n < 2 * grown; n++) this.heap[address + n] = n & imaginaryBit ? 0 : 1
    return (this.longest[side] = { address, size: grown })
  }
}
