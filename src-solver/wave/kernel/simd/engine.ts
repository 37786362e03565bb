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
import { share } from '../../engine/share'
import { sizesUpTo } from '../../engine/sizes'
import { storeStencils } from '../../engine/stencils'
import { Filter, filterSamples } from './filter'
import { bestVariant, bytes, kernelOn, type Kernel, type Variant } from './module'
import { Multipliers, Ones, onesSamples, tableSamples } from './multipliers'
import { planSamples, Plans, STRIP, STRIP_ROW } from './plans'
import { Workspace, workspaceSamples } from './workspace'

function mapSamples(inputs: number, outputs: number): number {
  return (inputs + outputs + 8) * STRIP_ROW
}

export function scratchSamples(maxSize: number): number {
  const sizes = sizesUpTo('simd', maxSize)
  const largest = sizes[sizes.length - 1]
  const plans = sizes.reduce((sum, size) => sum + planSamples(size), 0)
  const work = Math.max(mapSamples(largest, largest), ...sizes.map(filterSamples))
  return plans + onesSamples(largest) + workspaceSamples(work)
}

/** The float32 engine: it shares out the work, and the WebAssembly kernel does it. */
export class SimdEngine implements Engine {
  readonly name = 'simd'
  readonly tableSamples = tableSamples
  readonly heap: Float32Array
  private readonly kernel: Kernel
  private readonly workspace: Workspace
  private readonly multipliers: Multipliers
  private readonly stages: Filter

  constructor(memory: WebAssembly.Memory, scratch: Arena, variant: Variant = bestVariant()) {
    this.heap = new Float32Array(memory.buffer)
    this.kernel = kernelOn(memory, variant)
    this.workspace = new Workspace(scratch)
    const plans = new Plans(this.heap, scratch)
    const ones = new Ones(this.heap, scratch)
    this.multipliers = new Multipliers(this.kernel, this.heap, plans)
    this.stages = new Filter(this.kernel, plans, this.workspace, ones)
  }

  fillTable(table: Table, fillRow: (j: number, line: ComplexArray) => void, team: Team): void {
    this.multipliers.fillTable(table, fillRow, team)
  }

  exponentiate(target: Table, rates: Table, length: number, phase: number, team: Team): void {
    this.multipliers.exponentiate(target, rates, length, phase, team)
  }

  lineFilter(values: ComplexArray, side: Side, arena: Arena): LineFilter {
    return this.multipliers.lineFilter(values, side, arena)
  }

  filter(field: Field, table: Table, team: Team, options?: FilterOptions): void {
    checkSizes(field, table)
    this.stages.apply(field, table, team, options)
  }

  pairWaves(field: Field, weights: LineFilter): void {
    this.stages.pairWaves(field, weights)
  }

  filterPaired(target: Field, paired: Field, table: Table): void {
    checkSizes(paired, table)
    this.stages.filterPaired(target, paired, table)
  }

  clear(field: Field, team: Team): void {
    const [from, to] = shareRows(field, team)
    const stride = bytes(field.stride)
    const length = bytes(field.columns)
    this.kernel.clear(rowAt(field.re, field, from), stride, length, to - from)
    this.kernel.clear(rowAt(field.im, field, from), stride, length, to - from)
    team.barrier()
  }

  copy(target: Field, source: Field, team: Team): void {
    const [from, to] = shareRows(target, team)
    for (const part of PARTS) {
      this.kernel.copy(
        rowAt(target[part], target, from),
        bytes(target.stride),
        rowAt(source[part], source, from),
        bytes(source.stride),
        bytes(target.columns),
        to - from
      )
    }
    team.barrier()
  }

  add(target: Field, source: Field, transfer: Transfer, team: Team): void {
    const [from, to] = shareRows(target, team)
    const add = transfer.flipColumns ? this.kernel.addReversed : this.kernel.add
    for (const part of PARTS) {
      add(
        rowAt(target[part], target, from),
        bytes(target.stride),
        rowAt(source[part], source, transfer.flipRows ? target.rows - 1 - from : from),
        bytes(transfer.flipRows ? -source.stride : source.stride),
        bytes(target.columns),
        to - from,
        transfer.scale
      )
    }
    team.barrier()
  }

