import type { Point, Slice } from '../scenario/schema'
import type { Axis } from './axes'

export type Plane = Slice['plane']

/** Two coordinates in a plane: to the right, and upwards. */
export type Pair = readonly [number, number]

/** The axes that run to the right and upwards in a view of each plane, and the one normal to it. */
export const PLANE_AXES: Record<Plane, readonly [right: Axis, up: Axis, normal: Axis]> = {
  horizontal: [0, 1, 2],
  vertical: [0, 2, 1],
  crossSection: [1, 2, 0]
}

export const normalOf = (plane: Plane): Axis => PLANE_AXES[plane][2]

export function project(plane: Plane, point: Point): Pair {
  return [point[PLANE_AXES[plane][0]], point[PLANE_AXES[plane][1]]]
}
