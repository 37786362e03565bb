/**
 * What lies within the hall's `sizeM` but outside its outline, over its roof or in the rock round its
 * galleries, as convex pieces. Their faces are surfaces of the hall: they reflect, and pass nothing back.
 */
import { overlaps } from '../maths/span'
import { along, dot, unit } from '../maths/vectors'
import type { Hall, Point, Surface } from '../scenario/schema'
import { AXES, onAxis } from './axes'
import type { Convex, Faces, HalfSpace } from './convex'
import { clipped, convexOf, facesOf, flipped, swept, upright, without } from './convex'
import { filledSpanOf, placeOn, stretchesOf } from './paths'
import type { Edge, Polygon } from './polygons'
import { distanceToEdge, edgesOf, isClockwise, rectangleOf } from './polygons'
import { trapezoidsOf } from './trapezoids'

type Gallery = NonNullable<Hall['galleries']>[number]

/** In metres. Pieces reach so far beyond the hall's box, so that a side on its border can have a surface of its own. */
const MARGIN = 1
/** The flat faces of an arch, which stay within 1% of its half width. */
const ARCH_FACES = 12

export const hasShell = ({ outline, roof, galleries }: Hall): boolean =>
  !!(outline ?? roof ?? galleries)

/** Of the four sides of the hall's box, the one that looks most this way. The direction is out of the hall. */
function sideToward({ surfaces }: Hall, x: number, y: number): Surface {
  if (Math.abs(x) > Math.abs(y) + 1e-9) return x > 0 ? surfaces.xMax : surfaces.xMin
  return y > 0 ? surfaces.yMax : surfaces.yMin
}

export function floorOutlineOf({ outline, sizeM: [x, y] }: Hall): Polygon {
  return outline?.map(({ atM }) => atM) ?? rectangleOf([0, 0], [x, y])
}

/** The hall's upright sides in the order of its outline, each with its surface. */
export function sidesOf(hall: Hall): { edge: Edge; surface: Surface }[] {
  const outline = floorOutlineOf(hall)
  const sign = isClockwise(outline) ? -1 : 1
  return edgesOf(outline).map((edge, index) => {
    const [from, to] = edge
    const facing = sideToward(hall, sign * (to[1] - from[1]), sign * (from[0] - to[0]))
    return { edge, surface: hall.outline?.[index].surface ?? facing }
  })
}

function outsideOutline(hall: Hall): Faces[] {
  const sides = sidesOf(hall)
  const [x, y, z] = hall.sizeM
  const frame: Edge[] = [-MARGIN, y + MARGIN].map((at) => [
    [-MARGIN, at],
    [x + MARGIN, at]
  ])
  const edges = [...sides.map(({ edge }) => edge), ...frame]
  const uprights = edges.filter(([from, to]) => Math.abs(from[0] - to[0]) <= 1e-6)
  return trapezoidsOf(edges)
    .flatMap((trapezoid) => {
      // A face may lie against only one side, so the piece is cut where those along y meet.
      const cuts = uprights
        .filter(([from]) => trapezoid.some(([at]) => Math.abs(at - from[0]) <= 2e-6))
        .flatMap(([from, to]): HalfSpace[] =>
          [from, to].map(([, at]) => ({ normal: [0, 1, 0], offset: at }))
        )
      return cuts.reduce<Faces[]>(
        (pieces, cut) =>
          pieces
            .flatMap((piece) => [clipped(piece, cut), clipped(piece, flipped(cut))])
            .filter((piece) => piece !== undefined),
        [upright(trapezoid, [-MARGIN, z + MARGIN])]
      )
    })
    .map((piece) =>
      piece.map((face) => {
        const middle = face.corners.reduce<Point>(
          (sum, corner) => along(sum, 1 / face.corners.length, corner),
          [0, 0, 0]
        )
        const side =
          face.normal[2] === 0 &&
          sides.find(({ edge }) => distanceToEdge(edge, [middle[0], middle[1]]) < 1e-5)
        return side ? { ...face, surface: side.surface } : face
      })
    )
}

/** Each slope of the roof runs up across the hall from its eaves to its ridge. */
export function slopesOf({ roof, sizeM }: Hall): [eaves: number, ridge: number][] {
  if (!roof) return []
  const width = sizeM[roof.ridgeAlong === 'x' ? 1 : 0]
  if (roof.type === 'pitched') return [0, width].map((eaves) => [eaves, width / 2])
  return Array.from({ length: roof.bays }, (_, bay) => [
    (bay * width) / roof.bays,
    ((bay + 1) * width) / roof.bays
  ])
}

/** The surface of a roof's upright faces. */
export const glazingOf = ({ roof, surfaces }: Hall): Surface =>
  (roof?.type === 'sawTooth' && roof.glazing) || surfaces.ceiling