  power(field: Field): number {
    const { re, im, stride, columns, rows } = field
    if (columns <= 0 || rows <= 0) return 0
    return this.kernel.power(bytes(re), bytes(im), bytes(stride), bytes(columns), rows)
  }

  scaleLines(field: Field, side: Side, weights: Float64Array, team: Team): void {
    const [from, to] = shareRows(field, team)
    const work = this.workspace.reserve(weights.length + 4)
    this.heap.set(weights, work)
    const scale = side === 'rows' ? this.kernel.scaleRows : this.kernel.scaleColumns
    for (const part of PARTS) {
      scale(
        rowAt(field[part], field, from),
        bytes(field.stride),
        bytes(field.columns),
        to - from,
        bytes(side === 'rows' ? work + from : work)
      )
    }
    team.barrier()
  }

  lineMap(stencils: readonly Stencil[], inputs: number, side: Side, arena: Arena): LineMap {
    return storeStencils(this.heap, stencils, inputs, side, arena)
  }

  mapLines(target: Field, source: Field, map: LineMap, team: Team): void {
    const linesAreRows = map.side === 'columns'
    const lines = linesAreRows ? target.rows : target.columns
    const [from, to] = share(Math.ceil(lines / STRIP), team)
    const first = from * STRIP
    const targetOffset = linesAreRows ? first * target.stride : first
    const sourceOffset = linesAreRows ? first * source.stride : first
    this.kernel.mapLines(
      bytes(target.re + targetOffset),
      bytes(target.im + targetOffset),
      bytes(target.stride),
      bytes(source.re + sourceOffset),
      bytes(source.im + sourceOffset),
      bytes(source.stride),
      Math.max(0, Math.min(lines, to * STRIP) - first),
      Number(linesAreRows),
      bytes(map.address),
      Number(map.isReal),
      map.inputs,
      map.outputs,
      bytes(this.workspace.reserve(mapSamples(map.inputs, map.outputs)))
    )
    team.barrier()
  }

  screen(field: Field, oblique: Field, screen: Screen, team: Team): void {
    const [from, to] = shareRows(field, team)
    const [s1, s2] = screen.secants
    const length = bytes(field.columns)
    const width = 4 * Math.ceil(screen.columns.length / 4)
    const amounts = this.workspace.reserve(5 * width)
    const a = bytes(amounts + width)
    const b = bytes(amounts + 3 * width)
    this.heap.set(screen.columns, amounts)
    // Inside a box every row has the same amount, and so the same factors.
    let tabulated = 0
    for (let row = from; row < to; row++) {
      const amount = screen.rows[row]
      if (amount === 0) continue
      if (amount !== tabulated) {
        const re = amount * screen.exponent.re
        const im = amount * screen.exponent.im
        this.kernel.screenFactors(a, bytes(amounts), length, re * s1, im * s1)
        this.kernel.screenFactors(b, bytes(amounts), length, re * s2, im * s2)
        tabulated = amount
      }
      this.kernel.screenRow(
        rowAt(field.re, field, row),
        rowAt(field.im, field, row),
        rowAt(oblique.re, oblique, row),
        rowAt(oblique.im, oblique, row),
        length,
        a,
        b,
        s1,
        1 / (s2 - s1)
      )
    }
    team.barrier()
  }
}

const PARTS = ['re', 'im'] as const

function checkSizes(field: Field, table: Table): void {
  if (field.columns === table.columns && field.rows === table.rows) return
  const sizes = [field, table].map(({ columns, rows }) => `${columns} × ${rows}`)
  throw new RangeError(`A field of ${sizes[0]} cannot take a table of ${sizes[1]}`)
}

/** The kernel's counts are unsigned, so a window of negative extent must reach it as empty. */
function shareRows(field: Field, team: Team): [number, number] {
  return share(field.columns > 0 ? Math.max(0, field.rows) : 0, team)
}

function rowAt(plane: number, field: Field, row: number): number {
  return bytes(plane + row * field.stride)
}
