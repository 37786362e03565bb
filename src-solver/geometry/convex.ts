/** Convex shapes: what every body and every hall is cut into. Lengths are in metres. */
import type { Span } from '../maths/span'
import { along, cross, dot, minus, norm, times, unit } from '../maths/vectors'
import type { Point, Surface } from '../scenario/schema'
import { AXES } from './axes'
import type { Polygon } from './polygons'
import { counterClockwise, rectangleOf } from './polygons'

/** Spans along x, y and z. */
export type Extents = readonly [Span, Span, Span]

/** The points p with normal·p ≤ offset. */
export interface HalfSpace {
  readonly normal: Point
  readonly offset: number
  /** What the face is made of, where it is a surface of the hall. */
  readonly surface?: Surface
}

export interface Face extends HalfSpace {
  /** Counter-clockwise, seen from outside. */
  readonly corners: readonly Point[]
}

export type Faces = readonly Face[]

export interface Round {
  /** The centre of one flat end, and the unit vector from there to the other. */
  readonly base: Point
  readonly axis: Point
  readonly length: number
  readonly radius: number
}

export interface Convex {
  /** Its bounds. Without `faces`, it is this box. */
  readonly box: Extents
  readonly faces?: Faces
  /** It is this cylinder, whose `faces` serve to draw it. Its two ends come first among them. */
  readonly round?: Round
}

/** Corners nearer than this to a plane lie in it. */
const ON_PLANE = 1e-7

/** A cylinder is drawn with so many sides, which stay within 1% of its radius. */
const ROUND_SIDES = 24

function extentsOf(faces: Faces): Extents {
  const [x, y, z] = AXES.map((axis): Span => {
    let [least, most] = [Infinity, -Infinity]
    for (const { corners } of faces) {
      for (const corner of corners) {
        least = Math.min(least, corner[axis])
        most = Math.max(most, corner[axis])
      }
    }
    return [least, most]
  })
  return [x, y, z]
}

/** The lowest corner, and then the highest. */
export const cornersOf = (box: Extents): Point[] =>
  [0, 1].map((end) => box.map((span) => span[end]) as Point)

export const isAlongAxis = (normal: Point): boolean =>
  normal.filter((part) => Math.abs(part) > 1e-12).length === 1

export const convexOf = (faces: Faces): Convex => ({ box: extentsOf(faces), faces })

/** The same shape, as a plain box if it is one. */
export const simplified = (shape: Convex): Convex =>
  shape.faces?.every(({ normal }) => isAlongAxis(normal)) ? { box: shape.box } : shape

/** What a flat convex polygon sweeps as it moves by `way`. Its corners run counter-clockwise seen from ahead. */
export function swept(start: readonly Point[], way: Point): Face[] {
  const end = start.map((corner) => along(corner, 1, way))
  const faceOf = (corners: Point[], outward: Point): Face => {
    const normal = unit(outward)
    return { normal, offset: dot(normal, corners[0]), corners }
  }
  const ahead = start.reduce<Point>(
    (sum, corner, i) =>
      along(sum, 1, cross(minus(corner, start[0]), minus(start[(i + 1) % start.length], start[0]))),
    [0, 0, 0]
  )
  const sides = start.flatMap((corner, i) => {
    const next = (i + 1) % start.length
    const edge = minus(start[next], corner)
    return norm(edge) < ON_PLANE
      ? []
      : faceOf([corner, start[next], end[next], end[i]], cross(edge, way))
  })
  return [faceOf(start.toReversed(), times(ahead, -1)), faceOf(end, ahead), ...sides]
}

/** An upright prism on a convex outline. */
export const upright = (outline: Polygon, [bottom, top]: Span): Face[] =>
  swept(
    counterClockwise(outline).map(([x, y]): Point => [x, y, bottom]),
    [0, 0, top - bottom]
  )

export function facesOf({ box: [[x0, x1], [y0, y1], heights], faces }: Convex): Faces {
  return faces ?? upright(rectangleOf([x0, y0], [x1, y1]), heights)
}

