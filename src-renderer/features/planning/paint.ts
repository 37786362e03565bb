import { least } from 'd3-array'
import { outlineOf } from '../../../src-main/graphics/hole-outline'
import { markersDrawn, pathsDrawn, type Drawing } from '../../../src-main/graphics/space/drawing'
import type { FloorOutcome, Outcome } from '../../../src-solver/planning/outcome'
import type { Point, Transmitter } from '../../../src-solver/scenario/schema'
import { STALE_OPACITY } from '../../state/maps/field-map'
import { dot, fill, stroke, tag, tracePolygon, type Pen } from '../../ui/canvas/strokes'
import { pixelOf, toPixels } from '../../ui/canvas/viewport'
import type { Scene } from '../plan/paint/scene'
import { outlinesOf } from '../../../src-solver/radio/needs'

/** This red is in no colour scale, so a hole cannot be mistaken for a level. */
const HOLE_COLOUR = '#ff2d2d'

/** The lines are far apart, so that a map that fails all over can still be read. */
const HATCH = { gapPx: 16, mostRows: 24 }

const outlines = new WeakMap<FloorOutcome, Path2D>()

/** Holes are hatched, so that the map shows through and colour is not their only sign. */
export function paintHoles(
  pen: Pen,
  { view, sizePx, mapIsStale }: Scene,
  floor?: FloorOutcome
): void {
  if (!floor || view.plane !== 'horizontal') return
  const inMetres = outlines.get(floor) ?? new Path2D(outlineOf(floor.raster, floor.missed))
  outlines.set(floor, inMetres)
  const holes = new Path2D()
  holes.addPath(
    inMetres,
    new DOMMatrix([view.pixelsPerM, 0, 0, -view.pixelsPerM, ...view.originPx])
  )
  pen.globalAlpha = mapIsStale ? STALE_OPACITY : 1
  pen.strokeStyle = HOLE_COLOUR
  pen.lineWidth = 1.5
  pen.stroke(holes)
  pen.clip(holes)
  const [width, height] = sizePx
  pen.beginPath()
  for (let x = -height; x < width; x += HATCH.gapPx) {
    pen.moveTo(x, height)
    pen.lineTo(x + height, 0)
  }
  stroke(pen, HOLE_COLOUR, 1)
}

export function paintMissedPoints(pen: Pen, { view }: Scene, missed?: Outcome): void {
  pen.beginPath()
  for (const point of missed?.missedPointsM ?? []) {
    const [x, y] = pixelOf(view, point)
    for (const side of [-3.5, 3.5]) {
      pen.moveTo(x - 3.5, y - side)
      pen.lineTo(x + 3.5, y + side)
    }
  }
  stroke(pen, '#ffffff', 4)
  stroke(pen, HOLE_COLOUR, 2)
}

export function paintHandovers(pen: Pen, { view, palette }: Scene, outcome?: Outcome): void {
  for (const { pointM, to } of outcome?.places.flatMap(({ route }) => route?.handovers ?? []) ??
    []) {
    const [x, y] = pixelOf(view, pointM)
    dot(pen, [x, y], 3.5, palette.panel, palette.receiver)
    if (view.plane === 'horizontal') tag(pen, palette, `to ${to}`, [x, y + 14])
  }
}

/** Zones at another height than the map on show are faint, and have no name. */
export function paintZones(
  pen: Pen,
  { view, palette, scenario, map }: Scene,
  chosen?: string
): void {
  if (view.plane !== 'horizontal') return
  const here = outlinesOf(scenario, map?.raster.positionM).map(({ outlineM }) => outlineM)
  for (const { name, outlineM, isExcluded } of outlinesOf(scenario)) {
    const corners = outlineM.map((corner) => toPixels(view, corner))
    const isHere = here.includes(outlineM) || name === chosen
    pen.beginPath()
    tracePolygon(pen, corners)
    if (isExcluded && isHere) fill(pen, palette.panel, 0.55)
    pen.setLineDash([])
    if (isHere) stroke(pen, palette.panel, name === chosen ? 5 : 3)
    pen.setLineDash(isExcluded || !isHere ? [3, 3] : [])
    stroke(
      pen,
      isExcluded ? palette.muted : palette.selection,
      name === chosen ? 3 : isHere ? 1.5 : 1
    )
    const [x, y] = least(corners, ([u, v]) => u + v) ?? corners[0]
    if (isHere) tag(pen, palette, name, [x + 3, y + 11], 'left')
  }
}

/** In the 3-D view, holes are hatched along rows of cells. */
export function holesDrawn({ missedPointsM }: Outcome, floor?: FloorOutcome): Drawing[] {
  const hatches: Point[][] = []
  floor?.missed.forEach((isMissed, cell, all) => {
    if (!isMissed) return
    const { columns, rows, cellM, positionM } = floor.raster
    const [column, row] = [cell % columns, Math.floor(cell / columns)]
    // The first row of a hole always has a line, so that a small one is not missed.
    const hasLine = (at: number): boolean =>
      !!all[at] && (row % Math.ceil(rows / HATCH.mostRows) === 0 || !all[at - columns])
    if (!hasLine(cell)) return
    const at = (edge: number): Point => [edge * cellM[0], (row + 0.5) * cellM[1], positionM]
    if (column > 0 && hasLine(cell - 1)) hatches[hatches.length - 1][1] = at(column + 1)
    else hatches.push([at(column), at(column + 1)])
  })
  return [
    pathsDrawn(hatches, HOLE_COLOUR),
    markersDrawn(missedPointsM.map((atM) => ({ atM, dot: { colour: HOLE_COLOUR, radiusPx: 2.5 } })))
  ]
}

export function paintMounts(
  pen: Pen,
  { view, palette }: Scene,
  mounts: readonly Point[],
  proposed: readonly Transmitter[]
): void {
  pen.beginPath()
  for (const mount of mounts) {
    const [x, y] = pixelOf(view, mount)
    pen.moveTo(x - 5, y)
    pen.lineTo(x, y - 5)
    pen.lineTo(x + 5, y)
    pen.lineTo(x, y + 5)
    pen.closePath()
  }
  fill(pen, palette.panel)
  stroke(pen, palette.selection, 1.5)
  for (const { positionM, name } of proposed) {
    const [x, y] = pixelOf(view, positionM)
    dot(pen, [x, y], 7, palette.selection, '#ffffff')
    tag(pen, palette, `New ${name}`, [x, y + 18])
  }
}
