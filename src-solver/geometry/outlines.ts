/** Bodies as they are drawn and picked: polygons in metres, running counter-clockwise. */
import type { Body } from './body'
import { spanOf } from './bounds'
import { normalOf, type Plane, project } from './planes'
import type { Polygon } from './polygons'

/** The edge of a body seen along the normal of a plane. Seen from above, this is its footprint. */
export function silhouetteOf({ minM, maxM }: Body, plane: Plane): Polygon {
  const [left, bottom] = project(plane, minM)
  const [right, top] = project(plane, maxM)
  return [
    [left, bottom],
    [right, bottom],
    [right, top],
    [left, top]
  ]
}

/** The cut that a plane makes through a body, or undefined if it misses. A face in the plane is cut. */
export function sectionOf(body: Body, plane: Plane, positionM: number): Polygon | undefined {
  const [from, to] = spanOf(body, normalOf(plane))
  return from <= positionM && positionM <= to ? silhouetteOf(body, plane) : undefined
}
