import { FONT_FAMILY } from '../../../../src-main/graphics/palette'
import { bodyOfHall } from '../../../../src-solver/geometry/body'
import { PLANE_AXES } from '../../../../src-solver/geometry/planes'
import { imageOf } from '../../../state/maps/map-image'
import { fill, stroke, trace, traceRect } from '../../../ui/canvas/strokes'
import {
  AXIS_NAMES,
  rectBetween,
  rectOf,
  toMetres,
  toPixels,
  type Pair,
  type Rect
} from '../../../ui/canvas/viewport'
import { roundStep, significant } from '../../../ui/controls/number-text'
import type { Painter, Scene } from './scene'

const RULER_PX = { left: 34, bottom: 19 }
/** Cells larger than this are drawn as the squares they are. */
const SMOOTH_UP_TO_PX = 10
const SURFACES = [
  ['xMin', 'xMax'],
  ['yMin', 'yMax'],
  ['floor', 'ceiling']
] as const

const hallRect = ({ view, scenario }: Scene): Rect => rectOf(view, bodyOfHall(scenario.hall))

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
  traceRect(pen, hallRect(scene))
  fill(pen, scene.palette.floor)
  pen.clip()
  pen.beginPath()
  for (const { px } of ticks(scene, 0, 12)) pen.rect(px - 0.5, 0, 1, height)
  for (const { px } of ticks(scene, 1, 12)) pen.rect(0, px - 0.5, width, 1)
  fill(pen, scene.palette.grid)
}

export const paintPicture: Painter = (pen, { picture, view }) => {
  if (!picture || view.plane !== 'horizontal') return
  const { originM, widthM, opacity } = picture.placement
  const [left, bottom] = toPixels(view, originM)
  const width = widthM * view.pixelsPerM
  const height = (width * picture.image.height) / picture.image.width
  pen.globalAlpha = opacity
  pen.drawImage(picture.image, left, bottom - height, width, height)
}

export const paintMap: Painter = (pen, { map, mapIsStale, picture, view }) => {
  if (!map) return
  const { left, top, width, height } = rectBetween(view.originPx, toPixels(view, map.sizeM))
  const overPicture = picture && view.plane === 'horizontal'
  pen.globalAlpha = mapIsStale ? 0.35 : overPicture ? 0.8 : 1
  pen.imageSmoothingEnabled = !map.scale.classes && width / map.raster.columns < SMOOTH_UP_TO_PX
  pen.drawImage(imageOf(map), left, top, width, height)
}

/** Draws the walls, with a dashed line for a side that is open. */
export const paintWalls: Painter = (pen, scene) => {
  const { left, top, width, height } = hallRect(scene)
  const [x0, y0, x1, y1] = [left - 1, top - 1, left + width + 1, top + height + 1]
  const [across, up] = PLANE_AXES[scene.view.plane].map((axis) => SURFACES[axis])
  const sides: [(typeof SURFACES)[number][number], Pair, Pair][] = [
    [across[0], [x0, y0], [x0, y1]],
    [across[1], [x1, y0], [x1, y1]],
    [up[0], [x0, y1], [x1, y1]],
    [up[1], [x0, y0], [x1, y0]]
  ]
  pen.lineCap = 'square'
  for (const [surface, from, to] of sides) {
    const open = scene.scenario.hall.surfaces[surface] === 'open'
    pen.setLineDash(open ? [3, 5] : [])
    trace(pen, [from, to])
    stroke(pen, scene.palette.wall, open ? 1 : 2.5)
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
