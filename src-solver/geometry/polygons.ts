import { clamp } from '../maths/ramps'
import type { Pair } from './planes'

/** The corners of a closed line that does not cross itself. The first is not repeated at the end. */
export type Polygon = readonly Pair[]

export type Edge = readonly [from: Pair, to: Pair]

export const rectangleOf = ([left, bottom]: Pair, [right, top]: Pair): Polygon => [
  [left, bottom],
  [right, bottom],
  [right, top],
  [left, top]
]

export const edgesOf = (polygon: Polygon): Edge[] =>
  polygon.map((corner, index) => [corner, polygon[(index + 1) % polygon.length]])

/** Twice the area of the triangle of an edge and a point. It is positive if the point is on the left. */
const cross = ([from, to]: Edge, [u, v]: Pair): number =>
  (to[0] - from[0]) * (v - from[1]) - (to[1] - from[1]) * (u - from[0])

const signedAreaOf = (polygon: Polygon): number =>
  edgesOf(polygon).reduce((sum, edge) => sum + cross(edge, polygon[0]), 0) / 2

export const areaOf = (polygon: Polygon): number => Math.abs(signedAreaOf(polygon))

export const isClockwise = (polygon: Polygon): boolean => signedAreaOf(polygon) < 0

export const counterClockwise = (polygon: Polygon): Polygon =>
  isClockwise(polygon) ? polygon.toReversed() : polygon

/** The smallest convex polygon that holds the points, counter-clockwise (Andrew's monotone chain). */
export function hullOf(points: readonly Pair[]): Polygon {
  const sorted = points.toSorted((a, b) => a[0] - b[0] || a[1] - b[1])
  return [sorted, sorted.toReversed()].flatMap((side) => {
    const chain: Pair[] = []
    for (const point of side) {
      while (
        chain.length > 1 &&
        cross([chain[chain.length - 2], chain[chain.length - 1]], point) <= 1e-12
      )
        chain.pop()
      chain.push(point)
    }
    return chain.slice(0, -1)
  })
}

export function distanceToEdge([from, to]: Edge, [u, v]: Pair): number {
  const [du, dv] = [to[0] - from[0], to[1] - from[1]]
  const share = clamp(((u - from[0]) * du + (v - from[1]) * dv) / (du * du + dv * dv) || 0, 0, 1)
  return Math.hypot(u - from[0] - share * du, v - from[1] - share * dv)
}

/** It is 0 inside. */
export const distanceTo = (polygon: Polygon, point: Pair): number =>
  isWithinReach(polygon, point, 0)
    ? 0
    : Math.min(...edgesOf(polygon).map((edge) => distanceToEdge(edge, point)))

/** The first two edges that cross or touch other than at a corner that they share, by their first corners. */
export function crossingOf(polygon: Polygon): [number, number] | undefined {
  const edges = edgesOf(polygon)
  const touches = (edge: Edge, point: Pair): boolean => distanceToEdge(edge, point) < 1e-9
  const parts = (a: Edge, b: Edge): boolean => cross(a, b[0]) * cross(a, b[1]) < 0
  for (let i = 0; i < edges.length; i++) {
    for (let j = i + 1; j < edges.length; j++) {
      const [a, b] = j - i === edges.length - 1 ? [edges[j], edges[i]] : [edges[i], edges[j]]
      const follows = j === i + 1 || j - i === edges.length - 1
      if (touches(a, b[1]) || touches(b, a[0])) return [i, j]
      if (!follows && (touches(a, b[0]) || touches(b, a[1]) || (parts(a, b) && parts(b, a))))
        return [i, j]
    }
  }
  return undefined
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
