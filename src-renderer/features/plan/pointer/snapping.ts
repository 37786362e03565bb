import { pointsOfBody } from '../../../../src-solver/geometry/body'
import { boundsInPlane } from '../../../../src-solver/geometry/bounds'
import { nearestOn } from '../../../../src-solver/geometry/corners'
import { figureOf } from '../../../../src-solver/geometry/figures'
import { figureOfHall } from '../../../../src-solver/geometry/hall-figure'
import { placeOn } from '../../../../src-solver/geometry/paths'
import { project, type Pair, type Plane } from '../../../../src-solver/geometry/planes'
import { distanceToEdge, type Edge } from '../../../../src-solver/geometry/polygons'
import type { Scenario } from '../../../../src-solver/scenario/schema'
import {
  bodyOf,
  indicesOf,
  isInGroups,
  objectsOf,
  tidy,
  type ObjectRef
} from '../../../state/editor/objects'
import { distance } from '../../../ui/canvas/viewport'
import { inSteps } from './handle'

/** What a place can snap to in a view. */
export interface Targets {
  readonly corners: readonly Pair[]
  readonly slants: readonly Edge[]
  /** The faces and centre lines that are square to each of the view's axes. */
  readonly edgesM: readonly (readonly number[])[]
}

export interface TargetChoice {
  readonly moving?: readonly ObjectRef[]
  readonly hidden: ReadonlySet<string>
  /** Lines of corners meet a wall at its centre line, and all else at its faces. */
  readonly byCentreLines?: boolean
}

export const NO_TARGETS: Targets = { corners: [], slants: [], edgesM: [[], []] }

export function targetsOf(scenario: Scenario, plane: Plane, choice: TargetChoice): Targets {
  const corners: Pair[] = []
  const slants: Edge[] = []
  const edgesM = project(plane, scenario.hall.sizeM).map((sizeM) => new Set([0, sizeM]))
  const addEdge = (edge: Edge): void => {
    const square = [0, 1].findIndex((n) => Math.abs(edge[0][n] - edge[1][n]) < 1e-6)
    if (square < 0) slants.push(edge)
    else edgesM[square].add(tidy(edge[0][square]))
    corners.push(...edge)
  }
  const addPath = (path: readonly Pair[]): void =>
    path.slice(1).forEach((to, index) => addEdge([path[index], to]))
  const byCentreLines = choice.byCentreLines && plane === 'horizontal'

  const { hall } = scenario
  if (hall.galleries && byCentreLines) hall.galleries.forEach(({ pathM }) => addPath(pathM))
  figureOfHall(hall, plane).sides.forEach(({ edge }) => addEdge(edge))
  for (const kind of ['obstacles', 'dust', 'clutter'] as const) {
    const skipped = indicesOf(choice.moving ?? [], kind)
    objectsOf(scenario, kind).forEach((object, index) => {
      const body = !skipped.has(index) && !isInGroups(object, choice.hidden) && bodyOf(object)
      if (!body) return
      if ('pathM' in body && byCentreLines) addPath(body.pathM)
      else if ('diameterM' in body) {
        const ends = pointsOfBody(body).map((end) => project(plane, end))
        corners.push(...ends)
        for (const place of [...ends, ...boundsInPlane(body, plane)])
          for (const n of [0, 1]) edgesM[n].add(tidy(place[n]))
      } else figureOf(body, plane).rim.forEach(addEdge)
    })
  }
  return { corners, slants, edgesM: edgesM.map((edges) => [...edges]) }
}

/** The targets with the other corners of the line that is being drawn or reshaped. */
export const withFellows = (targets: Targets, fellows: readonly Pair[]): Targets => ({
  ...targets,
  corners: [...fellows, ...targets.corners],
  edgesM: targets.edgesM.map((edges, n) => [...fellows.map((spot) => spot[n]), ...edges])
})

export interface SnapRule {
  readonly gridM: number
  /** A target within this distance is snapped to in preference to the grid. */
  readonly reachM: number
  readonly targets: Targets
}

export interface Snapped {
  readonly atM: Pair
  /** The edges that were snapped to along the view's two axes, for drawing guide lines. */
  readonly guidesM: readonly (number | undefined)[]
}

/** Snaps an anchor so that a place at one of the offsets from it meets an edge, or else to the grid. */
export function snapAnchor(
  { gridM, reachM, targets }: SnapRule,
  anchorM: Pair,
  offsetsM: readonly Pair[] = [[0, 0]]
): Snapped {
  const [u, v] = [0, 1].map((n) => {
    let best: { atM: number; edgeM?: number } = { atM: inSteps(anchorM[n], gridM) }
    let nearestM = reachM
    for (const edgeM of targets.edgesM[n]) {
      for (const offsetM of offsetsM) {
        const atM = edgeM - offsetM[n]
        if (Math.abs(atM - anchorM[n]) >= nearestM) continue
        nearestM = Math.abs(atM - anchorM[n])
        best = { atM, edgeM }
      }
    }
    return best
  })
  return { atM: [tidy(u.atM), tidy(v.atM)], guidesM: [u.edgeM, v.edgeM] }
}

function nearest<Item>(
  items: readonly Item[],
  reachM: number,
  distanceOf: (item: Item) => number
): Item | undefined {
  let best: Item | undefined
  for (const item of items) {
    const distanceM = distanceOf(item)
    if (distanceM < reachM) [best, reachM] = [item, distanceM]
  }
  return best
}

/** Snaps to a corner, or else on to a slanted edge, or else along each axis by itself. */
export function snapPoint(rule: SnapRule, pointM: Pair): Snapped {
  const { targets, reachM } = rule
  const corner = nearest(targets.corners, reachM, (each) => distance(each, pointM))
  if (corner) return { atM: [tidy(corner[0]), tidy(corner[1])], guidesM: corner }
  const snapped = snapAnchor(rule, pointM)
  const slant = nearest(targets.slants, reachM, (each) => distanceToEdge(each, pointM))
  if (!slant) return snapped
  const { stretch, alongM } = nearestOn(slant, snapped.atM)
  const [u, v] = placeOn(stretch, alongM)
  return { atM: [tidy(u), tidy(v)], guidesM: [] }
}
