import { extentOf } from '../../../src-solver/previews/plan/lines'
import type { Point2 } from '../../../src-solver/previews/previews'
import { dot, fill, stroke, tag, trace, tracePolygon, type Pen } from '../../ui/canvas/strokes'
import { toPixels, type Pair, type Viewport } from '../../ui/canvas/viewport'
import { metres, roundStep } from '../../ui/controls/number-text'
import type { Palette } from '../../ui/theme/palette'

const MARGIN_PX = 30
const LEAST_BAR_PX = 60

/** What a file would put on the floor, in metres. */
export interface Drawing {
  readonly hall?: Point2[]
  readonly bodies?: readonly { outline: Point2[]; colour: string }[]
  /** Faint lines will not be imported, and the view is not fitted to them. */
  readonly lines?: readonly { colour: string; faint?: boolean; paths: Point2[][] }[]
  /** The ends of a known length, as far as they have been clicked. */
  readonly ruler?: readonly Point2[]
  readonly dots?: readonly { at: Point2; colour: string; radiusPx: number; label?: string }[]
}

export function viewOf(drawing: Drawing, [width, height]: Pair): Viewport | undefined {
  const { hall = [], bodies = [], lines = [], dots = [] } = drawing
  const framed = lines.some(({ faint }) => !faint) ? lines.filter(({ faint }) => !faint) : lines
  const { min, max } = extentOf([
    hall,
    ...bodies.map(({ outline }) => outline),
    ...framed.flatMap(({ paths }) => paths),
    dots.map(({ at }) => at)
  ])
  const pixelsPerM = Math.min(
    (width - 2 * MARGIN_PX) / (max[0] - min[0]),
    (height - 2 * MARGIN_PX) / (max[1] - min[1])
  )
  if (!(pixelsPerM > 0 && pixelsPerM < Infinity)) return undefined
  const [x, y] = [0, 1].map((axis) => (pixelsPerM * (min[axis] + max[axis])) / 2)
  return { plane: 'horizontal', pixelsPerM, originPx: [width / 2 - x, height / 2 + y] }
}

export function paintDrawing(pen: Pen, drawing: Drawing, sizePx: Pair, palette: Palette): void {
  const view = viewOf(drawing, sizePx)
  if (!view) return
  const traceOutline = (outline: Point2[]): void => {
    pen.beginPath()
    tracePolygon(
      pen,
      outline.map((corner) => toPixels(view, corner))
    )
  }
  if (drawing.hall) {
    traceOutline(drawing.hall)
    fill(pen, palette.outside, 0.6)
    stroke(pen, palette.muted, 1)
  }
  for (const { outline, colour } of drawing.bodies ?? []) {
    traceOutline(outline)
    fill(pen, colour)
  }
  for (const { colour, faint, paths } of drawing.lines ?? []) {
    pen.beginPath()
    for (const path of paths) {
      pen.moveTo(...toPixels(view, path[0]))
      for (const point of path) pen.lineTo(...toPixels(view, point))
    }
    stroke(pen, colour, faint ? 0.6 : 1.25)
  }
  for (const { at, colour, radiusPx, label } of drawing.dots ?? []) {
    const [x, y] = toPixels(view, at)
    dot(pen, [x, y], radiusPx, colour, palette.panel)
    if (label) tag(pen, palette, label, [x, y + 15])
  }
  const ends = drawing.ruler?.map((end) => toPixels(view, end)) ?? []
  trace(pen, ends)
  stroke(pen, palette.text, 1.5)
  for (const end of ends) dot(pen, end, 3.5, palette.text, palette.panel)
  const barM = roundStep(LEAST_BAR_PX / view.pixelsPerM)
  const [end, y] = [10 + barM * view.pixelsPerM, sizePx[1] - 12]
  pen.beginPath()
  pen.moveTo(10, y)
  pen.lineTo(end, y)
  stroke(pen, palette.text, 2)
  tag(pen, palette, metres(barM), [end + 2, y], 'left')
}
