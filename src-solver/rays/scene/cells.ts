/** Writes the lattices and their cells into the tracer's memory. */
import { AXES, otherAxes } from '../../geometry/axes'
import type { Convex, Extents, HalfSpace } from '../../geometry/convex'
import { heightOver } from '../../geometry/convex'
import { boundsFor } from '../../geometry/convex-probes'
import { shapesTouching } from '../../geometry/extents'
import type { Span } from '../../maths/span'
import { intersect, lengthOf, overlaps, widen } from '../../maths/span'
import type { Lattice as Samples } from '../../problem/lattices'
import { sampleCountOf, samplesOf } from '../../problem/lattices'
import type { Problem } from '../../problem/problem'
import type { Point } from '../../scenario/schema'
import type { Heap } from '../kernel/heap'
import { Cell, Header, Lattice, Leaf } from '../kernel/layout'
import type { Antennas } from './antennas'
import type { Sampling } from './sampling'
import { thicknessFor } from './sampling'
import { setBounds, treeOver } from './tree'

export const volumeOf = ([x, y, z]: Extents): number => lengthOf(x) * lengthOf(y) * lengthOf(z)

function boxOn({ normal }: Samples, columns: Span, rows: Span, layer: Span): Extents {
  return normal === 0
    ? [layer, columns, rows]
    : normal === 1
      ? [columns, layer, rows]
      : [columns, rows, layer]
}

/** The part of a cell that is left when it is shrunk toward its centre, on the sides that face a plane, until it is clear of that. */
function partOver(cell: Extents, centre: Point, half: HalfSpace): Extents {
  const { normal } = half
  const towards = AXES.map((axis) => Math.abs(cell[axis][normal[axis] > 0 ? 0 : 1] - centre[axis]))
  const depth = AXES.reduce<number>((sum, axis) => sum + Math.abs(normal[axis]) * towards[axis], 0)
  const kept = heightOver(half, centre) / depth
  if (kept >= 1) return cell
  const [x, y, z] = AXES.map((axis): Span => {
    if (Math.abs(normal[axis]) < 1e-9) return cell[axis]
    const left = kept * towards[axis]
    return normal[axis] > 0
      ? [centre[axis] - left, cell[axis][1]]
      : [cell[axis][0], centre[axis] + left]
  })
  return [x, y, z]
}

/** The largest such part that one of an obstacle's faces leaves. It is the cell itself if that is clear, or if its centre is not. */
export function partClearOf(cell: Extents, centre: Point, obstacle: Convex): Extents {
  const halves = boundsFor(obstacle, centre)
  const reach = Math.hypot(lengthOf(cell[0]), lengthOf(cell[1]), lengthOf(cell[2]))
  if (halves.some((half) => heightOver(half, centre) > reach)) return cell
  const parts = halves
    .filter((half) => heightOver(half, centre) > 0)
    .map((half) => partOver(cell, centre, half))
  return parts.length > 0 ? parts.reduce((a, b) => (volumeOf(b) > volumeOf(a) ? b : a)) : cell
}

/** The free parts of the cells that obstacles cut, by index. A cell then counts nothing from beyond a wall. */
function cutCellsOf(
  lattice: Samples,
  bounds: Extents,
  obstacles: readonly Convex[]
): Map<number, Extents> {
  const { normal, position, first, spacing, counts, offset } = lattice
  const axes = otherAxes(normal)
  const spanAt = (s: number, i: number): Span => [
    (first[s] + i) * spacing[s],
    (first[s] + i + 1) * spacing[s]
  ]
  const cuts = new Map<number, Extents>()
  const centre: Point = [position, position, position]
  for (const obstacle of shapesTouching(bounds, obstacles)) {
    const { box } = obstacle
    if (!overlaps(box[normal], bounds[normal])) continue
    const [columns, rows] = axes.map((axis, s): Span => [
      Math.max(0, Math.floor(box[axis][0] / spacing[s]) - first[s]),
      Math.min(counts[s], Math.ceil(box[axis][1] / spacing[s]) - first[s])
    ])
    const isInPlane = !obstacle.faces && box[normal][0] <= position && position <= box[normal][1]
    for (let row = rows[0]; row < rows[1]; row++) {
      // Only the rim of a box in the plane has cells whose centres are free.
      const isInner = isInPlane && row > rows[0] && row < rows[1] - 1
      const step = isInner ? Math.max(1, lengthOf(columns) - 1) : 1
      for (let column = columns[0]; column < columns[1]; column += step) {
        const index = offset + row * counts[0] + column
        const cell =
          cuts.get(index) ?? boxOn(lattice, spanAt(0, column), spanAt(1, row), bounds[normal])
        if (!AXES.every((axis) => overlaps(cell[axis], box[axis]))) continue
        centre[axes[0]] = (first[0] + column + 0.5) * spacing[0]
        centre[axes[1]] = (first[1] + row + 0.5) * spacing[1]
        const part = partClearOf(cell, centre, obstacle)
        if (part !== cell) cuts.set(index, part)
      }
    }
  }
  return cuts
}

