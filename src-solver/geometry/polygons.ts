import type { Pair } from './planes'

/** The corners of a closed line that does not cross itself. The first is not repeated at the end. */
export type Polygon = readonly Pair[]

type Edge = readonly [from: Pair, to: Pair]

const edgesOf = (polygon: Polygon): Edge[] =>
  polygon.map((corner, index) => [corner, polygon[(index + 1) % polygon.length]])

/** Twice the area of the triangle of an edge and a point. It is positive if the point is on the left. */
const cross = ([from, to]: Edge, [u, v]: Pair): number =>
  (to[0] - from[0]) * (v - from[1]) - (to[1] - from[1]) * (u - from[0])

export function areaOf(polygon: Polygon): number {
  return Math.abs(edgesOf(polygon).reduce((sum, edge) => sum + cross(edge, polygon[0]), 0)) / 2
}

/** Whether an edge crosses the ray that runs from a point to the right. */
function crossesRay(edge: Edge, point: Pair): boolean {
  const [startsAbove, endsAbove] = [edge[0][1] > point[1], edge[1][1] > point[1]]
  return startsAbove !== endsAbove && cross(edge, point) > 0 === endsAbove
}

/** An edge meets a square unless one of the two axes, or the edge's own normal, separates them. */
function meetsSquare(edge: Edge, centre: Pair, halfSide: number): boolean {
  const [from, to] = edge
  const overlaps = (n: number): boolean =>
    centre[n] >= Math.min(from[n], to[n]) - halfSide &&
    centre[n] <= Math.max(from[n], to[n]) + halfSide
  const reach = halfSide * (Math.abs(to[0] - from[0]) + Math.abs(to[1] - from[1]))
  return overlaps(0) && overlaps(1) && Math.abs(cross(edge, centre)) <= reach
}

/** Whether a point lies in a polygon, or would after a move of at most `reach` along each axis. */
export function isWithinReach(polygon: Polygon, point: Pair, reach: number): boolean {
  const edges = edgesOf(polygon)
  const isInside = edges.filter((edge) => crossesRay(edge, point)).length % 2 === 1
  return isInside || edges.some((edge) => meetsSquare(edge, point, reach))
}
