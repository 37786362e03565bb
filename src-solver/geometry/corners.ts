/** Changes to a line of corners, and to the doors and surfaces that hang on it. */
import { clamp } from '../maths/ramps'
import type { Hall } from '../scenario/schema'
import type { Opening, Wall } from './body'
import type { Stretch } from './paths'
import { isClosed, placeOn, stretchAt, stretchesOf } from './paths'
import type { Pair } from './planes'

type Spots = [number, number][]

const rounded = (lengthM: number): number => Math.round(lengthM * 1e6) / 1e6 + 0
const isSameSpot = (a: Pair, b: Pair): boolean => a[0] === b[0] && a[1] === b[1]

export const spotsOf = (spots: readonly Pair[]): Spots =>
  spots.map(([x, y]) => [rounded(x), rounded(y)])

/** A path that ends where it begins stays closed. */
export function withCornerAt(path: readonly Pair[], index: number, spot: Pair): Spots {
  const movesBothEnds = isClosed(path) && index % (path.length - 1) === 0
  return spotsOf(movesBothEnds ? path.with(0, spot).with(-1, spot) : path.with(index, spot))
}

/** Undefined where fewer corners than `least` would be left. A closed path keeps three. */
export function withoutCorner(
  path: readonly Pair[],
  index: number,
  least: number
): Spots | undefined {
  if (!isClosed(path)) return path.length > least ? spotsOf(path.toSpliced(index, 1)) : undefined
  const rest = withoutCorner(path.slice(0, -1), index % (path.length - 1), 3)
  return rest && [...rest, rest[0]]
}

export interface PlaceOnPath {
  readonly stretch: Stretch
  /** The index of the corner at which the stretch begins. */
  readonly index: number
  readonly alongM: number
  readonly distanceM: number
}

/** The place on a path that is nearest to a spot. */
export function nearestOn(path: readonly Pair[], [x, y]: Pair): PlaceOnPath {
  return stretchesOf(path)
    .map((stretch, index) => {
      const { from, direction, length } = stretch
      const ahead = (x - from[0]) * direction[0] + (y - from[1]) * direction[1]
      const alongM = clamp(ahead, 0, length)
      const [u, v] = placeOn(stretch, alongM)
      return { stretch, index, alongM, distanceM: Math.hypot(x - u, y - v) }
    })
    .reduce((best, next) => (next.distanceM < best.distanceM ? next : best))
}

/** The opening with its middle so far along a stretch, or as near to there as it fits. */
export function fittedOn(opening: Opening, { startM, length }: Stretch, alongM: number): Opening {
  const half = Math.min(opening.widthM, length) / 2
  return { ...opening, atM: rounded(startM + clamp(alongM, half, length - half)) }
}

/** The middle of an opening, seen from above. */
export function spotOfOpening({ pathM }: Wall, { atM }: Opening): Pair {
  const stretch = stretchAt(stretchesOf(pathM), atM)
  return placeOn(stretch, atM - stretch.startM)
}

/**
 * The wall along another path, with its openings kept in place. Where a corner has moved, those beside it keep
 * their distance from the corner that has not. Where corners came or went, each goes to the nearest place.
 */
export function withPath<W extends Wall>(wall: W, pathM: Spots): W {
  if (!wall.openings || pathM.length < 2) return { ...wall, pathM }
  const [before, after] = [stretchesOf(wall.pathM), stretchesOf(pathM)]
  const openings = wall.openings.map((opening) => {
    if (before.length !== after.length) {
      const { stretch, alongM } = nearestOn(pathM, spotOfOpening(wall, opening))
      return fittedOn(opening, stretch, alongM)
    }
    const old = stretchAt(before, opening.atM)
    const index = before.indexOf(old)
    const keepsFarEnd = isSameSpot(wall.pathM[index + 1], pathM[index + 1])
    const grownM = keepsFarEnd ? after[index].length - old.length : 0
    return fittedOn(opening, after[index], opening.atM - old.startM + grownM)
  })
  return { ...wall, pathM, openings }
}

/** The hall within another outline. Each side keeps its surface, and both halves of a parted side have it. */
export function withOutline(hall: Hall, spots: Spots): Hall {
  const old = hall.outline ?? []
  let last = old.at(-1)
  const outline = spots.map((atM, index) => {
    last =
      old.length === spots.length
        ? old[index]
        : (old.find((corner) => isSameSpot(corner.atM, atM)) ?? last)
    return { ...last, atM }
  })
  return { ...hall, outline }
}
