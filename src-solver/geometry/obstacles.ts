import type { Obstacle, Point, Scenario } from '../scenario/schema'
import { bodyOfHall } from './body'
import { contains } from './probes'

type Layout = Pick<Scenario, 'hall' | 'obstacles'>

/** Lengths that differ by less count as equal, so that 0.1 + 0.2 touches a wall at 0.3. */
export const TOLERANCE_M = 1e-9

/**
 * The obstacle that buries a point. A point on a face is free, unless that face lies against
 * another obstacle or a surface of the hall.
 */
export function obstacleAround({ hall, obstacles }: Layout, point: Point): Obstacle | undefined {
  const room = bodyOfHall(hall)
  let found: Obstacle | undefined
  for (let octant = 0; octant < 8; octant++) {
    const nudge = (axis: number): number =>
      point[axis] + ((octant >> axis) & 1 ? 2 : -2) * TOLERANCE_M
    const beside: Point = [nudge(0), nudge(1), nudge(2)]
    if (!contains(room, beside)) continue
    found = obstacles.find((obstacle) => contains(obstacle, beside))
    if (!found) return undefined
  }
  return found
}
