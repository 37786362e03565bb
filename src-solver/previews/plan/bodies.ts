/** Traced shapes as the bodies of a scenario, cut to the hall and in whole millimetres. */
import { bodyFaults } from '../../checks/body-faults'
import { type Body, boxAround } from '../../geometry/body'
import type { Pair } from '../../geometry/planes'
import { edgesOf, hullOf, type Polygon } from '../../geometry/polygons'
import { RAD_PER_DEG } from '../../maths/constants'
import { clamp } from '../../maths/ramps'
import { MAX_CORNERS } from '../../scenario/fields'
import type { Extent, Point2 } from '../previews'
import { overlapOf, soundOutlineOf, toMillimetre } from './areas'
import { apart, between, cornersOf, cutTo, extentOf, isWithin, type Line, wayTo } from './lines'

/** Lengths of a rectangle that differ by less are equal. */
const SLACK_M = 0.004

const placedIn =
  ({ max }: Extent) =>
  (point: Pair): Point2 => {
    const [x, y] = point.map((at, axis) => clamp(toMillimetre(at), 0, max[axis]))
    return [x, y]
  }

export function wallBodiesOf(path: Line, thicknessM: number, topM: number, floor: Extent): Body[] {
  return cutTo(path, floor, SLACK_M).flatMap((piece) => {
    const points: Point2[] = []
    for (const point of piece.map(placedIn(floor)))
      if (points.length === 0 || apart(points[points.length - 1], point) > 0.002) points.push(point)
    const walls: Body[] = []
    for (let i = 0; i + 1 < points.length; i += MAX_CORNERS - 1) {
      const pathM = points.slice(i, i + MAX_CORNERS)
      walls.push({ shape: 'wall', pathM, thicknessM: toMillimetre(thicknessM), bottomM: 0, topM })
    }
    return walls
  })
}

function cylinderOn(polygon: Polygon, topM: number, floor: Extent): Body | undefined {
  const { min, max } = extentOf([polygon])
  const centre = between(min, max, 0.5)
  const radius = polygon.reduce((sum, corner) => sum + apart(corner, centre), 0) / polygon.length
  const isRound = edgesOf(polygon).every(([from, to]) =>
    [from, between(from, to, 0.5)].every((at) => Math.abs(apart(at, centre) / radius - 1) < 0.01)
  )
  if (!isRound || !isWithin(floor, centre)) return undefined
  const at = placedIn(floor)(centre)
  const diameterM = toMillimetre(2 * radius)
  return { shape: 'cylinder', fromM: [...at, 0], toM: [...at, topM], diameterM }
}

function boxOn(corners: Polygon, topM: number, floor: Extent): Body | undefined {
  if (corners.length !== 4) return undefined
  const [a, b, c, d] = corners
  const centre = between(a, c, 0.5)
  const isRectangle =
    apart(centre, between(b, d, 0.5)) < SLACK_M && Math.abs(apart(a, c) - apart(b, d)) < SLACK_M
  if (!isRectangle) return undefined
  const standing = (low: Pair, high: Pair): Body =>
    boxAround([
      [...low, 0],
      [...high, topM]
    ])
  const sides = edgesOf(corners).map(([from, to]) => wayTo(from, to))
  if (sides.every((side) => side.some((part) => Math.abs(part) < SLACK_M)))
    return standing(placedIn(floor)(a), placedIn(floor)(c))
  // The side that runs most along x is the box's length, so that it is turned by 45° at most.
  const slant = ([x, y]: Pair): number => Math.atan2(y, x) / RAD_PER_DEG
  const first = sides.findIndex((side) => Math.abs(slant(side)) <= 45.5)
  const size = [first, first + 1].map((i) => Math.hypot(...sides[i % 4]))
  const [low, high] = [-0.5, 0.5].map((way): Pair => [
    toMillimetre(centre[0] + way * size[0]),
    toMillimetre(centre[1] + way * size[1])
  ])
  const [longest] = sides.toSorted((p, q) => Math.hypot(...q) - Math.hypot(...p))
  const quarters = Math.round((slant(longest) - slant(sides[first])) / 90)
  return {
    ...standing(low, high),
    rotationDeg: Number((slant(longest) - 90 * quarters).toFixed(2))
  }
}

/** The simplest bodies that stand on a footprint: a cylinder, a box, or else a prism. */
export function bodiesOn(footprint: Polygon, topM: number, floor: Extent): Body[] {
  const cylinder = cylinderOn(footprint, topM, floor)
  const isInside = footprint.every((corner) => isWithin(floor, corner, SLACK_M / 10))
  const bodies = cylinder
    ? [cylinder]
    : (isInside ? [footprint] : overlapOf(footprint, cornersOf(floor))).flatMap(
        (polygon): Body[] => {
          const corners = soundOutlineOf(polygon) ?? soundOutlineOf(hullOf(polygon))
          if (!corners) return []
          const outlineM = corners.map(placedIn(floor))
          return [boxOn(corners, topM, floor) ?? { shape: 'prism', outlineM, bottomM: 0, topM }]
        }
      )
  const hasWidth = (body: Body): boolean => !('diameterM' in body) || body.diameterM > 0
  return bodies.filter((body) => hasWidth(body) && bodyFaults(body, []).length === 0)
}
