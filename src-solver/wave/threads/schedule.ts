/**
 * How threads are dealt to the marches of one field. Two threads on two marches get on twice as fast,
 * but on one march they have to hand the field to and fro, so marches run side by side where they can.
 */
import type { Grid } from '../grid/grid'

/** Below this many cells for each, threads would spend more time meeting than working. */
const LEAST_CELLS_EACH = 20_000
/** What a further thread adds to a team: least for a grid that fits one core's cache. */
const GAIN = { small: 0.4, large: 0.8 }
const LARGE_CELLS = 2e6

/** Each thread keeps a copy of its own, so that fewer are used where all together would need more than this. */
const SHARED_SET_UP_BYTES = 3e9

/** What a march asks of the threads. The work is shared by its team, but each member does the set-up. */
export interface Cost {
  readonly work: number
  readonly setUpWork: number
  readonly bytesEach: number
}

export interface Demand extends Cost {
  readonly grid: Grid
}

/** Marches that run at the same time, by index and with the size of each one's team, the slowest first. */
export type Batch = readonly { readonly index: number; readonly size: number }[]

const cellsOf = ({ sides }: Grid): number => sides[0].size * sides[1].size

const teamSizeFor = (grid: Grid, threads: number): number =>
  Math.max(1, Math.min(threads, Math.floor(cellsOf(grid) / LEAST_CELLS_EACH)))

export const timeAloneOf = ({ work, setUpWork }: Cost): number => setUpWork + work

const timeOf = ({ grid, work, setUpWork }: Demand, size: number): number =>
  setUpWork + work / (1 + (size - 1) * (cellsOf(grid) < LARGE_CELLS ? GAIN.small : GAIN.large))

/** In the units of the work. */
export const durationOf = (demands: readonly Demand[], batches: readonly Batch[]): number =>
  batches.reduce((sum, [slowest]) => sum + timeOf(demands[slowest.index], slowest.size), 0)

export const setUpBytesOf = (demands: readonly Demand[], batch: Batch): number =>
  batch.reduce((sum, { index, size }) => sum + size * demands[index].bytesEach, 0)

/** Every way to group the indices below `count`. */
function groupings(count: number): number[][][] {
  if (count === 0) return [[]]
  const last = count - 1
  return groupings(last).flatMap((groups) => [
    [...groups, [last]],
    ...groups.map((joined) => groups.map((group) => (group === joined ? [...group, last] : group)))
  ])
}

/** Gives each spare thread to the march that would end last. */
function batchOf(demands: readonly Demand[], indices: readonly number[], threads: number): Batch {
  const batch = indices.map((index) => ({ index, size: 1 }))
  const slowestFirst = (): Batch =>
    batch.sort((a, b) => timeOf(demands[b.index], b.size) - timeOf(demands[a.index], a.size))
  for (let spare = threads - batch.length; spare > 0; spare--) {
    slowestFirst()
    const room = SHARED_SET_UP_BYTES - setUpBytesOf(demands, batch)
    const taker = batch.find(
      ({ index, size }) =>
        teamSizeFor(demands[index].grid, size + 1) > size && demands[index].bytesEach <= room
    )
    if (taker) taker.size++
  }
  return slowestFirst()
}

/** The quickest batches whose marches `fit` in memory together. */
export function batchesFor(
  demands: readonly Demand[],
  threads: number,
  fits: (batch: Batch) => boolean
): Batch[] {
  const hasRoom = (batch: Batch): boolean =>
    setUpBytesOf(demands, batch) <= SHARED_SET_UP_BYTES && fits(batch)
  return groupings(demands.length)
    .filter((groups) => groups.every((group) => group.length <= threads))
    .map((groups) => groups.map((group) => batchOf(demands, group, threads)))
    .filter((batches) => batches.every((batch) => batch.length === 1 || hasRoom(batch)))
    .reduce((best, batches) =>
      durationOf(demands, batches) < durationOf(demands, best) ? batches : best
    )
}
