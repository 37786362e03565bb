import type { Obstacle, Point, Scenario } from '../scenario/schema'

export interface Box {
  readonly minM: Point
  readonly maxM: Point
}

type Layout = Pick<Scenario, 'hall' | 'obstacles'>

/** Lengths that differ by less count as equal, so that 0.1 + 0.2 touches a wall at 0.3. */
export const TOLERANCE_M = 1e-9

/** Written out, because it is asked of every obstacle for each of up to 100,000 points. */
const isInside = ({ minM, maxM }: Box, point: Point): boolean =>
  point[0] > minM[0] &&
  point[0] < maxM[0] &&
  point[1] > minM[1] &&
  point[1] < maxM[1] &&
  point[2] > minM[2] &&
  point[2] < maxM[2]

/**
 * The obstacle that buries a point. A point on a face is free, unless that face lies against
 * another obstacle or a surface of the hall.
 */
export function obstacleAround({ hall, obstacles }: Layout, point: Point): Obstacle | undefined {
  const room: Box = { minM: [0, 0, 0], maxM: hall.sizeM }
  let found: Obstacle | undefined
  for (let octant = 0; octant < 8; octant++) {
    const nudge = (axis: number): number =>
      point[axis] + ((octant >> axis) & 1 ? 2 : -2) * TOLERANCE_M
    const beside: Point = [nudge(0), nudge(1), nudge(2)]
    if (!isInside(room, beside)) continue
    found = obstacles.find((obstacle) => isInside(obstacle, beside))
    if (!found) return undefined
  }
  return found
}