function overRoof(hall: Hall): Faces[] {
  const { sizeM, surfaces, roof } = hall
  if (!roof) return []
  const ridge = roof.ridgeAlong === 'x' ? 0 : 1
  const way = onAxis(ridge, sizeM[ridge] + 2 * MARGIN)
  return slopesOf(hall).map(([eaves, top]) => {
    const corners = [
      [eaves, roof.eavesM],
      [top, sizeM[2]],
      [eaves, sizeM[2]]
    ].map(([across, z]): Point => (ridge === 0 ? [-MARGIN, across, z] : [across, -MARGIN, z]))
    return swept(top > eaves === (ridge === 0) ? corners : corners.toReversed(), way).map(
      (face) => ({
        ...face,
        surface:
          face.normal[2] < 0
            ? surfaces.ceiling
            : face.normal[ridge] === 0 && face.normal[2] === 0
              ? glazingOf(hall)
              : undefined
      })
    )
  })
}

/** The air of each straight stretch. It goes on through the floor, and through a side of the hall's box at which it ends. */
export function airOfGallery(hall: Hall, gallery: Gallery): Faces[] {
  const { pathM, widthM, wallHeightM, heightM = hall.sizeM[2] } = gallery
  const arch = Array.from({ length: ARCH_FACES + 1 }, (_, i) => {
    const angle = (Math.PI * i) / ARCH_FACES
    return [(widthM / 2) * Math.cos(angle), wallHeightM + (heightM - wallHeightM) * Math.sin(angle)]
  })
  const top = heightM > wallHeightM ? arch : [arch[0], arch[ARCH_FACES]]
  const section = [[widthM / 2, -2 * MARGIN], ...top, [-widthM / 2, -2 * MARGIN]]
  const isAtBorder = (index: number): boolean =>
    pathM[index].some((at, n) => at <= 0 || at >= hall.sizeM[n])
  return stretchesOf(pathM).map((stretch, index, all) => {
    const [start, end] = filledSpanOf(stretch, widthM)
    const from = index === 0 && isAtBorder(0) ? -widthM : start
    const to = index === all.length - 1 && isAtBorder(index + 1) ? end + widthM : end
    const corners = section.map(([left, z]): Point => [...placeOn(stretch, from, left), z])
    const ahead = unit([...stretch.direction, 0])
    return swept(corners, along([0, 0, 0], to - from, ahead)).map((face) => {
      const isUpright = Math.abs(face.normal[2]) < 1e-9
      // The sides are the gallery's own left and right, whichever way it runs. A dead end is like them.
      const isLeft = dot(face.normal, [-ahead[1], ahead[0], 0]) > 0.5
      return {
        ...face,
        surface: !isUpright
          ? hall.surfaces.ceiling
          : isLeft
            ? hall.surfaces.yMax
            : hall.surfaces.yMin
      }
    })
  })
}

function roundGalleries(hall: Hall, galleries: readonly Gallery[]): Faces[] {
  const [x, y, z] = hall.sizeM
  let rock = [
    convexOf(
      facesOf({
        box: [
          [-MARGIN, x + MARGIN],
          [-MARGIN, y + MARGIN],
          [-MARGIN, z + MARGIN]
        ]
      })
    )
  ]
  for (const air of galleries.flatMap((gallery) => airOfGallery(hall, gallery)).map(convexOf)) {
    rock = rock.flatMap((piece) =>
      AXES.every((axis) => overlaps(piece.box[axis], air.box[axis]))
        ? without(facesOf(piece), facesOf(air)).map(convexOf)
        : piece
    )
  }
  return rock.map(facesOf)
}

/** A face without a surface lies against another piece, or beyond the hall's box. */
export function shellOf(hall: Hall): Convex[] {
  const pieces = [
    ...(hall.outline ? outsideOutline(hall) : []),
    ...overRoof(hall),
    ...(hall.galleries ? roundGalleries(hall, hall.galleries) : [])
  ].map(convexOf)
  const borderOf = ([x, y, z]: Point): Surface =>
    Math.abs(z) > 0.5 ? hall.surfaces.ceiling : sideToward(hall, -x, -y)
  // A piece beyond the box is needed only where it gives a side another surface than the box has there.
  return pieces.filter(
    (piece) =>
      AXES.every((axis) => overlaps(piece.box[axis], [1e-6, hall.sizeM[axis] - 1e-6])) ||
      (!!hall.outline &&
        facesOf(piece).some(
          ({ normal, surface }) =>
            surface && JSON.stringify(surface) !== JSON.stringify(borderOf(normal))
        ))
  )
}

const known = new WeakMap<Hall, readonly Convex[]>()

/** The same, kept for as long as the hall lives. It is for halls that are never changed in place, as the editor's. */
export function knownShellOf(hall: Hall): readonly Convex[] {
  const shell = known.get(hall) ?? shellOf(hall)
  known.set(hall, shell)
  return shell
}
