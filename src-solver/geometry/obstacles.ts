import type { Hall, Obstacle, Point, Scenario } from '../scenario/schema'
import { bodyOfHall } from './body'
import { contains, holds } from './probes'
import { knownShellOf } from './shell'

type Layout = Pick<Scenario, 'hall' | 'obstacles'>

/** Lengths that differ by less count as equal, so that 0.1 + 0.2 touches a wall at 0.3. */
export const TOLERANCE_M = 1e-9

export const isWall = (obstacle: Obstacle): boolean =>
  'shape' in obstacle && obstacle.shape === 'wall'

/** The places just beside a point, in each of the eight directions between the axes, that are in the building. */
function besideIn(hall: Hall, point: Point): Point[] {
  const [room, shell] = [bodyOfHall(hall), knownShellOf(hall)]
  return Array.from({ length: 8 }, (_, octant): Point => {
    const nudge = (axis: number): number =>
      point[axis] + ((octant >> axis) & 1 ? 2 : -2) * TOLERANCE_M
    return [nudge(0), nudge(1), nudge(2)]
  }).filter((beside) => contains(room, beside) && !shell.some((piece) => holds(piece, beside)))
}

/** Whether a point is within the hall's outline, under its roof and in its galleries, or on their surfaces. */
export const isInBuilding = (hall: Hall, point: Point): boolean => besideIn(hall, point).length > 0

/**
 * The obstacle that buries a point. A point on a face is free, unless that face lies against
 * another obstacle or a surface of the hall.
 */
export function obstacleAround({ hall, obstacles }: Layout, point: Point): Obstacle | undefined {
  let found: Obstacle | undefined
  for (const beside of besideIn(hall, point)) {
    found = obstacles.find((obstacle) => contains(obstacle, beside))
    if (!found) return undefined
  }
  return found
}

/** Whether an antenna can be at a point. */
export const isFree = (layout: Layout, point: Point): boolean =>
  isInBuilding(layout.hall, point) && !obstacleAround(layout, point)
