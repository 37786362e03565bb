import type {
  Arena,
  ComplexArray,
  Engine,
  Field,
  FilterOptions,
  LineFilter,
  LineMap,
  Screen,
  Side,
  Stencil,
  Table,
  Team,
  Transfer
} from '../../engine/engine'
import { complexArray } from '../../engine/engine'
import { share } from '../../engine/share'
import { storeStencils } from '../../engine/stencils'
import { Spectrum, tableEntry, tableSamples } from './spectrum'

/** The float64 engine: plain loops and fft.js, to hold the fast one against. */
export class FftJsEngine implements Engine {
  readonly name = 'fftjs'
  readonly tableSamples = tableSamples
  private readonly spectrum: Spectrum

  constructor(readonly heap: Float64Array) {
    this.spectrum = new Spectrum(heap)
  }

  fillTable(table: Table, fillRow: (j: number, line: ComplexArray) => void, team: Team): void {
    const line = complexArray(table.columns / 2 + 1)
    inShares(table.rows / 2 + 1, team, (j) => {
      fillRow(j, line)
      this.writePairs(tableEntry(table, 0, j), line)
    })
  }

  exponentiate(target: Table, rates: Table, length: number, phase: number, team: Team): void {
    const { heap } = this
    inShares(tableSamples(target.columns, target.rows) / 2, team, (n) => {
      const size = Math.exp(heap[rates.address + 2 * n] * length)
      const angle = heap[rates.address + 2 * n + 1] * length + phase
      heap[target.address + 2 * n] = size * Math.cos(angle)
      heap[target.address + 2 * n + 1] = size * Math.sin(angle)
    })
  }

  lineFilter(values: ComplexArray, _side: Side, arena: Arena): LineFilter {
    const address = arena.take(2 * values.re.length)
    this.writePairs(address, values)
    return { address, size: values.re.length }
  }

  filter(field: Field, table: Table, team: Team, options?: FilterOptions): void {
    this.spectrum.filter(field, table, team, options)
  }

  pairWaves(field: Field, weights: LineFilter): void {
    this.spectrum.pairWaves(field, weights)
  }

  filterPaired(target: Field, paired: Field, table: Table): void {
    this.spectrum.filterPaired(target, paired, table)
  }

  clear(field: Field, team: Team): void {
    inShares(field.rows, team, (row) => {
      const at = row * field.stride
      this.heap.fill(0, field.re + at, field.re + at + field.columns)
      this.heap.fill(0, field.im + at, field.im + at + field.columns)
    })
  }

  copy(target: Field, source: Field, team: Team): void {
    inShares(target.rows, team, (row) => {
      const to = row * target.stride
      const from = row * source.stride
      this.heap.copyWithin(target.re + to, source.re + from, source.re + from + target.columns)
      this.heap.copyWithin(target.im + to, source.im + from, source.im + from + target.columns)
    })
  }

  add(target: Field, source: Field, transfer: Transfer, team: Team): void {
    const { heap } = this
    const { columns, rows } = target
    inShares(rows, team, (row) => {
      const sourceRow = transfer.flipRows ? rows - 1 - row : row
      for (let column = 0; column < columns; column++) {
        const to = row * target.stride + column
        const from =
          sourceRow * source.stride + (transfer.flipColumns ? columns - 1 - column : column)
        heap[target.re + to] += transfer.scale * heap[source.re + from]
        heap[target.im + to] += transfer.scale * heap[source.im + from]
      }
    })
  }

  power(field: Field): number {
    let sum = 0
    for (let row = 0; row < field.rows; row++) {
      for (let column = 0; column < field.columns; column++) {
        const at = row * field.stride + column
        sum += this.heap[field.re + at] ** 2 + this.heap[field.im + at] ** 2
      }
    }
    return sum
  }

  scaleLines(field: Field, side: Side, weights: Float64Array, team: Team): void {
    inShares(field.rows, team, (row) => {
      for (let column = 0; column < field.columns; column++) {
        const weight = weights[side === 'rows' ? row : column]
        this.heap[field.re + row * field.stride + column] *= weight
        this.heap[field.im + row * field.stride + column] *= weight
      }
    })
  }

  lineMap(stencils: readonly Stencil[], inputs: number, side: Side, arena: Arena): LineMap {
    return storeStencils(this.heap, stencils, inputs, side, arena)
  }

  mapLines(target: Field, source: Field, map: LineMap, team: Team): void {
    const { heap } = this
    const alongRows = map.side === 'columns'
    const index = (field: Field, line: number, n: number): number =>
      alongRows ? line * field.stride + n : n * field.stride + line
    inShares(alongRows ? target.rows : target.columns, team, (line) => {
      let at = map.address
      for (let output = 0; output < map.outputs; output++) {
        const start = heap[at++]
        const count = heap[at++]
        let re = 0
        let im = 0
        for (let tap = 0; tap < count; tap++, at += 2) {
          const from = index(source, line, start + tap)
          re += heap[at] * heap[source.re + from] - heap[at + 1] * heap[source.im + from]
          im += heap[at] * heap[source.im + from] + heap[at + 1] * heap[source.re + from]
        }
        heap[target.re + index(target, line, output)] += re
        heap[target.im + index(target, line, output)] += im
      }
    })
  }

  screen(field: Field, oblique: Field, screen: Screen, team: Team): void {
    const { heap } = this
    const [s1, s2] = screen.secants
    inShares(field.rows, team, (row) => {
      for (let column = 0; column < field.columns; column++) {
        const amount = screen.columns[column] * screen.rows[row]
        if (amount === 0) continue
        const xRe = amount * screen.exponent.re
        const xIm = amount * screen.exponent.im
        const aRe = Math.exp(xRe * s1) * Math.cos(xIm * s1)
        const aIm = Math.exp(xRe * s1) * Math.sin(xIm * s1)
        const slopeRe = (Math.exp(xRe * s2) * Math.cos(xIm * s2) - aRe) / (s2 - s1)
        const slopeIm = (Math.exp(xRe * s2) * Math.sin(xIm * s2) - aIm) / (s2 - s1)
        const at = row * field.stride + column
        const uRe = heap[field.re + at]
        const uIm = heap[field.im + at]
        const excessRe = heap[oblique.re + row * oblique.stride + column] - s1 * uRe
        const excessIm = heap[oblique.im + row * oblique.stride + column] - s1 * uIm
        heap[field.re + at] = aRe * uRe - aIm * uIm + slopeRe * excessRe - slopeIm * excessIm
        heap[field.im + at] = aRe * uIm + aIm * uRe + slopeRe * excessIm + slopeIm * excessRe
      }
    })
  }

  private writePairs(address: number, values: ComplexArray): void {
    for (let n = 0; n < values.re.length; n++) {
      this.heap[address + 2 * n] = values.re[n]
      this.heap[address + 2 * n + 1] = values.im[n]
    }
  }
}

function inShares(count: number, team: Team, work: (index: number) => void): void {
  const [from, to] = share(count, team)
  for (let index = from; index < to; index++) work(index)
  team.barrier()
}
