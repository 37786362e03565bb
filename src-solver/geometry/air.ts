/** The inside of a hall, which is what shell.ts leaves of its `sizeM`, and the faces that bound it. They serve to draw it. */
import { overlaps, widen } from '../maths/span'
import { dot, minus, unit } from '../maths/vectors'
import type { Hall, Point } from '../scenario/schema'
import { AXES } from './axes'
import type { Convex, Face, Faces, HalfSpace } from './convex'
import { convexOf, facesOf, heightOver, upright, within, without } from './convex'
import { edgesOf } from './polygons'
import { airOfGallery, floorOutlineOf, glazingOf, sidesOf, slopesOf } from './shell'
import { trapezoidsOf } from './trapezoids'

/** Its normal points out of the hall. */
export interface HallFace extends Face {
  readonly role: 'floor' | 'side' | 'roof'
}

/** In metres. Faces nearer to each other than this lie in one plane. */
const NEAR = 1e-6

const touches = (a: Convex, b: Convex): boolean =>
  AXES.every((axis) => overlaps(widen(a.box[axis], NEAR), b.box[axis]))

const liesIn = (plane: HalfSpace, corners: readonly Point[]): boolean =>
  corners.every((corner) => Math.abs(heightOver(plane, corner)) < NEAR)

/** For each bay of the roof, the half-spaces whose meet lies under it. */
function baysOf(hall: Hall): HalfSpace[][] {
  const { sizeM, roof } = hall
  if (!roof) return [[]]
  const across = roof.ridgeAlong === 'x' ? 1 : 0
  const rise = sizeM[2] - roof.eavesM
  const pointAt = (at: number, z: number): Point => [0, 0, z].with(across, at) as Point
  const slope = (eaves: number, top: number): HalfSpace => {
    const normal = unit(pointAt(-rise / (top - eaves), 1))
    return { normal, offset: dot(normal, pointAt(eaves, roof.eavesM)) }
  }
  if (roof.type === 'pitched') return [slopesOf(hall).map((ends) => slope(...ends))]
  return slopesOf(hall).map(([from, to]) => [
    { normal: pointAt(-1, 0), offset: -from },
    { normal: pointAt(1, 0), offset: to },
    slope(from, to)
  ])
}

const known = new WeakMap<Hall, readonly Convex[]>()

/** Convex pieces, which overlap where galleries meet. They are kept for as long as the hall lives. */
export function knownAirOf(hall: Hall): readonly Convex[] {
  const air = known.get(hall) ?? airOf(hall)
  known.set(hall, air)
  return air
}

function airOf(hall: Hall): Convex[] {
  const bays = baysOf(hall)
  const rooms = trapezoidsOf(edgesOf(floorOutlineOf(hall)))
    .map((trapezoid) => upright(trapezoid, [0, hall.sizeM[2]]))
    .flatMap((column) => bays.map((bay) => within(column, bay)))
    .filter((faces) => faces !== undefined)
    .map(convexOf)
  if (!hall.galleries) return rooms
  return hall.galleries
    .flatMap((gallery) => airOfGallery(hall, gallery))
    .map(convexOf)
    .flatMap((stretch) =>
      rooms
        .filter((room) => touches(room, stretch))
        .map((room) => within(facesOf(stretch), facesOf(room)))
    )
    .filter((faces) => faces !== undefined)
    .map(convexOf)
}

/** What another piece leaves of a face. Of two faces that look the same way in one plane, the earlier piece's stays. */
function uncovered(face: Face, other: Faces, isEarlier: boolean): Faces {
  const shared = other.find((half) => liesIn(half, face.corners))
  if (shared && isEarlier && dot(shared.normal, face.normal) > 0) return [face]
  return without(
    [face],
    other.filter((half) => half !== shared)
  ).flat()
}

/** Cuts an upright face where the hall's sides in its plane end, since each has a surface of its own. */
function bySides(face: Face, sides: ReturnType<typeof sidesOf>): [onSides: Faces, rest: Faces] {
  const onSides: Face[] = []
  let rest: Faces = [face]
  for (const { edge, surface } of sides) {
    const [from, to] = edge.map(([x, y]): Point => [x, y, 0])
    if (!liesIn(face, [from, to])) continue
    const [ahead, back] = [unit(minus(to, from)), unit(minus(from, to))]
    const ends = [
      { normal: ahead, offset: dot(ahead, to) },
      { normal: back, offset: dot(back, from) }
    ]
    onSides.push(...(within([face], ends) ?? []).map((part) => ({ ...part, surface })))
    rest = rest.flatMap((part) => without([part], ends).flat())
  }
  return [onSides, rest]
}

/** All that bounds the hall's air, each face once and with its surface. */
export function innerFacesOf(hall: Hall): HallFace[] {
  const { surfaces } = hall
  const air = knownAirOf(hall)
  const sides = sidesOf(hall)
  const glazing = glazingOf(hall)
  return air
    .flatMap((piece, index) =>
      air.reduce(
        (faces, other, n) =>
          n !== index && touches(piece, other)
            ? faces.flatMap((face) => uncovered(face, facesOf(other), index < n))
            : faces,
        facesOf(piece)
      )
    )
    .flatMap((face): HallFace[] => {
      if (face.normal[2] < -0.5) return [{ ...face, role: 'floor', surface: surfaces.floor }]
      if (face.normal[2] > 1e-9) return [{ ...face, role: 'roof', surface: surfaces.ceiling }]
      const [onSides, rest] = bySides(face, sides)
      // Any other upright face is a gallery's, which has its surface already, or that of a saw tooth.
      return [...onSides, ...rest].map((part) =>
        part.surface ? { ...part, role: 'side' } : { ...part, role: 'roof', surface: glazing }
      )
    })
}
