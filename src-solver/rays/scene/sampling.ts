/** The lattices in whose cells rays are summed. Each is a layer round the plane of a map or of a receiver's squares. */
import { otherAxes } from '../../geometry/axes'
import { clamp } from '../../maths/ramps'
import type { Lattice } from '../../problem/lattices'
import { latticeOver, sampleCountOf, squaresOn } from '../../problem/lattices'
import type { Problem } from '../../problem/problem'
import { rasterAt } from '../../problem/raster'

/** Cells along a side of a local mean. More follow walls and shadows better, and cost each ray more. */
const CELLS_ALONG = { map: 3, receiver: 4 }
/** In metres. Too few rays would pass a smaller square, and a room still holds a cell of the larger size. */
const CELL = { least: 0.05, most: 1 }
/** For all maps, and for all receivers. Beyond it their cells are larger. */
const MOST_CELLS = 1.5e6
/** In metres. A layer is half as thick as its squares are wide, within these bounds. */
const THICKNESS = { least: 0.1, most: 1 }

export interface Sampling {
  /** The maps' come first, in their order. */
  readonly lattices: readonly Lattice[]
  /** The cells of all maps together. */
  readonly mapCells: number
  /** For each of the problem's points, the lattice that holds its square. */
  readonly squares: readonly Lattice[]
}

export const thicknessFor = (averagingM: number): number =>
  clamp(averagingM / 2, THICKNESS.least, THICKNESS.most)

export function samplingOf(problem: Problem): Sampling {
  const { size, maps, receivers } = problem
  const cellFor = (averagingM: number, count: number): number =>
    clamp(averagingM / count, CELL.least, CELL.most)
  const wanted = maps.map(({ averagingM }) => cellFor(averagingM, CELLS_ALONG.map))
  const cells = maps.reduce((sum, { shown }, index) => {
    const [a, b] = otherAxes(shown.normal)
    return sum + (size[a] * size[b]) / wanted[index] ** 2
  }, 0)
  const thinning = Math.max(1, Math.sqrt(cells / MOST_CELLS))
  const lattices: Lattice[] = []
  maps.forEach(({ shown }, index) => {
    const raster = rasterAt(size, wanted[index] * thinning, shown)
    lattices.push(latticeOver(raster, size, sampleCountOf(lattices)))
  })
  const mapCells = sampleCountOf(lattices)
  const spacings = receivers.map(({ averagingM }) => cellFor(averagingM, CELLS_ALONG.receiver))
  return { lattices, mapCells, squares: squaresOn(lattices, problem, spacings, MOST_CELLS) }
}
