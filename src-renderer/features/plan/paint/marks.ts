import { boundsInPlane } from '../../../../src-solver/geometry/bounds'
import { normalOf, PLANE_AXES } from '../../../../src-solver/geometry/planes'
import { bodyOf, boundsOfAll, objectAt, type ObjectRef } from '../../../state/editor/objects'
import {
  dot,
  fill,
  stroke,
  tag,
  trace,
  tracePolygon,
  traceRect,
  type Pen
} from '../../../ui/canvas/strokes'
import { distance, outlinePxOf, pixelOf, rectOf, toPixels } from '../../../ui/canvas/viewport'
import { metres, significant } from '../../../ui/controls/number-text'
import { selectedHandles } from '../pointer/gestures'
import type { Painter, Scene } from './scene'

const MARKER_MARGIN_PX = 8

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
    tracePolygon(pen, outlinePxOf(view, body))
  }
}

function outline(pen: Pen, scene: Scene, refs: readonly ObjectRef[], colour: string): void {
  pen.beginPath()
  for (const ref of refs) traceObject(pen, scene, ref)
  if (scene.map) stroke(pen, scene.palette.panel, 4)
  stroke(pen, colour, 2)
}

export const paintSelection: Painter = (pen, scene) => {
  const { palette } = scene
  outline(pen, scene, scene.selection, palette.selection)
  outline(pen, scene, scene.faulty, palette.danger)
  for (const { atPx, aims } of selectedHandles(scene, scene.view)) {
    pen.beginPath()
    pen.roundRect(atPx[0] - 3.5, atPx[1] - 3.5, 7, 7, aims ? 4 : 1)
    stroke(pen, palette.selection, 3)
    fill(pen, '#ffffff')
  }
}

function paintSize(pen: Pen, { scenario, selection, view, palette }: Scene): void {
  const box = boundsOfAll(scenario, selection)
  if (!box) return
  const [min, max] = boundsInPlane(box, view.plane)
  const { left, top, width, height } = rectOf(view, box)
  const isRoute = selection.length === 1 && 'count' in objectAt(scenario, selection[0])
  const size = isRoute
    ? metres(Number(distance(min, max).toFixed(2)))
    : `${significant(max[0] - min[0], 5)} × ${metres(max[1] - min[1])}`
  const text = distance(min, max) === 0 ? `${significant(min[0], 5)}, ${metres(min[1])}` : size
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
  if (!gesture?.guidesM) return
  const [u, v] = gesture.guidesM
  const [x, y] = toPixels(view, [u ?? 0, v ?? 0])
  pen.beginPath()
  if (u !== undefined) pen.rect(x - 0.5, 0, 1, sizePx[1])
  if (v !== undefined) pen.rect(0, y - 0.5, sizePx[0], 1)
  fill(pen, palette.selection, 0.6)
  paintSize(pen, scene)
}

export const paintScaleMarks: Painter = (pen, { marksM = [], view, palette }) => {
  const marks = marksM.map((mark) => toPixels(view, mark))
  trace(pen, marks)
  stroke(pen, palette.selection, 1.5)
  for (const mark of marks) dot(pen, mark, 4, palette.selection, '#ffffff')
}
