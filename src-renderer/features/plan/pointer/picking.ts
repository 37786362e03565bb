import type { Scenario } from '../../../../src-solver/scenario/schema'
import {
  anchorsOf,
  boundsOf,
  objectAt,
  refsOf,
  type ObjectRef
} from '../../../state/editor/objects'
import {
  distance,
  pixelOf,
  rectOf,
  type Pair,
  type Rect,
  type Viewport
} from '../../../ui/canvas/viewport'

const MARKER_REACH_PX = 10
const LINE_REACH_PX = 5
const BOX_REACH_PX = 3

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

function smallestBoxAt(
  scenario: Scenario,
  view: Viewport,
  kind: 'obstacles' | 'dust',
  atPx: Pair
): number {
  let best = { index: -1, area: Infinity }
  scenario[kind].forEach((object, index) => {
    const box = boundsOf(object)
    const rect = box && rectOf(view, box)
    if (!rect || !holds(rect, atPx, BOX_REACH_PX)) return
    if (rect.width * rect.height <= best.area) best = { index, area: rect.width * rect.height }
  })
  return best.index
}

/** Small things win over the large ones that they lie on. */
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
    obstacles: smallestBoxAt(scenario, view, 'obstacles', atPx),
    dust: smallestBoxAt(scenario, view, 'dust', atPx)
  }
  const kind = PLACED_KINDS.find((candidate) => indices[candidate] >= 0)
  return kind && { kind, index: indices[kind] }
}

/** All that lies wholly inside the frame. */
export function pickWithin(scenario: Scenario, view: Viewport, frame: Rect): ObjectRef[] {
  return refsOf(scenario, PLACED_KINDS).filter((ref) => {
    const box = boundsOf(objectAt(scenario, ref))
    return box && [box.minM, box.maxM].every((corner) => holds(frame, pixelOf(view, corner), 0))
  })
}
