import { FONT_FAMILY, type Palette } from '../../../src-main/graphics/palette'
import type { Polygon } from '../../../src-solver/geometry/polygons'
import type { Pair, Rect } from './viewport'

export type Pen = CanvasRenderingContext2D

export const LABEL_FONT = `500 10.5px ${FONT_FAMILY}`

const LONGEST_LABEL = 32

export function trace(pen: Pen, points: readonly Pair[]): void {
  pen.beginPath()
  for (const [x, y] of points) pen.lineTo(x, y)
}

export function stroke(pen: Pen, colour: string, widthPx: number): void {
  pen.strokeStyle = colour
  pen.lineWidth = widthPx
  pen.stroke()
}

export function traceRect(pen: Pen, { left, top, width, height }: Rect, growPx = 0): void {
  pen.rect(left - growPx, top - growPx, width + 2 * growPx, height + 2 * growPx)
}

/** Adds a closed outline to the path that has been begun. */
export function tracePolygon(pen: Pen, [first, ...rest]: Polygon): void {
  pen.moveTo(...first)
  for (const [x, y] of rest) pen.lineTo(x, y)
  pen.closePath()
}

export function fill(pen: Pen, colour: string, opacity = 1): void {
  pen.fillStyle = colour
  pen.globalAlpha = opacity
  pen.fill()
  pen.globalAlpha = 1
}

export function dot(pen: Pen, [x, y]: Pair, radiusPx: number, colour: string, rim: string): void {
  pen.beginPath()
  pen.arc(x, y, radiusPx, 0, 2 * Math.PI)
  stroke(pen, rim, 3)
  fill(pen, colour)
}

/** Draws text on a background of its own, so that it can be read on any colour of a map. */
export function tag(
  pen: Pen,
  palette: Palette,
  text: string,
  [x, y]: Pair,
  align: 'left' | 'centre' = 'centre'
): void {
  const shown = text.length > LONGEST_LABEL ? `${text.slice(0, LONGEST_LABEL - 1)}…` : text
  pen.font = LABEL_FONT
  const width = pen.measureText(shown).width + 8
  const left = align === 'left' ? x : x - width / 2
  pen.beginPath()
  pen.roundRect(left, y - 7.5, width, 15, 3)
  fill(pen, palette.panel, 0.86)
  pen.fillStyle = palette.text
  pen.textAlign = 'left'
  pen.textBaseline = 'middle'
  pen.fillText(shown, left + 4, y + 0.5)
}
