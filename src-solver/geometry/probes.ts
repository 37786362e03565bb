/** Where points, lines and the hall lie against one body. */
import type { Hall, Point } from '../scenario/schema'
import { AXES } from './axes'
import type { Body } from './body'

/** Stands in for a run of zero along an axis, since 0/0 would give NaN for a line that lies in a face. */
const LEAST_RUN_M = 1e-12

/**
 * A point on a face is not contained. The axes are written out, because this is asked of every
 * obstacle for each of up to 100,000 points.
 */
export const contains = ({ minM, maxM }: Body, point: Point): boolean =>
  point[0] > minM[0] &&
  point[0] < maxM[0] &&
  point[1] > minM[1] &&
  point[1] < maxM[1] &&
  point[2] > minM[2] &&
  point[2] < maxM[2]

export const fillsHall = ({ minM, maxM }: Body, { sizeM }: Pick<Hall, 'sizeM'>): boolean =>
  AXES.every((axis) => minM[axis] <= 0 && maxM[axis] >= sizeM[axis])

/** The distance in metres from a point to a body as seen from above, so that heights do not count. */
export function distanceToFootprint({ minM, maxM }: Body, [x, y]: Point): number {
  return Math.hypot(Math.max(minM[0] - x, 0, x - maxM[0]), Math.max(minM[1] - y, 0, y - maxM[1]))
}

/** The share, from 0 to 1, of the straight line between two points that lies inside a body. */
export function shareInside({ minM, maxM }: Body, from: Point, to: Point): number {
  let enter = 0
  let leave = 1
  for (let axis = 0; axis < 3 && enter < leave; axis++) {
    const run = to[axis] - from[axis] || LEAST_RUN_M
    const atMin = (minM[axis] - from[axis]) / run
    const atMax = (maxM[axis] - from[axis]) / run
    enter = Math.max(enter, Math.min(atMin, atMax))
    leave = Math.min(leave, Math.max(atMin, atMax))
  }
  return Math.max(0, leave - enter)
}
