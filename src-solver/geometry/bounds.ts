/** The bounds of a body are the smallest box along the axes that holds it. Lengths are in metres. */
import type { Span } from '../maths/span'
import type { Point } from '../scenario/schema'
import type { Body, Wall } from './body'
import { boxAround, isPlainBox, pointsOfBody } from './body'
import { cornersOf } from './convex'
import { knownPartsOf } from './parts'
import { filledSpanOf, rectangleOn, stretchesOf } from './paths'
import { type Pair, type Plane, project } from './planes'

const known = new WeakMap<Body, [low: Point, high: Point]>()

/** The corners of the bounds that have the lowest and the highest x, y and z. */
export function boundingCornersOf(body: Body): [low: Point, high: Point] {
  if (isPlainBox(body)) return [body.minM, body.maxM]
  let corners = known.get(body)
  if (!corners) known.set(body, (corners = isWholeWall(body) ? roundWall(body) : roundParts(body)))
  return corners
}

const isWholeWall = (body: Body): body is Wall => 'pathM' in body && !body.openings

/** Thousands of walls may be dragged at once, and cutting each into its parts would be too slow for that. */
function roundWall({ pathM, thicknessM, bottomM, topM }: Wall): [low: Point, high: Point] {
  const [low, high]: Point[] = [
    [Infinity, Infinity, Math.min(bottomM, topM)],
    [-Infinity, -Infinity, Math.max(bottomM, topM)]
  ]
  for (const stretch of stretchesOf(pathM)) {
    for (const corner of rectangleOn(stretch, filledSpanOf(stretch, thicknessM), thicknessM)) {
      for (const n of [0, 1]) {
        low[n] = Math.min(low[n], corner[n])
        high[n] = Math.max(high[n], corner[n])
      }
    }
  }
  return [low, high]
}

function roundParts(body: Body): [low: Point, high: Point] {
  const parts = knownPartsOf(body)
  // A body without volume has no parts, and is still to be found on the plan, to be mended.
  const corners = parts.length > 0 ? parts.flatMap(({ box }) => cornersOf(box)) : pointsOfBody(body)
  const { minM, maxM } = boxAround(
    corners.every((corner) => corner.every(Number.isFinite)) ? corners : pointsOfBody(body)
  )
  return [minM, maxM]
}

/** The lower left and the upper right corner of the bounds, in a view of a plane. */
export function boundsInPlane(body: Body, plane: Plane): [low: Pair, high: Pair] {
  const [low, high] = boundingCornersOf(body)
  return [project(plane, low), project(plane, high)]
}

/** The lowest and the highest coordinate that a body reaches along an axis. */
export function spanOf(body: Body, axis: number): Span {
  const [low, high] = boundingCornersOf(body)
  return [low[axis], high[axis]]
}

export function sizeOf(body: Body): Point {
  const [low, high] = boundingCornersOf(body)
  return [high[0] - low[0], high[1] - low[1], high[2] - low[2]]
}

export function centreOf(body: Body): Point {
  const [low, high] = boundingCornersOf(body)
  return [(low[0] + high[0]) / 2, (low[1] + high[1]) / 2, (low[2] + high[2]) / 2]
}
