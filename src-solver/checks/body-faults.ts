/** Bodies and halls that are degenerate: without volume, crossing themselves, or with a door that does not fit. */
import type { Body, Box, Wall } from '../geometry/body'
import { isBox } from '../geometry/body'
import { TOLERANCE_M } from '../geometry/obstacles'
import { spanOfOpening } from '../geometry/parts'
import { stretchAt, stretchesOf } from '../geometry/paths'
import type { Pair } from '../geometry/planes'
import { crossingOf } from '../geometry/polygons'
import { overlaps, widen } from '../maths/span'
import { minus, norm } from '../maths/vectors'
import type { Fault, Path } from '../scenario/error'
import type { Hall } from '../scenario/schema'
import { figure, shown } from '../scenario/wording'

/** In metres. Two points of a line or an outline that are closer than this count as one. */
const LEAST_APART = 1e-3
/** Cutting the rock round more stretches would take too long. */
const MOST_GALLERY_STRETCHES = 100

/** A message that is slow to word is given as a function, since thousands of bodies are checked at each edit. */
const faultIf = (isWrong: boolean, path: Path, says: string | (() => string)): Fault[] =>
  isWrong ? [{ path, says: typeof says === 'string' ? says : says() }] : []

function boxFaults({ minM, maxM }: Box, path: Path): Fault[] {
  const flat = minM.findIndex((from, axis) => maxM[axis] - from <= TOLERANCE_M)
  const says = (): string =>
    `is ${shown(maxM)}, which leaves the box no volume: its ${'xyz'[flat]} must be above the ${minM[flat]} of minM.`
  return faultIf(flat >= 0, [...path, 'maxM'], says)
}

const heightFaults = ({ bottomM, topM }: { bottomM: number; topM: number }, path: Path): Fault[] =>
  faultIf(
    topM - bottomM < LEAST_APART,
    [...path, 'topM'],
    `is ${topM}, which leaves no volume: it must be above the ${bottomM} of bottomM.`
  )

function lineFaults(spots: readonly Pair[], path: Path, isLoop = false): Fault[] {
  const at = spots.findIndex((spot, i) => {
    const before = i > 0 || isLoop ? spots.at(i - 1) : undefined
    return (
      before !== undefined && Math.hypot(spot[0] - before[0], spot[1] - before[1]) < LEAST_APART
    )
  })
  if (at < 0) return []
  const says =
    at === 0
      ? `ends at ${shown(spots[0])}, where it begins. It closes by itself, so leave the last point out.`
      : `has the point ${shown(spots[at])} twice in a row. Leave one of the two out.`
  return [{ path, says }]
}

function outlineFaults(spots: readonly Pair[], path: Path): Fault[] {
  const repeats = lineFaults(spots, path, true)
  const crossing = repeats.length === 0 && crossingOf(spots)
  if (!crossing) return repeats
  const [first, second] = crossing.map(
    (i) => `${shown(spots[i])} to ${shown(spots[(i + 1) % spots.length])}`
  )
  return [
    {
      path,
      says: `crosses or touches itself: the side from ${first} meets that from ${second}. Move a corner.`
    }
  ]
}

