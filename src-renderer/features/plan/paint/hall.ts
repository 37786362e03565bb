import { FONT_FAMILY } from '../../../../src-main/graphics/palette'
import { bodyOfHall } from '../../../../src-solver/geometry/body'
import { figureOfHall } from '../../../../src-solver/geometry/hall-figure'
import { outsideSectionsOf } from '../../../../src-solver/geometry/outlines'
import { PLANE_AXES } from '../../../../src-solver/geometry/planes'
import { STALE_OPACITY } from '../../../state/maps/field-map'
import { imageOf } from '../../../state/maps/map-image'
import { fill, stroke, traceRect, type Pen } from '../../../ui/canvas/strokes'
import { AXIS_NAMES, rectBetween, rectOf, toMetres, toPixels } from '../../../ui/canvas/viewport'
import { roundStep, significant } from '../../../ui/controls/number-text'
import { traceOnly } from './figures'
import type { Painter, Scene } from './scene'

const RULER_PX = { left: 34, bottom: 19 }
/** Cells larger than this are drawn as the squares they are. */
const SMOOTH_UP_TO_PX = 10

/** Begins a path with all that is in the building. */
export function traceBuilding(pen: Pen, { scenario, view }: Scene): void {
  traceOnly(pen, view, figureOfHall(scenario.hall, view.plane).inside)
}

/** Returns round positions for ticks along the view's horizontal (0) or vertical (1) axis. */
function ticks(
  { view, sizePx }: Scene,
  n: number,
  apartPx: number
): { valueM: number; px: number }[] {
  const stepM = roundStep(apartPx / view.pixelsPerM)
  const first = Math.ceil(toMetres(view, [0, sizePx[1]])[n] / stepM)
  const last = Math.floor(toMetres(view, [sizePx[0], 0])[n] / stepM)
  return Array.from({ length: Math.max(0, last - first + 1) }, (_, index) => {
    const valueM = (first + index) * stepM
    return { valueM, px: Math.round(toPixels(view, [valueM, valueM])[n]) + 0.5 }
  })
}

export const paintFloor: Painter = (pen, scene) => {
  const [width, height] = scene.sizePx
  pen.fillStyle = scene.palette.outside
  pen.fillRect(0, 0, width, height)
  pen.beginPath()
  // Round a building of another shape, this shows how far it may be drawn.
  traceRect(pen, rectOf(scene.view, bodyOfHall(scene.scenario.hall)))
  stroke(pen, scene.palette.axis, 0.5)
  traceBuilding(pen, scene)
  fill(pen, scene.palette.floor)
  pen.clip()
  pen.beginPath()
  for (const { px } of ticks(scene, 0, 12)) pen.rect(px - 0.5, 0, 1, height)
  for (const { px } of ticks(scene, 1, 12)) pen.rect(0, px - 0.5, width, 1)
  fill(pen, scene.palette.grid)
}

export const paintMap: Painter = (pen, scene) => {
  const { map, mapIsStale, picture, view, scenario, palette } = scene
  if (!map) return
  traceBuilding(pen, scene)
  pen.clip()
  const { left, top, width, height } = rectBetween(view.originPx, toPixels(view, map.sizeM))
  const overPicture = picture && view.plane === 'horizontal'
  pen.globalAlpha = mapIsStale ? STALE_OPACITY : overPicture ? 0.8 : 1
  pen.imageSmoothingEnabled = !map.scale.classes && width / map.raster.columns < SMOOTH_UP_TO_PX
  pen.drawImage(imageOf(map), left, top, width, height)
  if (mapIsStale || overPicture) return
  // A slice can run over the roof or through the rock where the building is seen behind it.
  traceOnly(pen, view, outsideSectionsOf(scenario.hall, view.plane, map.raster.positionM))
  fill(pen, palette.outside)
}

export const paintRidges: Painter = (pen, scene) => {
  const { scenario, view, palette, map } = scene
  if (map) return
  traceBuilding(pen, scene)
  pen.clip()
  traceOnly(pen, view, figureOfHall(scenario.hall, view.plane).creases)
  pen.setLineDash([10, 4, 2, 4])
  stroke(pen, palette.axis, 1)
}

/** Draws the hall's sides, with a dashed line for one that is open. */
export const paintWalls: Painter = (pen, { scenario, view, palette }) => {
  pen.lineCap = 'round'
  for (const { edge, surface } of figureOfHall(scenario.hall, view.plane).sides) {
    const open = surface === 'open'
    pen.setLineDash(open ? [3, 5] : [])
    traceOnly(pen, view, [edge])
    stroke(pen, palette.wall, open ? 1 : 2.5)
  }
}

export const paintRulers: Painter = (pen, scene) => {
  const { palette, view } = scene
  const [width, height] = scene.sizePx
  const base = height - RULER_PX.bottom
  pen.beginPath()
  pen.rect(0, 0, RULER_PX.left, height)
  pen.rect(0, base, width, RULER_PX.bottom)
  fill(pen, palette.panel)
  pen.font = `10px ${FONT_FAMILY}`
  pen.fillStyle = palette.muted
  pen.textBaseline = 'middle'
  pen.textAlign = 'center'
  for (const { valueM, px } of ticks(scene, 0, 42)) {
    if (px < RULER_PX.left + 4 || px > width - 48) continue
    pen.fillRect(px - 0.5, base, 1, 3)
    pen.fillText(significant(valueM, 6), px, base + 11)
  }
  pen.textAlign = 'right'
  for (const { valueM, px } of ticks(scene, 1, 26)) {
    if (px < 24 || px > base - 3) continue
    pen.fillRect(RULER_PX.left - 3, px - 0.5, 3, 1)
    pen.fillText(significant(valueM, 6), RULER_PX.left - 6, px, RULER_PX.left - 7)
  }
  pen.font = `600 10px ${FONT_FAMILY}`
  pen.fillText(`${AXIS_NAMES[PLANE_AXES[view.plane][0]]} (m)`, width - 5, base + 11)
  pen.fillText(`${AXIS_NAMES[PLANE_AXES[view.plane][1]]} (m)`, RULER_PX.left - 4, 10)
}
