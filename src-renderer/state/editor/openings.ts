/** New doors and windows. */
import { greatest } from 'd3-array'
import type { Opening, Wall } from '../../../src-solver/geometry/body'
import { fittedOn, nearestOn } from '../../../src-solver/geometry/corners'
import { spanOfOpening } from '../../../src-solver/geometry/parts'
import { stretchAt, stretchesOf, type Stretch } from '../../../src-solver/geometry/paths'
import type { Pair } from '../../../src-solver/geometry/planes'
import { lengthOf, type Span } from '../../../src-solver/maths/span'
import type { Scenario } from '../../../src-solver/scenario/schema'
import type { Edit } from './edits'
import { isInGroups, tidy } from './objects'

/** Where the pointer is before any snapping, and what it can reach from there. */
export interface Pointed {
  readonly atM: Pair
  readonly reachM: number
  readonly gridM: number
  /** The groups that are hidden or locked. */
  readonly barred: ReadonlySet<string>
}

export type OpeningKind = 'door' | 'window'

const WIDTH_M = 1
/** Over the wall's foot. */
const LINTEL_M = 2.1
/** A gap shorter than this takes no opening. */
const NARROWEST_M = 0.1

interface Gap {
  readonly stretch: Stretch
  readonly span: Span
}

/** The lengths of wall that have no opening yet. */
function gapsOf({ pathM, openings = [] }: Wall): Gap[] {
  const stretches = stretchesOf(pathM)
  return stretches.flatMap((stretch) => {
    const taken = openings
      .filter(({ atM }) => stretchAt(stretches, atM) === stretch)
      .map((opening) => spanOfOpening(opening, stretch))
      .sort((a, b) => a[0] - b[0])
    let reached = 0
    return [...taken, [stretch.length, stretch.length]].flatMap(([from, to]) => {
      const span: Span = [reached, Math.min(from, stretch.length)]
      reached = Math.max(reached, to)
      return lengthOf(span) >= NARROWEST_M ? { stretch, span } : []
    })
  })
}

function withOpeningIn<W extends Wall>(wall: W, kind: OpeningKind, gap: Gap, alongM: number): W {
  const { stretch, span } = gap
  const heightM = Math.min(LINTEL_M, wall.topM - wall.bottomM)
  const door: Opening = {
    atM: 0,
    widthM: Math.min(WIDTH_M, Math.floor(100 * tidy(lengthOf(span))) / 100),
    bottomM: wall.bottomM,
    topM: tidy(wall.bottomM + heightM),
    material: 'open'
  }
  const opening: Opening =
    kind === 'door'
      ? door
      : { ...door, bottomM: tidy(wall.bottomM + heightM / 2), material: 'glass', thicknessM: 0.01 }
  const room = { ...stretch, startM: stretch.startM + span[0], length: lengthOf(span) }
  const fitted = fittedOn(opening, room, alongM - span[0])
  return { ...wall, openings: [...(wall.openings ?? []), fitted] }
}

/** In the middle of the longest free length of the wall, if there is one. */
export function withOpening<W extends Wall>(wall: W, kind: OpeningKind): W | undefined {
  const gap = greatest(gapsOf(wall), ({ span }) => lengthOf(span))
  return gap && withOpeningIn(wall, kind, gap, (gap.span[0] + gap.span[1]) / 2)
}

/** A door in the wall under the pointer, unless there is no wall or it has an opening there. */
export function withDoorAt(scenario: Scenario, pointed: Pointed): Edit | undefined {
  const { atM, reachM, gridM, barred } = pointed
  const [hit] = scenario.obstacles
    .flatMap((wall, index) => {
      if (!('pathM' in wall) || isInGroups(wall, barred)) return []
      const place = nearestOn(wall.pathM, atM)
      return place.distanceM <= wall.thicknessM / 2 + reachM ? { wall, index, place } : []
    })
    .sort((a, b) => a.place.distanceM - b.place.distanceM)
  if (!hit) return undefined
  const { stretch, alongM } = hit.place
  const gap = gapsOf(hit.wall).find(
    ({ stretch: { startM }, span }) =>
      startM === stretch.startM && span[0] <= alongM && alongM <= span[1]
  )
  if (!gap) return undefined
  const wall = withOpeningIn(hit.wall, 'door', gap, Math.round(alongM / gridM) * gridM)
  return {
    scenario: { ...scenario, obstacles: scenario.obstacles.with(hit.index, wall) },
    selection: [{ kind: 'obstacles', index: hit.index }]
  }
}
