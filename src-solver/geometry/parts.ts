/** Every body as a list of convex parts. Those that are boxes along the axes are marked so, since the march takes them. */
import { RAD_PER_DEG } from '../maths/constants'
import type { Span } from '../maths/span'
import { lengthOf, overlaps } from '../maths/span'
import { along, minus, unit } from '../maths/vectors'
import type { Material, Point } from '../scenario/schema'
import type { Body, Box, Opening, Slab, Wall } from './body'
import { isBox, isPlainBox } from './body'
import type { Convex } from './convex'
import { convexOf, cylinderOf, frameAround, simplified, swept, upright } from './convex'
import type { Stretch } from './paths'
import { filledSpanOf, rectangleOn, stretchAt, stretchesOf } from './paths'
import type { Pair } from './planes'
import type { Polygon } from './polygons'
import { edgesOf, rectangleOf } from './polygons'
import { trapezoidsOf } from './trapezoids'

export interface Part extends Convex {
  /** Set for a door or a window. Any other part is of its body's material. */
  readonly material?: Material
}

/** In metres. A wall has no part that is shorter or lower. */
const SLIVER = 1e-6

const prismOn = (outline: Polygon, heights: Span): Convex =>
  simplified(convexOf(upright(outline, heights)))

/** Counter-clockwise. Quarter turns are exact, so that what was along the axes stays so. */
export function turnedAbout([cx, cy]: Pair, [x, y]: Pair, degrees: number): [number, number] {
  const exact = (value: number): number => (degrees % 90 === 0 ? Math.round(value) : value)
  const [cos, sin] = [
    exact(Math.cos(degrees * RAD_PER_DEG)),
    exact(Math.sin(degrees * RAD_PER_DEG))
  ]
  return [cx + cos * (x - cx) - sin * (y - cy), cy + sin * (x - cx) + cos * (y - cy)]
}

export function footprintOfBox({ minM, maxM, rotationDeg }: Box): Polygon {
  const corners = rectangleOf([minM[0], minM[1]], [maxM[0], maxM[1]])
  const centre: Pair = [(minM[0] + maxM[0]) / 2, (minM[1] + maxM[1]) / 2]
  return rotationDeg ? corners.map((corner) => turnedAbout(centre, corner, rotationDeg)) : corners
}

function boxPart(box: Box): Part {
  const { minM, maxM, rotationDeg } = box
  if (rotationDeg) return prismOn(footprintOfBox(box), [minM[2], maxM[2]])
  return {
    box: [
      [minM[0], maxM[0]],
      [minM[1], maxM[1]],
      [minM[2], maxM[2]]
    ]
  }
}

function slabPart({ fromM, toM, widthM, thicknessM }: Slab): Part {
  const way = minus(toM, fromM)
  const [left, up] = frameAround(unit(way))
  const corners = [
    [-0.5, -1],
    [0.5, -1],
    [0.5, 0],
    [-0.5, 0]
  ].map(([side, depth]): Point => along(along(fromM, side * widthM, left), depth * thicknessM, up))
  return simplified(convexOf(swept(corners, way)))
}

/** Along its stretch. */
export const spanOfOpening = ({ atM, widthM }: Opening, { startM }: Stretch): Span => [
  atM - startM - widthM / 2,
  atM - startM + widthM / 2
]

/** A stretch is cut upright at the sides of its openings, and each piece then has wall under, between and over them. */
function stretchParts(wall: Wall, stretch: Stretch, openings: readonly Opening[]): Part[] {
  const spans = openings.map((opening) => spanOfOpening(opening, stretch))
  const cuts = [...filledSpanOf(stretch, wall.thicknessM), ...spans.flat()].sort((a, b) => a - b)
  const masonry = cuts.slice(1).flatMap((to, i) => {
    const span: Span = [cuts[i], to]
    const gaps = openings
      .filter((_, n) => overlaps(spans[n], span))
      .sort((a, b) => a.bottomM - b.bottomM)
    return [...gaps, { bottomM: wall.topM }]
      .map(({ bottomM }, n): Span => [n > 0 ? gaps[n - 1].topM : wall.bottomM, bottomM])
      .filter((heights) => Math.min(lengthOf(heights), lengthOf(span)) > SLIVER)
      .map((heights) => prismOn(rectangleOn(stretch, span, wall.thicknessM), heights))
  })
  const fillings = openings.flatMap(
    ({ material, thicknessM = wall.thicknessM, bottomM, topM }, n) =>
      material === 'open'
        ? []
        : { ...prismOn(rectangleOn(stretch, spans[n], thicknessM), [bottomM, topM]), material }
  )
  return [...masonry, ...fillings]
}

export function partsOf(body: Body): Part[] {
  if (isBox(body)) return [boxPart(body)]
  switch (body.shape) {
    case 'cylinder':
      return [cylinderOf(body.fromM, body.toM, body.diameterM / 2)]
    case 'slab':
      return [slabPart(body)]
    case 'prism':
      return trapezoidsOf(edgesOf(body.outlineM)).map((outline) =>
        prismOn(outline, [body.bottomM, body.topM])
      )
    case 'wall': {
      const stretches = stretchesOf(body.pathM)
      return stretches.flatMap((stretch) => {
        const own = body.openings?.filter(({ atM }) => stretchAt(stretches, atM) === stretch)
        return stretchParts(body, stretch, own ?? [])
      })
    }
  }
}

const known = new WeakMap<Body, readonly Part[]>()

/** The same, kept for as long as the body lives. It is for bodies that are never changed in place, as the editor's. */
export function knownPartsOf(body: Body): readonly Part[] {
  const parts = known.get(body) ?? partsOf(body)
  known.set(body, parts)
  return parts
}

export const hasOnlyPlainBoxes = (body: Body): boolean =>
  isPlainBox(body) || partsOf(body).every(({ faces }) => !faces)
