import { sum } from 'd3-array'
import { boundingCornersOf } from '../../../../src-solver/geometry/bounds'
import { PLANE_AXES } from '../../../../src-solver/geometry/planes'
import { figureOf, polygonsOf } from '../../../../src-solver/geometry/figures'
import { areaOf, distanceToEdge, isWithinReach } from '../../../../src-solver/geometry/polygons'
import { isFloorWide } from '../../../../src-solver/media/hall-presets'
import type { Scenario } from '../../../../src-solver/scenario/schema'
import { markedAt } from '../../../state/editor/markers'
import {
  bodyOf,
  isDustOrClutter,
  isInGroups,
  objectAt,
  objectsOf,
  refsOf,
  type ObjectKind,
  type ObjectRef,
  type ScenarioObject
} from '../../../state/editor/objects'
import { pixelOf, toMetres, type Pair, type Rect, type Viewport } from '../../../ui/canvas/viewport'

const BODY_REACH_PX = 3

const PLACED_KINDS = ['transmitters', 'receivers', 'obstacles', 'dust', 'clutter'] as const

const holds = ({ left, top, width, height }: Rect, [x, y]: Pair): boolean =>
  x >= left && x <= left + width && y >= top && y <= top + height

const coversFloor = (object: ScenarioObject, { hall }: Scenario): boolean =>
  isDustOrClutter(object) && !!object.region && isFloorWide(object.region, hall)

function smallestBodyAt(
  scenario: Scenario,
  kinds: readonly ObjectKind[],
  view: Viewport,
  atPx: Pair,
  barred: ReadonlySet<string>
): ObjectRef | undefined {
  const atM = toMetres(view, atPx)
  const reachM = BODY_REACH_PX / view.pixelsPerM
  const axes = PLANE_AXES[view.plane]
  let best: { ref?: ObjectRef; area: number } = { area: Infinity }
  for (const kind of kinds) {
    objectsOf(scenario, kind).forEach((object, index) => {
      const body = bodyOf(object)
      if (!body || isInGroups(object, barred)) return
      // The pointer is far from most of thousands of obstacles, and their bounds are quicker to test.
      const [low, high] = boundingCornersOf(body)
      const isBeside = (n: number): boolean =>
        atM[n] < Math.min(low[axes[n]], high[axes[n]]) - reachM ||
        atM[n] > Math.max(low[axes[n]], high[axes[n]]) + reachM
      if (isBeside(0) || isBeside(1)) return
      const figure = figureOf(body, view.plane)
      const polygons = polygonsOf(figure)
      // A region over the whole floor is taken by its rim, or no empty floor would be left to click on.
      const isHit = coversFloor(object, scenario)
        ? figure.rim.some((edge) => distanceToEdge(edge, atM) <= reachM)
        : polygons.some((polygon) => isWithinReach(polygon, atM, reachM))
      if (!isHit) return
      const area = sum(polygons, areaOf)
      if (area <= best.area) best = { ref: { kind, index }, area }
    })
  }
  return best.ref
}

/** Returns the object under the pointer. A small object is preferred to a large one under it. */
export function pick(
  scenario: Scenario,
  view: Viewport,
  atPx: Pair,
  barred: ReadonlySet<string>
): ObjectRef | undefined {
  return (
    markedAt(scenario, (point) => pixelOf(view, point), atPx) ??
    smallestBodyAt(scenario, ['obstacles'], view, atPx, barred) ??
    smallestBodyAt(scenario, ['dust', 'clutter'], view, atPx, barred)
  )
}

/** All that can be selected together and moved. A region over the whole floor would hold the rest in place. */
export const movableIn = (scenario: Scenario, barred: ReadonlySet<string>): ObjectRef[] =>
  refsOf(scenario, PLACED_KINDS).filter((ref) => {
    const object = objectAt(scenario, ref)
    return bodyOf(object) && !isInGroups(object, barred) && !coversFloor(object, scenario)
  })

/** Returns the objects that lie wholly inside the frame. */
export function pickWithin(
  scenario: Scenario,
  view: Viewport,
  frame: Rect,
  barred: ReadonlySet<string>
): ObjectRef[] {
  return movableIn(scenario, barred).filter((ref) => {
    const body = bodyOf(objectAt(scenario, ref))
    return body && boundingCornersOf(body).every((corner) => holds(frame, pixelOf(view, corner)))
  })
}
