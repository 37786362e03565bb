import { MOST_NAMED_TRANSMITTERS } from '../../../../src-main/graphics/space/antennas'
import { aimedAntennaOf, type AimedAntenna } from '../../../../src-solver/antennas/receiver'
import { bodyOfHall } from '../../../../src-solver/geometry/body'
import type { Plane } from '../../../../src-solver/geometry/planes'
import { isFloorWide } from '../../../../src-solver/media/hall-presets'
import { anchorsOf } from '../../../../src-main/graphics/space/antennas'
import { dot, fill, stroke, tag, trace, traceRect } from '../../../ui/canvas/strokes'
import { pixelOf, rectOf, type Pair } from '../../../ui/canvas/viewport'
import { LOBE_RADIUS_PX } from '../pointer/handles'
import { traceBuilding } from './hall'
import { lobeOutline } from './lobe'
import type { Painter } from './scene'

/** A name centred nearer than this to the left edge would be hidden by the ruler. */
const NEAR_RULER_PX = 90
const MOST_CACHED_LOBES = 600

const lobes = new Map<string, Pair[]>()

function traceLobe(
  pen: CanvasRenderingContext2D,
  aimed: AimedAntenna,
  plane: Plane,
  [x, y]: Pair,
  radiusPx: number
): void {
  const key = JSON.stringify([aimed.antenna, aimed.azimuthDeg, aimed.downtiltDeg, plane])
  if (lobes.size > MOST_CACHED_LOBES) lobes.clear()
  const outline = lobes.get(key) ?? lobeOutline(aimed, plane)
  lobes.set(key, outline)
  trace(
    pen,
    outline.map(([u, v]) => [x + u * radiusPx, y - v * radiusPx])
  )
  pen.closePath()
}

export const paintDust: Painter = (pen, scene) => {
  const { scenario, view, palette, map } = scene
  const everywhere = scenario.dust.filter(({ region }) => !region)
  if (everywhere.length > 0 && !map) {
    const { left, top, width } = rectOf(view, bodyOfHall(scenario.hall))
    traceBuilding(pen, scene)
    fill(pen, palette.dust, 0.1)
    const names = everywhere.map(({ name }) => name).join(', ')
    tag(pen, palette, names, [left + width / 2, top + 12])
  }
  for (const { region } of scenario.dust) {
    if (!region) continue
    pen.beginPath()
    traceRect(pen, rectOf(view, region))
    // A tint would falsify the map's colours.
    if (!map) fill(pen, palette.dust, 0.16)
    pen.setLineDash([5, 3])
    stroke(pen, palette.dust, 1.5)
  }
}

export const paintClutter: Painter = (pen, { scenario, view, palette, map }) => {
  pen.setLineDash([2, 3])
  for (const { region } of scenario.clutter ?? []) {
    if (!region) continue
    pen.beginPath()
    traceRect(pen, rectOf(view, region))
    if (!map && !isFloorWide(region, scenario.hall)) fill(pen, palette.goods, 0.3)
    stroke(pen, palette.wall, 1.25)
  }
}

/** The names of regions are drawn after the obstacles, which would otherwise hide them. */
export const paintRegionNames: Painter = (pen, { scenario, view, palette }) => {
  const clutter = (scenario.clutter ?? []).filter(
    ({ region }) => region && !isFloorWide(region, scenario.hall)
  )
  for (const { region, name } of [...clutter, ...scenario.dust]) {
    const rect = region && rectOf(view, region)
    if (!rect || rect.width <= 70) continue
    // The name is not put inside a narrow region, where it would hide the map.
    const y = rect.top + (rect.height > 48 ? rect.height - 11 : rect.height + 12)
    tag(pen, palette, name, [rect.left + 3, y], 'left')
  }
}

export const paintReceivers: Painter = (pen, { scenario, view, palette }) => {
  for (const receiver of scenario.receivers) {
    const anchors = anchorsOf(receiver).map((point) => pixelOf(view, point))
    if ('count' in receiver) {
      trace(pen, anchors)
      stroke(pen, `${palette.panel}a0`, 3)
      stroke(pen, palette.receiver, 1.5)
    }
    if (receiver.antenna) {
      // All of a receiver's points have the same aim, so one lobe is drawn.
      traceLobe(pen, aimedAntennaOf(receiver), view.plane, anchors[0], 0.7 * LOBE_RADIUS_PX)
      stroke(pen, palette.receiver, 1.25)
    }
    for (const anchor of anchors) dot(pen, anchor, 3, palette.receiver, palette.panel)
  }
}

export const paintTransmitters: Painter = (pen, { scenario, view, palette, map }) => {
  pen.lineJoin = 'round'
  for (const transmitter of scenario.transmitters) {
    const [x, y] = pixelOf(view, transmitter.positionM)
    traceLobe(pen, transmitter, view.plane, [x, y], LOBE_RADIUS_PX)
    if (!map) fill(pen, palette.transmitter, 0.12)
    stroke(pen, palette.transmitter, 1.25)
    dot(pen, [x, y], 4.5, palette.transmitter, '#ffffff')
    if (scenario.transmitters.length <= MOST_NAMED_TRANSMITTERS)
      tag(
        pen,
        palette,
        transmitter.name,
        [x < NEAR_RULER_PX ? x - 12 : x, y - 16],
        x < NEAR_RULER_PX ? 'left' : 'centre'
      )
  }
}
