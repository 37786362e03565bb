/** Where points and slices lie among the obstacles. */
import { ACCURACY } from '../march/accuracy'
import type { Axis, Box, Raster } from '../march/problem'
import { AXES, ENDLESS, otherAxes } from '../march/problem'
import { BoxTree } from '../maths/box-tree'
import type { Span } from '../maths/span'
import { widen } from '../maths/span'
import type { Hall, Point, Scenario, Slice, Surface } from '../scenario/schema'

/** How far a point on an obstacle's face is moved off it, in metres. */
const CLEARANCE = 1e-3
/** In metres. Faces are rounded to this. */
const THINNEST = 1e-6
const LEAST_SAMPLES_ALONG = 100
const MOST_SAMPLES_ALONG = 2000

const NORMALS: Readonly<Record<Slice['plane'], Axis>> = {
  crossSection: 0,
  vertical: 1,
  horizontal: 2
}

export function surfacesOn({ surfaces }: Hall, axis: Axis): readonly [Surface, Surface] {
  if (axis === 2) return [surfaces.floor, surfaces.ceiling]
  return axis === 0 ? [surfaces.xMin, surfaces.xMax] : [surfaces.yMin, surfaces.yMax]
}

/** A box that goes on without end beyond each surface that it touches and that `continues`. */
export function boxOf(
  hall: Hall,
  { minM, maxM }: { minM: Point; maxM: Point },
  continues: (surface: Surface) => boolean = (surface) => surface === 'open'
): Box {
  const [x, y, z] = AXES.map((axis): Span => {
    const [low, high] = surfacesOn(hall, axis)
    const size = hall.sizeM[axis]
    // Sums of decimals such as 0.1 + 0.2 must still seal, and faces that are meant to touch must touch.
    let [from, to] = [minM[axis], maxM[axis]].map((at) =>
      at > size - THINNEST ? size : Math.round(at * 1e6) / 1e6
    )
    // A foil that has been rounded away is given back the least thickness, on the side that has room.
    if (from === to) [from, to] = to < size ? [from, to + THINNEST] : [from - THINNEST, to]
    return [
      from <= 0 && continues(low) ? -ENDLESS : from,
      to >= size && continues(high) ? ENDLESS : to
    ]
  })
  return [x, y, z]
}

/** The obstacles as places that nothing can be in: a face that is sealed to the hall is no way out. */
export const obstacleBoxesOf = (scenario: Scenario): Box[] =>
  scenario.obstacles.map((obstacle) => boxOf(scenario.hall, obstacle, () => true))

/** Whether a point lies at least so deep in a box. */
const holds = (box: Box, point: Point, depth = -1e-6): boolean =>
  AXES.every((axis) => box[axis][0] + depth <= point[axis] && point[axis] <= box[axis][1] - depth)

/** Many points are asked about among one list of boxes. */
const trees = new WeakMap<readonly Box[], BoxTree>()

function treeOf(boxes: readonly Box[]): BoxTree {
  const tree = trees.get(boxes) ?? new BoxTree(boxes)
  trees.set(boxes, tree)
  return tree
}

/** Those that come within `distance` of a point along x and y, at its height. */
export function boxesNear([x, y, z]: Point, distance: number, boxes: readonly Box[]): Box[] {
  const square = [widen([x, x], distance), widen([y, y], distance), widen([z, z], 0)]
  return treeOf(boxes)
    .touching(square)
    .map((index) => boxes[index])
}

/** The point itself, or just off the face on which it lies, or `null` inside an obstacle. */
export function inTheOpen(point: Point, boxes: readonly Box[]): Point | null {
  const around = point.map((at): Span => [at - 2 * CLEARANCE, at + 2 * CLEARANCE])
  const indices: number[] = []
  const isBuried = treeOf(boxes).some(around, (index) => {
    indices.push(index)
    return holds(boxes[index], point, CLEARANCE)
  })
  if (isBuried) return null
  const near = indices.sort((a, b) => a - b).map((index) => boxes[index])
  const moved: Point = [...point]
  for (const box of near.filter((candidate) => holds(candidate, point))) {
    for (const axis of AXES) {
      if (Math.abs(point[axis] - box[axis][0]) <= 1e-6) moved[axis] = point[axis] - CLEARANCE
      else if (Math.abs(point[axis] - box[axis][1]) <= 1e-6) moved[axis] = point[axis] + CLEARANCE
    }
  }
  return near.some((box) => holds(box, moved)) ? null : moved
}

export function rasterOf(scenario: Scenario, slice: Slice): Raster {
  const { sizeM } = scenario.hall
  const longest = Math.max(...sizeM)
  const usual = Math.min(
    ACCURACY[scenario.solver.quality].rasterSpacing,
    longest / LEAST_SAMPLES_ALONG
  )
  const spacing = slice.spacingM ?? Math.max(usual, longest / MOST_SAMPLES_ALONG)
  const normal = NORMALS[slice.plane]
  const [columns, rows] = otherAxes(normal).map((axis) =>
    Math.max(1, Math.ceil(sizeM[axis] / spacing - 1e-6))
  )
  return { normal, position: slice.positionM, counts: [columns, rows] }
}
