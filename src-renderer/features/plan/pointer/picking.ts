import { boundingCornersOf } from '../../../../src-solver/geometry/bounds'
import { areaOf, isWithinReach } from '../../../../src-solver/geometry/polygons'
import type { Scenario } from '../../../../src-solver/scenario/schema'
import { anchorsOf, bodyOf, objectAt, refsOf, type ObjectRef } from '../../../state/editor/objects'
import {
  distance,
  outlinePxOf,
  pixelOf,
  rectOf,
  type Pair,
  type Rect,
  type Viewport
} from '../../../ui/canvas/viewport'

const MARKER_REACH_PX = 10
const LINE_REACH_PX = 5
const BODY_REACH_PX = 3

export const PLACED_KINDS = ['transmitters', 'receivers', 'obstacles', 'dust'] as const

function distanceToSegment(point: Pair, from: Pair, to: Pair): number {
  const [dx, dy] = [to[0] - from[0], to[1] - from[1]]
  const along = ((point[0] - from[0]) * dx + (point[1] - from[1]) * dy) / (dx * dx + dy * dy || 1)
  const share = Math.min(1, Math.max(0, along))
  return distance(point, [from[0] + share * dx, from[1] + share * dy])
}

function holds(rect: Rect, [x, y]: Pair, reachPx: number): boolean {
  return (
    x >= rect.left - reachPx &&
    x <= rect.left + rect.width + reachPx &&
    y >= rect.top - reachPx &&
    y <= rect.top + rect.height + reachPx
  )
}

function smallestBodyAt(
  scenario: Scenario,
  view: Viewport,
  kind: 'obstacles' | 'dust',
  atPx: Pair
): number {
  let best = { index: -1, area: Infinity }
  scenario[kind].forEach((object, index) => {
    const body = bodyOf(object)
    // The pointer is far from most of up to 5,000 obstacles, and their bounds are quicker to test.
    if (!body || !holds(rectOf(view, body), atPx, BODY_REACH_PX)) return
    const outline = outlinePxOf(view, body)
    const area = areaOf(outline)
    if (area <= best.area && isWithinReach(outline, atPx, BODY_REACH_PX)) best = { index, area }
  })
  return best.index
}

/** Returns the object under the pointer. A small object is preferred to a large one under it. */
export function pick(scenario: Scenario, view: Viewport, atPx: Pair): ObjectRef | undefined {
  const indices = {
    transmitters: scenario.transmitters.findLastIndex(
      ({ positionM }) => distance(pixelOf(view, positionM), atPx) <= MARKER_REACH_PX
    ),
    receivers: scenario.receivers.findLastIndex((receiver) => {
      const anchors = anchorsOf(receiver).map((point) => pixelOf(view, point))
      return 'pointsM' in receiver
        ? anchors.some((anchor) => distance(anchor, atPx) <= MARKER_REACH_PX)
        : distanceToSegment(atPx, anchors[0], anchors[1]) <= LINE_REACH_PX
    }),
    obstacles: smallestBodyAt(scenario, view, 'obstacles', atPx),
    dust: smallestBodyAt(scenario, view, 'dust', atPx)
  }
  const kind = PLACED_KINDS.find((candidate) => indices[candidate] >= 0)
  return kind && { kind, index: indices[kind] }
}

/** Returns the objects that lie wholly inside the frame. */
export function pickWithin(scenario: Scenario, view: Viewport, frame: Rect): ObjectRef[] {
  return refsOf(scenario, PLACED_KINDS).filter((ref) => {
    const body = bodyOf(objectAt(scenario, ref))
    return body && boundingCornersOf(body).every((corner) => holds(frame, pixelOf(view, corner), 0))
  })
}
