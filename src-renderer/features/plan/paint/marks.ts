import { isBody, isBox } from '../../../../src-solver/geometry/body'
import { boundsInPlane, sizeOf } from '../../../../src-solver/geometry/bounds'
import { unturned } from '../../../../src-solver/geometry/changes'
import { lengthOfPath } from '../../../../src-solver/geometry/paths'
import { normalOf, PLANE_AXES } from '../../../../src-solver/geometry/planes'
import { sidesOf } from '../../../../src-solver/geometry/shell'
import { minus, norm } from '../../../../src-solver/maths/vectors'
import {
  bodyOf,
  boundsOfAll,
  objectAt,
  toCentimetres,
  type ObjectRef,
  type ScenarioObject
} from '../../../state/editor/objects'
import { dot, fill, stroke, tag, trace, traceRect, type Pen } from '../../../ui/canvas/strokes'
import { distance, pixelOf, rectOf, toPixels } from '../../../ui/canvas/viewport'
import { metres, significant } from '../../../ui/controls/number-text'
import { selectedHandles } from '../pointer/handles'
import { figureIn, traceAll, traceOnly } from './figures'
import type { Painter, Scene } from './scene'

const MARKER_MARGIN_PX = 8
/** A body that is smaller than this, as one without volume is, gets a frame by which to find it. */
const SPECK_PX = 3
/** A shorter side of the hall has no room for its number. */
const NUMBERED_SIDE_PX = 24
/** Beyond so many, marks are hairlines, which are drawn several times faster than broad ones. */
const MOST_BOLD_MARKS = 300

function traceObject(pen: Pen, { scenario, view, sizePx }: Scene, ref: ObjectRef): void {
  const object = objectAt(scenario, ref)
  const body = bodyOf(object)
  if ('plane' in object) {
    const n = PLANE_AXES[view.plane].indexOf(normalOf(object.plane))
    const [x, y] = toPixels(view, [object.positionM, object.positionM])
    if (n === 0) pen.rect(x, -5, 0, sizePx[1] + 10)
    if (n === 1) pen.rect(-5, y, sizePx[0] + 10, 0)
  } else if ('count' in object) {
    pen.moveTo(...pixelOf(view, object.fromM))
    pen.lineTo(...pixelOf(view, object.toM))
  } else if (body && (ref.kind === 'transmitters' || ref.kind === 'receivers')) {
    traceRect(pen, rectOf(view, body), MARKER_MARGIN_PX)
  } else if (body) {
    const rect = rectOf(view, body)
    const { rim, openings } = figureIn(view, body)
    if (Math.max(rect.width, rect.height) < SPECK_PX) traceRect(pen, rect, SPECK_PX)
    traceAll(pen, view, rim.length > 0 ? rim : openings.map(({ outline }) => outline))
  }
}

function outline(pen: Pen, scene: Scene, refs: readonly ObjectRef[], colour: string): void {
  pen.beginPath()
  for (const ref of refs) traceObject(pen, scene, ref)
  if (refs.length > MOST_BOLD_MARKS) return stroke(pen, colour, 1)
  pen.lineCap = 'round'
  if (scene.map) stroke(pen, scene.palette.panel, 4)
  stroke(pen, colour, 2)
}

/** The numbers by which the inspector knows the hall's sides and galleries, and the galleries' centre lines. */
function paintHallMarks(pen: Pen, { scenario: { hall }, view, palette }: Scene): void {
  const paths = hall.galleries?.map(({ pathM }) => pathM) ?? []
  pen.setLineDash([4, 4])
  for (const path of paths) {
    traceOnly(
      pen,
      view,
      path.slice(1).map((to, n) => [path[n], to])
    )
    stroke(pen, palette.selection, 1)
  }
  pen.setLineDash([])
  const numbered = hall.outline ? sidesOf(hall).map(({ edge }) => edge) : paths
  numbered.forEach(([from, to], index) => {
    if (distance(from, to) * view.pixelsPerM < NUMBERED_SIDE_PX) return
    const middlePx = toPixels(view, [(from[0] + to[0]) / 2, (from[1] + to[1]) / 2])
    tag(pen, palette, String(index + 1), middlePx)
  })
}

