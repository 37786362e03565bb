/** Lays out the sums for echoes: moments for each cell of the maps, and bins of delay for a box round each point. */
import { AXES } from '../../geometry/axes'
import type { Extents } from '../../geometry/convex'
import { shapesTouching } from '../../geometry/extents'
import { intersect, widen } from '../../maths/span'
import { minus, norm } from '../../maths/vectors'
import { sampleCountOf } from '../../problem/lattices'
import type { Probe, Problem } from '../../problem/problem'
import type { Heap } from '../kernel/heap'
import { DELAY_BINS, Header, RAYS_IN_BIN, Square as Record } from '../kernel/layout'
import type { Antennas } from './antennas'
import { partClearOf, volumeOf } from './cells'
import type { Sampling } from './sampling'
import { thicknessFor } from './sampling'
import { setBounds, treeOver } from './tree'

/** Those of plain rays, and those of diffuse ones. */
const BINS_OF_POINT = 2 * DELAY_BINS

export interface Square {
  /** Its first bin among the vectors of sums, and the address of its kept rays. */
  readonly bins: number
  readonly rays: number
  readonly straightM: number
  /** The power gain that a sum of 1 from a single ray stands for [track-length]. */
  readonly scale: number
}

/** A point's square as a layer, cut back to the point's side of every obstacle. */
function boxAround(
  { positionM, receiver }: Probe,
  { receivers, size, obstacles }: Problem
): Extents {
  const { averagingM } = receivers[receiver]
  const widths = [averagingM, averagingM, thicknessFor(averagingM)]
  const [x, y, z] = AXES.map((axis) =>
    intersect(widen([positionM[axis], positionM[axis]], widths[axis] / 2), [0, size[axis]])
  )
  return shapesTouching([x, y, z], obstacles).reduce<Extents>(
    (box, obstacle) => partClearOf(box, positionM, obstacle),
    [x, y, z]
  )
}

export function writeSquares(
  heap: Heap,
  header: number,
  problem: Problem,
  { lattices, mapCells }: Sampling,
  antennas: Antennas
): { vectorCount: number; squares: Square[] } {
  const { echoes, points, source, wavenumber } = problem
  const cells = sampleCountOf(lattices)
  if (!echoes) return { vectorCount: cells, squares: [] }
  const first = heap.take(points.length * Record.Bytes)
  const squares = points.map((point, index): Square => {
    const [record, box] = [first + index * Record.Bytes, boxAround(point, problem)]
    const bins = cells + mapCells + index * BINS_OF_POINT
    const rays = heap.take(8 * RAYS_IN_BIN * BINS_OF_POINT)
    const straightM = norm(minus(point.positionM, source.positionM))
    setBounds(heap, record, box)
    heap.setFloats(record + Record.Centre, [...point.positionM, straightM])
    heap.setWords(record + Record.Antenna, [antennas.of(point)])
    heap.setWords(record + Record.Bins, [16 * bins])
    heap.setWords(record + Record.Rays, [rays])
    return { bins, rays, straightM, scale: Math.PI / wavenumber ** 2 / volumeOf(box) }
  })
  heap.setWords(header + Header.Squares, [treeOver(heap, first, points.length, Record.Bytes)])
  heap.setWords(header + Header.Moments, [16 * cells])
  heap.setWords(header + Header.MapCells, [mapCells])
  heap.setFloats(header + Header.LateLength, [echoes.lateM])
  return { vectorCount: cells + mapCells + points.length * BINS_OF_POINT, squares }
}
