import { least, mean } from 'd3-array'
import { centreOf, type Raster } from './servers'

/** A connected patch of floor that misses the requirement, and the rectangle round it. */
export interface Hole {
  readonly areaM2: number
  /** The spot of it that is nearest to its middle. */
  readonly atM: readonly [number, number]
  readonly minM: readonly [number, number]
  readonly maxM: readonly [number, number]
}

/** The patches of a mask, largest first. Cells that share an edge belong together. */
export function holesOf(raster: Raster, missed: Uint8Array): Hole[] {
  const { columns, rows, cellM } = raster
  const left = missed.slice()
  const holes: Hole[] = []
  for (let start = left.indexOf(1); start >= 0; start = left.indexOf(1, start)) {
    const patch: number[] = []
    const take = (cell: number): void => {
      if (left[cell]) patch.push(cell)
      left[cell] = 0
    }
    let [west, east, south, north] = [columns, 0, rows, 0]
    take(start)
    for (const cell of patch) {
      const column = cell % columns
      const row = (cell - column) / columns
      west = Math.min(west, column)
      east = Math.max(east, column + 1)
      south = Math.min(south, row)
      north = Math.max(north, row + 1)
      if (column > 0) take(cell - 1)
      if (column < columns - 1) take(cell + 1)
      if (row > 0) take(cell - columns)
      if (row < rows - 1) take(cell + columns)
    }
    const centres = patch.map((cell) => centreOf(raster, cell))
    const [x, y] = [0, 1].map((axis) => mean(centres, (centre) => centre[axis]) ?? 0)
    const middle = least(centres, ([u, v]) => (u - x) ** 2 + (v - y) ** 2) ?? centres[0]
    holes.push({
      atM: [middle[0], middle[1]],
      areaM2: patch.length * cellM[0] * cellM[1],
      minM: [west * cellM[0], south * cellM[1]],
      maxM: [east * cellM[0], north * cellM[1]]
    })
  }
  return holes.sort((a, b) => b.areaM2 - a.areaM2)
}
