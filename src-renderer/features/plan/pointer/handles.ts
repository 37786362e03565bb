import { least } from 'd3-array'
import { isOmnidirectional } from '../../../../src-main/graphics/space/antennas'
import { isBody } from '../../../../src-solver/geometry/body'
import { project } from '../../../../src-solver/geometry/planes'
import { RAD_PER_DEG } from '../../../../src-solver/maths/constants'
import type { Receiver, Scenario, Transmitter } from '../../../../src-solver/scenario/schema'
import { changeObjects, type Edit } from '../../../state/editor/edits'
import { objectAt, type ScenarioObject } from '../../../state/editor/objects'
import { anchorsOf } from '../../../../src-main/graphics/space/antennas'
import { distance, pixelOf, rectOf, type Pair, type Viewport } from '../../../ui/canvas/viewport'
import { bodyHandles, pointAt } from './body-handles'
import { boxHandles, ROOMY_SIDE_PX } from './box-handles'
import { cornerHandles, cornerLinesOf } from './corner-lines'
import { handlesWithin, type Handle } from './handle'
import { turnHandles } from './turn-handle'

export const LOBE_RADIUS_PX = 44
export const HANDLE_REACH_PX = 7

const AIM_DISTANCE_PX = LOBE_RADIUS_PX + 8
const MOST_POINT_HANDLES = 200

function receiverHandles(view: Viewport, receiver: Receiver): Handle<Receiver>[] {
  const anchors = anchorsOf(receiver)
  if (anchors.length > MOST_POINT_HANDLES) return []
  return anchors.map((anchor, index) => ({
    atPx: pixelOf(view, anchor),
    cursor: 'crosshair',
    dragTo(atM) {
      const moved = pointAt(view, anchor, atM)
      if ('pointsM' in receiver) return { ...receiver, pointsM: anchors.with(index, moved) }
      return index === 0 ? { ...receiver, fromM: moved } : { ...receiver, toM: moved }
    }
  }))
}

/** Seen from above it sets the azimuth, and from a side the downtilt. */
function aimHandle(view: Viewport, transmitter: Transmitter): Handle<Transmitter> {
  const [x, y] = pixelOf(view, transmitter.positionM)
  const [u, v] = project(view.plane, transmitter.positionM)
  const azimuth = transmitter.azimuthDeg * RAD_PER_DEG
  const tilt = transmitter.downtiltDeg * RAD_PER_DEG
  const fromAbove = view.plane === 'horizontal'
  const facing =
    (view.plane === 'vertical' ? Math.cos(azimuth) : Math.sin(azimuth)) < -1e-9 ? -1 : 1
  const [right, up] = fromAbove
    ? [Math.cos(azimuth), Math.sin(azimuth)]
    : [facing * Math.cos(tilt), -Math.sin(tilt)]
  const degrees = (rise: number, run: number): number =>
    Math.round(Math.atan2(rise, run) / RAD_PER_DEG) + 0
  return {
    atPx: [x + right * AIM_DISTANCE_PX, y - up * AIM_DISTANCE_PX],
    cursor: 'grab',
    look: 'round',
    stepped: true,
    dragTo: (atM) =>
      fromAbove
        ? { ...transmitter, azimuthDeg: degrees(atM[1] - v, atM[0] - u) }
        : { ...transmitter, downtiltDeg: degrees(v - atM[1], Math.abs(atM[0] - u)) }
  }
}

export function handlesOf(view: Viewport, object: ScenarioObject): Handle<ScenarioObject>[] {
  if ('plane' in object) return []
  if ('positionM' in object)
    return isOmnidirectional(object.antenna) ? [] : [aimHandle(view, object)]
  if ('gainDbi' in object) return receiverHandles(view, object)
  if (isBody(object)) return bodyHandles(view, object)
  return object.region
    ? handlesWithin(boxHandles(view, object.region), (region) => ({ ...object, region }))
    : []
}

/** The handles of what is selected, or else of the hall if that is being edited. */
export function selectedHandles(
  edit: Edit,
  view: Viewport,
  editsHall: boolean
): Handle<Scenario>[] {
  const { scenario, selection } = edit
  const only = selection.length === 1 && objectAt(scenario, selection[0])
  const rect = only && isBody(only) && rectOf(view, only)
  // Handles would cover a body this small, and leave nothing to drag it by. A mere point needs them.
  const sizePx = rect ? Math.max(rect.width, rect.height) : 0
  if (sizePx > 0 && sizePx < ROOMY_SIDE_PX) return []
  const own = handlesWithin(only ? handlesOf(view, only) : [], (object) =>
    changeObjects(scenario, selection, () => object)
  )
  if (view.plane !== 'horizontal') return own
  const corners = cornerLinesOf(edit, editsHall).flatMap((line) => cornerHandles(view, line))
  return [...own, ...corners, ...turnHandles(view, edit)]
}

/** The nearest within reach. */
export function handleAt(
  handles: readonly Handle<Scenario>[],
  atPx: Pair
): Handle<Scenario> | undefined {
  const gapOf = (handle: Handle<Scenario>): number => distance(handle.atPx, atPx)
  const nearest = least(handles, gapOf)
  return nearest && gapOf(nearest) <= HANDLE_REACH_PX ? nearest : undefined
}
