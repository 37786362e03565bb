/** Bodies as they are drawn and picked: polygons in metres, running counter-clockwise. */
import type { Hall } from '../scenario/schema'
import { onAxis } from './axes'
import type { Body } from './body'
import { isBox, isPlainBox } from './body'
import { boundsInPlane, spanOf } from './bounds'
import type { Convex } from './convex'
import { cornersOf, cutThrough, facesOf } from './convex'
import { footprintOfBox, knownPartsOf } from './parts'
import { filledSpanOf, rectangleOn, stretchesOf } from './paths'
import { normalOf, type Plane, project } from './planes'
import type { Polygon } from './polygons'
import { counterClockwise, hullOf, rectangleOf } from './polygons'
import { knownShellOf } from './shell'

/** The convex hull of some shapes, seen along the normal of a plane. */
export const shadowOf = (shapes: readonly Convex[], plane: Plane): Polygon =>
  hullOf(
    shapes
      .flatMap((shape) => facesOf(shape).flatMap((face) => face.corners))
      .map((corner) => project(plane, corner))
  )

/** A body seen along the normal of a plane, as polygons that may overlap. Seen from above, they are its footprint. */
export function silhouettesOf(body: Body, plane: Plane): Polygon[] {
  if (isPlainBox(body)) return [rectangleOf(...boundsInPlane(body, plane))]
  if (plane === 'horizontal') {
    if (isBox(body)) return [footprintOfBox(body)]
    if (body.shape === 'prism') return [counterClockwise(body.outlineM)]
    if (body.shape === 'wall')
      return stretchesOf(body.pathM).map((stretch) =>
        rectangleOn(stretch, filledSpanOf(stretch, body.thicknessM), body.thicknessM)
      )
  }
  return [shadowOf(knownPartsOf(body), plane)]
}

/** The cut that a plane makes through a convex shape, or undefined if it misses. A face in the plane is cut. */
export function sectionThrough(
  shape: Convex,
  plane: Plane,
  positionM: number
): Polygon | undefined {
  const axis = normalOf(plane)
  const { box, faces } = shape
  if (positionM < box[axis][0] || positionM > box[axis][1]) return undefined
  const [low, high] = cornersOf(box).map((corner) => project(plane, corner))
  if (!faces) return rectangleOf(low, high)
  const corners = cutThrough(faces, { normal: onAxis(axis, 1), offset: positionM })
  return corners.length > 2
    ? counterClockwise(corners.map((corner) => project(plane, corner)))
    : undefined
}

/** The cuts that a plane makes through a body's parts. An open door leaves a gap between them. */
export function sectionsOf(body: Body, plane: Plane, positionM: number): Polygon[] {
  const [from, to] = spanOf(body, normalOf(plane))
  if (positionM < from || positionM > to) return []
  const isWhole =
    isPlainBox(body) || (plane === 'horizontal' && (isBox(body) || body.shape === 'prism'))
  if (isWhole) return silhouettesOf(body, plane)
  return knownPartsOf(body)
    .map((part) => sectionThrough(part, plane, positionM))
    .filter((cut) => cut !== undefined)
}

/** What a plane cuts of all that is outside the building. The polygons touch, and reach a little beyond `sizeM`. */
export const outsideSectionsOf = (hall: Hall, plane: Plane, positionM: number): Polygon[] =>
  knownShellOf(hall)
    .map((piece) => sectionThrough(piece, plane, positionM))
    .filter((cut) => cut !== undefined)