function openingFaults({ pathM, bottomM, topM, openings = [] }: Wall, path: Path): Fault[] {
  if (openings.length === 0) return []
  const stretches = stretchesOf(pathM)
  return openings.flatMap((opening, index) => {
    const own = [...path, 'openings', index]
    const stretch = stretchAt(stretches, opening.atM)
    const [from, to] = spanOfOpening(opening, stretch)
    const range = (): string =>
      [opening.widthM / 2, stretch.length - opening.widthM / 2]
        .map((at) => figure(stretch.startM + at, 6))
        .join(' to ')
    const other = openings.findIndex(
      (each, n) =>
        n < index &&
        Math.abs(each.atM - opening.atM) < (each.widthM + opening.widthM) / 2 - 1e-6 &&
        overlaps([each.bottomM, each.topM], widen([opening.bottomM, opening.topM], -1e-6))
    )
    return [
      ...faultIf(
        opening.widthM > stretch.length + 1e-6,
        [...own, 'widthM'],
        () =>
          `is ${opening.widthM}, which is wider than its stretch of wall (${figure(stretch.length, 5)} m).`
      ),
      ...faultIf(
        from < -1e-6 || to > stretch.length + 1e-6,
        [...own, 'atM'],
        () =>
          `is ${opening.atM}, which puts the opening past an end or a corner of the wall. There it must be from ${range()}.`
      ),
      ...heightFaults(opening, own),
      ...faultIf(
        opening.bottomM < bottomM - 1e-6,
        [...own, 'bottomM'],
        `is ${opening.bottomM}, which is under the wall's foot at ${bottomM} m.`
      ),
      ...faultIf(
        opening.topM > topM + 1e-6,
        [...own, 'topM'],
        `is ${opening.topM}, which is over the wall's top at ${topM} m.`
      ),
      ...faultIf(
        other >= 0,
        [...own, 'atM'],
        `is ${opening.atM}, where the opening overlaps the one at ${openings[other]?.atM} m.`
      )
    ].slice(0, 1)
  })
}

export function bodyFaults(body: Body, path: Path): Fault[] {
  if (isBox(body)) return boxFaults(body, path)
  if ('fromM' in body) {
    const says = `is ${shown(body.toM)}, which leaves the ${body.shape} no length: it must differ from fromM.`
    return faultIf(norm(minus(body.toM, body.fromM)) < LEAST_APART, [...path, 'toM'], says)
  }
  if (body.shape === 'prism')
    return [...outlineFaults(body.outlineM, [...path, 'outlineM']), ...heightFaults(body, path)]
  const faults = [...lineFaults(body.pathM, [...path, 'pathM']), ...heightFaults(body, path)]
  return faults.length > 0 ? faults : openingFaults(body, path)
}

export function hallFaults({ sizeM, outline, roof, galleries }: Hall): Fault[] {
  const beyond = (spots: readonly Pair[], path: Path): Fault[] => {
    const spot = spots.find((each) =>
      each.some((at, n) => at < -TOLERANCE_M || at > sizeM[n] + TOLERANCE_M)
    )
    const says = `has the point ${shown(spot)}, which is outside the hall's size of ${sizeM[0]} × ${sizeM[1]} m.`
    return faultIf(spot !== undefined, path, says)
  }
  const corners = outline?.map(({ atM }) => atM)
  const stretches = galleries?.reduce((sum, { pathM }) => sum + pathM.length - 1, 0) ?? 0
  return [
    ...(corners
      ? [...beyond(corners, ['hall', 'outline']), ...outlineFaults(corners, ['hall', 'outline'])]
      : []),
    ...faultIf(
      !!roof && roof.eavesM > sizeM[2] - LEAST_APART,
      ['hall', 'roof', 'eavesM'],
      `is ${roof?.eavesM}, but must be under the ridge, which is at the hall's height of ${sizeM[2]} m.`
    ),
    ...faultIf(
      !!galleries && !!(outline ?? roof),
      ['hall', 'galleries'],
      'cannot be given with an outline or a roof, since each gallery has its own sides and arch.'
    ),
    ...faultIf(
      stretches > MOST_GALLERY_STRETCHES,
      ['hall', 'galleries'],
      `have ${stretches} straight stretches in all, but may have at most ${MOST_GALLERY_STRETCHES}.`
    ),
    ...(galleries ?? []).flatMap(({ pathM, wallHeightM, heightM = sizeM[2] }, index) => {
      const path = ['hall', 'galleries', index]
      return [
        ...beyond(pathM, [...path, 'pathM']),
        ...lineFaults(pathM, [...path, 'pathM']),
        ...faultIf(
          heightM > sizeM[2],
          [...path, 'heightM'],
          `is ${heightM}, which puts the arch's crown over the hall's height of ${sizeM[2]} m.`
        ),
        ...faultIf(
          wallHeightM > heightM,
          [...path, 'wallHeightM'],
          `is ${wallHeightM}, which is over the arch's crown at ${heightM} m.`
        )
      ]
    })
  ]
}