export const paintSelection: Painter = (pen, scene) => {
  const { palette } = scene
  outline(pen, scene, scene.selection, palette.selection)
  outline(pen, scene, scene.faulty, palette.danger)
  if (scene.editsHall && scene.view.plane === 'horizontal') paintHallMarks(pen, scene)
  for (const { atPx, look, stalkPx } of selectedHandles(scene, scene.view, scene.editsHall)) {
    const [x, y] = atPx
    trace(pen, stalkPx ? [stalkPx, atPx] : [])
    stroke(pen, palette.selection, 1)
    pen.beginPath()
    if (look === 'diamond') {
      for (let n = 0; n < 4; n++) pen.lineTo(x + [4, 0, -4, 0][n], y + [0, 4, 0, -4][n])
      pen.closePath()
    } else pen.roundRect(x - 3.5, y - 3.5, 7, 7, look ? 4 : 1)
    stroke(pen, palette.selection, 3)
    fill(pen, '#ffffff')
  }
}

const sizeText = (first: number, second: number): string =>
  `${significant(toCentimetres(first), 5)} × ${metres(toCentimetres(second))}`

/** For a body whose bounds from above are not its own measures. */
function ownSizeOf(object: ScenarioObject): string | undefined {
  if (!isBody(object)) return undefined
  if (isBox(object)) {
    const [x, y] = sizeOf(unturned(object))
    return sizeText(x, y)
  }
  if (object.shape === 'wall') return metres(toCentimetres(lengthOfPath(object.pathM)))
  if (object.shape === 'prism') return undefined
  const lengthM = norm(minus(object.toM, object.fromM))
  return object.shape === 'slab'
    ? sizeText(lengthM, object.widthM)
    : `Ø ${sizeText(object.diameterM, lengthM)}`
}

function paintSize(pen: Pen, { scenario, selection, view, palette, gesture }: Scene): void {
  const box = boundsOfAll(scenario, selection)
  if (!box) return
  const [min, max] = boundsInPlane(box, view.plane)
  const { left, top, width, height } = rectOf(view, box)
  const only = selection.length === 1 ? objectAt(scenario, selection[0]) : undefined
  const size =
    only && 'count' in only
      ? metres(toCentimetres(distance(min, max)))
      : ((only && view.plane === 'horizontal' ? ownSizeOf(only) : undefined) ??
        sizeText(max[0] - min[0], max[1] - min[1]))
  const place = `${significant(min[0], 5)}, ${metres(min[1])}`
  const text = gesture?.caption ?? (distance(min, max) === 0 ? place : size)
  tag(pen, palette, text, [left + width / 2, top + height + 18])
}

export const paintGesture: Painter = (pen, scene) => {
  const { gesture, view, palette, sizePx } = scene
  if (gesture?.frame) {
    pen.beginPath()
    traceRect(pen, gesture.frame)
    fill(pen, palette.selection, 0.1)
    stroke(pen, palette.selection, 1)
  }
  const guidesM = gesture?.guidesM ?? scene.nextCorner?.guidesM
  if (!guidesM) return
  const [u, v] = guidesM
  const [x, y] = toPixels(view, [u ?? 0, v ?? 0])
  pen.beginPath()
  if (u !== undefined) pen.rect(x - 0.5, 0, 1, sizePx[1])
  if (v !== undefined) pen.rect(0, y - 0.5, sizePx[0], 1)
  fill(pen, palette.selection, 0.6)
  if (gesture) paintSize(pen, scene)
}

export const paintScaleMarks: Painter = (pen, { marksM = [], view, palette }) => {
  const marks = marksM.map((mark) => toPixels(view, mark))
  trace(pen, marks)
  stroke(pen, palette.selection, 1.5)
  for (const mark of marks) dot(pen, mark, 4, palette.selection, '#ffffff')
}

/** A cross with an open middle, so that what it points at can be seen. */
export const paintKeyCursor: Painter = (pen, { keyCursorM, view, palette }) => {
  if (!keyCursorM) return
  const [x, y] = toPixels(view, keyCursorM)
  pen.beginPath()
  for (const side of [-1, 1]) {
    pen.moveTo(x + 5 * side, y)
    pen.lineTo(x + 14 * side, y)
    pen.moveTo(x, y + 5 * side)
    pen.lineTo(x, y + 14 * side)
  }
  pen.lineCap = 'round'
  stroke(pen, palette.panel, 5)
  stroke(pen, palette.text, 2)
}
