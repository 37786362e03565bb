import type {
  ComplexArray,
  Engine,
  LineFilter,
  LineMap,
  Side,
  Stencil,
  Table,
  Team
} from '../engine/engine'
import type { Slot } from './field-window'
import type { Propagator, SpectralSymbol } from '../filters/symbols'
import { BumpArena } from './arena'

/** A multiplier for a whole window: a step of some length, or a symbol as it is. */
export type Operator =
  { readonly propagator: Propagator; readonly length: number } | { readonly symbol: SpectralSymbol }

interface StepTable {
  readonly table: Table
  length: number
  uses: number
}

/**
 * Tables, filters and line maps, made when first asked for. The cache starts afresh when
 * `makeRoom` finds it too full, and what was fetched since then stays valid until the next call.
 */
export class TableCache {
  private arena: BumpArena
  private readonly tables = new Map<string, Table>()
  private readonly steps = new Map<Table, StepTable[]>()
  private readonly filters = new Map<string, LineFilter>()
  private readonly maps = new Map<unknown, LineMap>()

  constructor(
    private readonly engine: Engine,
    private readonly slot: Slot,
    private readonly team: Team
  ) {
    this.arena = new BumpArena(slot)
  }

  /** Makes room for an operator of this size and its two line filters. */
  makeRoom(columns: number, rows: number): void {
    this.reserve(2 * this.engine.tableSamples(columns, rows) + 2 * (columns + rows) + 128)
  }

  table(operator: Operator, columns: number, rows: number): Table {
    if ('symbol' in operator) return this.filled(operator.symbol, columns, rows)
    const rates = this.filled(operator.propagator.rates, columns, rows)
    const length = Math.round(operator.length * 1e9) / 1e9
    // Two lengths are kept: the regular step, which is used most, and the latest odd one.
    const kept = this.steps.get(rates) ?? []
    this.steps.set(rates, kept)
    let step = kept.find((candidate) => candidate.length === length)
    if (!step) {
      if (kept.length < 2) kept.push({ table: this.blank(columns, rows), length, uses: 0 })
      step = kept.reduce((a, b) => (a.uses < b.uses ? a : b))
      Object.assign(step, { length, uses: 0 })
      const phase = (-operator.propagator.carrier * length) % (2 * Math.PI)
      this.engine.exponentiate(step.table, rates, length, phase, this.team)
    }
    step.uses++
    return step.table
  }

  lineFilter(key: string, side: Side, size: number, values: () => ComplexArray): LineFilter {
    const name = `${key} ${side} ${size}`
    const filter = this.filters.get(name) ?? this.engine.lineFilter(values(), side, this.arena)
    this.filters.set(name, filter)
    return filter
  }

  /** Makes its own room, so it ends the life of anything fetched before. */
  lineMap(key: unknown, side: Side, inputs: number, make: () => readonly Stencil[]): LineMap {
    const known = this.maps.get(key)
    if (known) return known
    const stencils = make()
    this.reserve(stencils.reduce((sum, { weights }) => sum + 2 * weights.re.length + 16, 128))
    const map = this.engine.lineMap(stencils, inputs, side, this.arena)
    this.maps.set(key, map)
    return map
  }

  private reserve(samples: number): void {
    if (this.arena.left < samples) this.clear()
  }

  clear(): void {
    this.arena = new BumpArena(this.slot)
    for (const cache of [this.tables, this.steps, this.filters, this.maps]) cache.clear()
  }

  private blank(columns: number, rows: number): Table {
    return { address: this.arena.take(this.engine.tableSamples(columns, rows)), columns, rows }
  }

  private filled(symbol: SpectralSymbol, columns: number, rows: number): Table {
    const name = `${symbol.key} ${columns} ${rows}`
    const known = this.tables.get(name)
    if (known) return known
    const table = this.blank(columns, rows)
    this.engine.fillTable(table, symbol.rowsOf(columns, rows), this.team)
    this.tables.set(name, table)
    return table
  }
}