/** Two unit vectors that make a right-handed frame with a third, which comes last. The first is level. */
export function frameAround(axis: Point): [Point, Point] {
  const level = cross([0, 0, 1], axis)
  const first = norm(level) > 1e-9 ? unit(level) : unit(cross([0, 1, 0], axis))
  return [first, cross(axis, first)]
}

export function cylinderOf(base: Point, end: Point, radius: number, sides = ROUND_SIDES): Convex {
  const way = minus(end, base)
  const axis = unit(way)
  const [first, second] = frameAround(axis)
  const rim = Array.from({ length: sides }, (_, i) => {
    const angle = (2 * Math.PI * i) / sides
    return along(along(base, radius * Math.cos(angle), first), radius * Math.sin(angle), second)
  })
  const [x, y, z] = AXES.map((n): Span => {
    const reach = radius * Math.sqrt(Math.max(0, 1 - axis[n] ** 2))
    return [Math.min(base[n], end[n]) - reach, Math.max(base[n], end[n]) + reach]
  })
  return {
    box: [x, y, z],
    faces: swept(rim, way),
    round: { base, axis, length: norm(way), radius }
  }
}

export const heightOver = ({ normal, offset }: HalfSpace, point: Point): number =>
  dot(normal, point) - offset

/** The corners in which a plane cuts a shape, counter-clockwise about its normal. A face in the plane counts. */
export function cutThrough(faces: Faces, plane: HalfSpace): Point[] {
  const points: Point[] = []
  const note = (point: Point): void => {
    if (points.every((other) => norm(minus(point, other)) > ON_PLANE)) points.push(point)
  }
  for (const { corners } of faces)
    for (const corner of keptOf(corners, plane))
      if (Math.abs(heightOver(plane, corner)) <= ON_PLANE) note(corner)
  const centre = times(
    points.reduce<Point>((sum, point) => along(sum, 1, point), [0, 0, 0]),
    1 / points.length
  )
  const [first, second] = frameAround(plane.normal)
  const angleOf = (point: Point): number =>
    Math.atan2(dot(minus(point, centre), second), dot(minus(point, centre), first))
  return points.sort((a, b) => angleOf(a) - angleOf(b))
}

function keptOf(corners: readonly Point[], half: HalfSpace): Point[] {
  return corners.flatMap((corner, i) => {
    const next = corners[(i + 1) % corners.length]
    const [here, there] = [heightOver(half, corner), heightOver(half, next)]
    const kept = here <= ON_PLANE ? [corner] : []
    const crosses = Math.min(here, there) < -ON_PLANE && Math.max(here, there) > ON_PLANE
    return crosses ? [...kept, along(corner, here / (here - there), minus(next, corner))] : kept
  })
}

/** The part of a shape in a half-space, or `undefined` if that has no volume. */
export function clipped(faces: Faces, half: HalfSpace): Faces | undefined {
  const heights = faces.flatMap(({ corners }) => corners.map((corner) => heightOver(half, corner)))
  if (heights.every((height) => height >= -ON_PLANE)) return undefined
  if (heights.every((height) => height <= ON_PLANE)) return faces
  const kept = faces.map((face) => ({ ...face, corners: keptOf(face.corners, half) }))
  const { normal, offset, surface } = half
  return [...kept, { normal, offset, surface, corners: cutThrough(faces, half) }].filter(
    ({ corners }) => corners.length > 2
  )
}

/** The same for the meet of several half-spaces. */
export const within = (faces: Faces, halves: readonly HalfSpace[]): Faces | undefined =>
  halves.reduce<Faces | undefined>((rest, half) => rest && clipped(rest, half), faces)

export const flipped = ({ normal, offset, surface }: HalfSpace): HalfSpace => ({
  normal: times(normal, -1),
  offset: -offset,
  surface
})

/** Convex pieces that make up what is left of a shape when the meet of some half-spaces is taken out. */
export function without(faces: Faces, hole: readonly HalfSpace[]): Faces[] {
  const pieces: Faces[] = []
  let rest: Faces | undefined = faces
  for (const half of hole) {
    const outer = clipped(rest, flipped(half))
    if (outer) pieces.push(outer)
    rest = clipped(rest, half)
    if (!rest) return [faces]
  }
  return pieces
}
