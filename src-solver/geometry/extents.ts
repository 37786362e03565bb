/** Shapes as the solver has them, and where points lie among them. */
import { BoxTree } from '../maths/box-tree'
import type { Span } from '../maths/span'
import { widen } from '../maths/span'
import { along } from '../maths/vectors'
import type { Hall, Point, Scenario, Surface } from '../scenario/schema'
import type { Axis } from './axes'
import { AXES } from './axes'
import type { Body, Box } from './body'
import type { Convex, Extents } from './convex'
import { cornersOf, heightOver } from './convex'
import { boundsFor, clearanceOf } from './convex-probes'
import type { Part } from './parts'
import { partsOf } from './parts'
import { shellOf } from './shell'

/** Where a box goes on without end, its spans reach this far. */
export const ENDLESS = 1e7

/** How far a point on an obstacle's face is moved off it, in metres. */
const CLEARANCE = 1e-3

/** In metres. Faces are rounded to this. */
const THINNEST = 1e-6

export function surfacesOn({ surfaces }: Hall, axis: Axis): readonly [Surface, Surface] {
  if (axis === 2) return [surfaces.floor, surfaces.ceiling]
  return axis === 0 ? [surfaces.xMin, surfaces.xMax] : [surfaces.yMin, surfaces.yMax]
}

/** A box that goes on without end beyond each surface that it touches and that `continues`. */
export function boxOf(
  hall: Hall,
  { minM, maxM }: Box,
  continues: (surface: Surface) => boolean = (surface) => surface === 'open'
): Extents {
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

/** A body's parts, of which the plain boxes are sealed to the hall. */
export function placedPartsOf(
  hall: Hall,
  body: Body,
  continues?: (surface: Surface) => boolean
): Part[] {
  return partsOf(body).flatMap((part) => {
    if (part.faces) return part
    const [minM, maxM] = cornersOf(part.box)
    const isInHall = AXES.every((axis) => maxM[axis] > 0 && minM[axis] < hall.sizeM[axis])
    return isInHall
      ? {
          ...part,
          box: boxOf(hall, { minM: minM.map((at) => Math.max(0, at)) as Point, maxM }, continues)
        }
      : []
  })
}

/** The places that nothing can be in: obstacles, and all outside the building. A face that is sealed to the hall is no way out. */
export const takenPlacesOf = ({
  hall,
  obstacles
}: Pick<Scenario, 'hall' | 'obstacles'>): Convex[] => [
  ...obstacles.flatMap((obstacle) => placedPartsOf(hall, obstacle, () => true)),
  ...shellOf(hall)
]

/** Many points are asked about among one list of shapes. */
const trees = new WeakMap<readonly Convex[], BoxTree>()

function treeOf(shapes: readonly Convex[]): BoxTree {
  const tree = trees.get(shapes) ?? new BoxTree(shapes.map(({ box }) => box))
  trees.set(shapes, tree)
  return tree
}

/** Those whose bounds touch a box. */
export const shapesTouching = (box: Extents, shapes: readonly Convex[]): Convex[] =>
  treeOf(shapes)
    .touching(box)
    .map((index) => shapes[index])

/** Those whose bounds come within `distance` of a point along x and y, at its height. */
export const shapesNear = (
  [x, y, z]: Point,
  distance: number,
  shapes: readonly Convex[]
): Convex[] => shapesTouching([widen([x, x], distance), widen([y, y], distance), [z, z]], shapes)

/** Whether a point lies at least so deep in a shape. */
const holds = (shape: Convex, point: Point, depth = -1e-6): boolean =>
  shape.faces
    ? clearanceOf(shape, point) <= -depth
    : AXES.every(
        (axis) =>
          shape.box[axis][0] + depth <= point[axis] && point[axis] <= shape.box[axis][1] - depth
      )

/** The point itself, or just off the face on which it lies, or `null` in one of the shapes. `size` is the hall's. */
export function inTheOpen(point: Point, shapes: readonly Convex[], size: Point): Point | null {
  const around = point.map((at): Span => [at - 4 * CLEARANCE, at + 4 * CLEARANCE])
  const indices: number[] = []
  const isBuried = treeOf(shapes).some(around, (index) => {
    indices.push(index)
    return holds(shapes[index], point, CLEARANCE)
  })
  if (isBuried) return null
  const near = indices.sort((a, b) => a - b).map((index) => shapes[index])
  const moved: Point = [...point]
  for (const { box } of near.filter((shape) => !shape.faces && holds(shape, point))) {
    for (const axis of AXES) {
      if (Math.abs(point[axis] - box[axis][0]) <= 1e-6) moved[axis] = point[axis] - CLEARANCE
      else if (Math.abs(point[axis] - box[axis][1]) <= 1e-6) moved[axis] = point[axis] + CLEARANCE
    }
  }
  // Few places on a slanted face can be written exactly, so one within the clearance counts as on it.
  const slanted = near.filter((shape) => shape.faces && holds(shape, moved, -CLEARANCE / 2))
  const normals = slanted.flatMap((shape) =>
    boundsFor(shape, moved).flatMap((half) =>
      heightOver(half, moved) > -CLEARANCE ? [half.normal] : []
    )
  )
  const offBy = (from: Point): Point[] =>
    normals.map((normal) => along(from, 2 * CLEARANCE, normal))
  const tried = slanted.length > 0 ? [...offBy(moved), ...offBy(moved).flatMap(offBy)] : [moved]
  const isOpen = (place: Point): boolean =>
    (place === moved || place.every((at, axis) => at >= 0 && at <= size[axis])) &&
    !near.some((shape) => holds(shape, place, shape.faces ? -CLEARANCE / 2 : undefined))
  return tried.find(isOpen) ?? null
}
