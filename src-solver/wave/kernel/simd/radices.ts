type Costs = Readonly<Record<number, number>>

// Nanoseconds a cell, there and back, fitted to timings of about a thousand plans on an AMD Zen 5.
// They are fixed, not measured at run time, so that every thread and run rounds alike.
const PASS_COSTS: Costs = {
  2: 0.29,
  3: 0.38,
  4: 0.36,
  5: 0.53,
  6: 0.48,
  8: 0.5,
  10: 0.67,
  12: 0.63,
  15: 0.8,
  16: 0.72,
  20: 0.81
}
/** What a pass costs more down a column than along a row. */
const COLUMN_PASS_COST = 0.11
const CORE_COSTS: Costs = { 4: 0.23, 8: 0.48, 12: 0.59, 16: 0.61, 20: 0.71 }
/** What a pass over a field loses when its legs are too many for the cache set that they share. */
const CONFLICT_COST = 0.8
/** The first-level cache of most processors. */
const CACHE = { sets: 64, ways: 8 }

export const PASS_RADICES = Object.keys(PASS_COSTS).map(Number)
export const CORE_RADICES = Object.keys(CORE_COSTS).map(Number)

/** Older compilers move a pass's loads to its start, and large radices then run out of registers. */
const MAX_RADIX = Number.parseInt(process.versions.v8) < 13 ? 6 : Infinity

function dividing(radices: readonly number[], size: number): number[] {
  return radices.filter((radix) => radix <= MAX_RADIX && size % radix === 0)
}

interface Choice {
  readonly radices: number[]
  readonly cost: number
}

function cheapest(choices: readonly Choice[]): Choice {
  return choices.reduce((best, choice) => (choice.cost < best.cost ? choice : best), {
    radices: [],
    cost: Infinity
  })
}

/** How many of a pass's lines, in both planes, share a set. With a stride of an odd number of lines, rows 64 apart do. */
const legsInSet = (radix: number, rowsApart: number): number =>
  (2 * radix * Math.min(CACHE.sets, rowsApart & -rowsApart)) / CACHE.sets

/** The cheapest passes from `size` points down to `last`. The first may run down a field. */
function passes(size: number, last: number, downField: boolean): Choice {
  if (size === last) return { radices: [], cost: 0 }
  return cheapest(
    dividing(PASS_RADICES, size / last).map((radix) => {
      const rest = passes(size / radix, last, false)
      const conflict = downField && legsInSet(radix, size / radix) > CACHE.ways
      const cost = PASS_COSTS[radix] + (conflict ? CONFLICT_COST : 0) + rest.cost
      return { radices: [radix, ...rest.radices], cost }
    })
  )
}

/** The passes along a row, which a 16-point tail ends. A radix of 1 only packs the row. */
export function rowRadices(size: number): number[] {
  return size === 16 ? [1] : passes(size, 16, false).radices
}

/** The passes down a column, the core last. */
export function columnRadices(size: number): number[] {
  const choices = dividing(CORE_RADICES, size)
    .filter((core) => core < size)
    .map((core) => {
      const { radices, cost } = passes(size, core, true)
      return {
        radices: [...radices, core],
        cost: cost + radices.length * COLUMN_PASS_COST + CORE_COSTS[core]
      }
    })
  return cheapest(choices).radices
}