/** Gives, for each cell, the power gain that a sum of 1 from a single ray stands for [track-length]. */
export function writeCells(
  heap: Heap,
  header: number,
  problem: Problem,
  { lattices, mapCells }: Sampling,
  antennas: Antennas
): Float32Array {
  const { size, maps, receivers, obstacles, wavenumber } = problem
  const aperture = Math.PI / wavenumber ** 2
  const scales = new Float32Array(sampleCountOf(lattices))
  const cells = heap.take(scales.length * Cell.Bytes)
  const records = heap.take(lattices.length * Lattice.Bytes)
  let leastTarget = Infinity
  lattices.forEach((lattice, index) => {
    const { normal, position, first, spacing, counts, offset, receiver } = lattice
    const { averagingM } = receiver === undefined ? maps[index] : receivers[receiver]
    const layer = intersect(widen([position, position], thicknessFor(averagingM) / 2), [
      0,
      size[normal]
    ])
    const [columns, rows] = [0, 1].map((s): Span => [
      first[s] * spacing[s],
      (first[s] + counts[s]) * spacing[s]
    ])
    const bounds = boxOn(lattice, columns, rows, layer)
    const record = records + index * Lattice.Bytes
    setBounds(heap, record, bounds)
    const shuffle = [...otherAxes(normal), normal, normal].map(
      (axis) => 0x03020100 + 0x04040404 * axis
    )
    heap.setWords(record + Lattice.Axes, shuffle)
    heap.setFloats(record + Lattice.Density, [1 / spacing[0], 1 / spacing[1], 1, 1])
    heap.setWords(record + Lattice.Columns, counts)
    heap.setWords(record + Lattice.FirstCell, [offset])
    heap.setWords(record + Lattice.Antenna, [antennas.of(lattice)])
    // All maps together count as much as all receivers.
    heap.setFloats(record + Lattice.Priority, [
      1 / (receiver === undefined ? mapCells : scales.length - mapCells)
    ])

    const volume = spacing[0] * spacing[1] * lengthOf(layer)
    const target = receiver === undefined ? Infinity : averagingM * lengthOf(layer)
    leastTarget = Math.min(leastTarget, target)
    heap.setFloats(record + Lattice.Target, [target])
    heap.setFloats(record + Lattice.CellVolume, [volume])
    scales.fill(aperture / volume, offset, offset + samplesOf(lattice))
    const cuts = cutCellsOf(lattice, bounds, obstacles)
    const cutBytes = Leaf.High + 16
    let cut = heap.take(cuts.size * cutBytes)
    for (const [cell, part] of cuts) {
      setBounds(heap, cut, part)
      heap.i32[(cells + cell * Cell.Bytes + Cell.Cut) / 4] = cut
      scales[cell] = aperture / volumeOf(part)
      cut += cutBytes
    }
  })
  heap.setFloats(header + Header.LeastTarget, [leastTarget])
  heap.setWords(header + Header.FirstLattice, [records])
  heap.setWords(header + Header.Cells, [cells])
  heap.setWords(header + Header.Lattices, [treeOver(heap, records, lattices.length, Lattice.Bytes)])
  return scales
}
