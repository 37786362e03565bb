/** Areas in metres, worked out by Clipper in whole numbers. */
import { Clipper, EndType, FillRule, JoinType, type Path64, type Paths64 } from 'clipper2-ts'
import type { Pair } from '../../geometry/planes'
import { areaOf, crossingOf, type Edge, type Polygon } from '../../geometry/polygons'
import { MAX_CORNERS } from '../../scenario/fields'
import { apart, directionOf, finderOf, type Line } from './lines'

const STEPS_PER_M = 1e5
/** Corners stay sharp down to about 6°. */
const MITRE_LIMIT = 20

/** Counts from a point nearby, since a drawing on a national grid has coordinates in the millions. */
function viaClipper(lines: readonly Line[], work: (paths: Paths64) => Paths64): Polygon[] {
  if (lines.length === 0) return []
  const [x0, y0] = lines[0][0].map(Math.round)
  const pathOf = (line: Line): Path64 =>
    line.map(([x, y]) => ({
      x: Math.round((x - x0) * STEPS_PER_M),
      y: Math.round((y - y0) * STEPS_PER_M)
    }))
  return work(lines.map(pathOf)).map((path) =>
    path.map(({ x, y }): Pair => [x0 + x / STEPS_PER_M, y0 + y / STEPS_PER_M])
  )
}

const filled = (paths: Paths64): Paths64 =>
  Clipper.union(
    Clipper.union(paths, FillRule.NonZero).filter((path) => Clipper.area(path) > 0),
    FillRule.NonZero
  )

const offset = (paths: Paths64, byM: number, end = EndType.Polygon): Paths64 =>
  Clipper.inflatePaths(
    // Rounding leaves tiny sides, whose mitres would grow into spikes.
    Clipper.simplifyPaths(paths, 20, end === EndType.Polygon),
    byM * STEPS_PER_M,
    JoinType.Miter,
    end,
    MITRE_LIMIT
  )

/** What lies inside a closed line, which may cross itself. */
export const insideOf = (ring: Line): Polygon[] => viaClipper([ring], filled)

export const grown = (polygon: Polygon, byM: number): Polygon[] =>
  viaClipper([polygon], (paths) => offset(paths, byM))

export const overlapOf = (a: Polygon, b: Polygon): Polygon[] =>
  viaClipper([a, b], ([first, second]) => Clipper.intersect([first], [second], FillRule.NonZero))

/** The outlines of what is left of some areas without others, but for slivers. */
export const without = (whole: Polygon[], taken: Polygon[], thinnestM: number): Polygon[] =>
  viaClipper([...whole, ...taken], (paths) => {
    const [kept, cut] = [paths.slice(0, whole.length), paths.slice(whole.length)]
    const left = Clipper.difference(kept, cut, FillRule.NonZero)
    return filled(offset(offset(left, -thinnestM / 2), thinnestM / 2))
  })

/** The edges of a line that has a width. */
export const bandOf = (line: Line, widthM: number, isClosed: boolean): Polygon[] =>
  viaClipper([line], (paths) => offset(paths, widthM / 2, isClosed ? EndType.Joined : EndType.Butt))

/** Drops the points that bend a line by less than `toleranceM`. */
export const straightened = (line: Line, toleranceM: number, isPolygon: boolean): Line =>
  viaClipper([line], (paths) =>
    Clipper.simplifyPaths(paths, toleranceM * STEPS_PER_M, isPolygon)
  )[0]

/**
 * What segments enclose once the gaps up to `gapM` between them are closed, the largest first. They are
 * widened until they meet, filled, and narrowed again. What is thinner than `thinnestM` is dropped.
 */
export function enclosedBy(segments: readonly Edge[], gapM: number, thinnestM: number): Polygon[] {
  const reach = gapM / 2
  const widened = segments
    .filter((segment) => apart(...segment) > 1e-6)
    .map(([from, to]): Polygon => {
      const [u, v] = directionOf([from, to]).map((part) => part * reach)
      return [
        [from[0] - u + v, from[1] - v - u],
        [to[0] + u + v, to[1] + v - u],
        [to[0] + u - v, to[1] + v + u],
        [from[0] - u - v, from[1] - v + u]
      ]
    })
  const areas = viaClipper(widened, (paths) =>
    filled(offset(offset(filled(paths), -reach - thinnestM / 2), thinnestM / 2))
  )
  // The corners go back to the drawing's own points, so that no rounding is left in them.
  const endsNear = finderOf(areas.length > 0 ? segments.flat() : [], (end) => [end])
  const snapped = (corner: Pair): Pair =>
    endsNear([corner], 0.005).sort((a, b) => apart(a, corner) - apart(b, corner))[0] ?? corner
  return areas.map((area) => area.map(snapped)).sort((a, b) => areaOf(b) - areaOf(a))
}

export const toMillimetre = (metres: number): number => Math.round(1000 * metres) / 1000 + 0

/** In whole millimetres, with no more corners than it needs and none that a scenario would refuse. */
export function soundOutlineOf(polygon: Polygon): Polygon | undefined {
  for (let toleranceM = 0.003; toleranceM < 0.5; toleranceM *= 2) {
    const corners = straightened(polygon, toleranceM, true).map(([x, y]): Pair => [
      toMillimetre(x),
      toMillimetre(y)
    ])
    if (corners.length < 3) break
    const isSpread = corners.every((at, i) => apart(at, corners[(i + 1) % corners.length]) > 0.002)
    if (corners.length <= MAX_CORNERS && isSpread && !crossingOf(corners)) return corners
  }
  return undefined
}
