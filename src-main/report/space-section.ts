import { encode } from 'fast-png'
import { clamp } from '../../src-solver/maths/ramps'
import { coverageMapsOf, QUANTITIES } from '../../src-solver/planning/coverage'
import { coverageScaleOf } from '../graphics/coverage-scale'
import { LIGHT } from '../graphics/palette'
import { receiversDrawn, transmittersDrawn } from '../graphics/space/antennas'
import { obstaclesDrawn } from '../graphics/space/bodies'
import { fitted, projectorOf } from '../graphics/space/camera'
import { clutterDrawn } from '../graphics/space/clutter'
import { markersIn, type Marker } from '../graphics/space/drawing'
import { dustDrawn } from '../graphics/space/dust'
import { hallDrawn, reachOf } from '../graphics/space/hall'
import { mapDrawn } from '../graphics/space/map-sheet'
import { rasterOf } from '../graphics/space/raster'
import { finishSwatches, mapImageOf, pngUrlOf, swatch } from './map-image'
import { html, section, type Content, type Markup } from './markup'
import { viewOf, type Study } from './study'
import { LETTER_PX, WIDTH_PX } from './style'
import { plain, shortened } from './wording'
import { labelOf } from '../graphics/quantity-text'

const MOST_HEIGHT_PX = 380
/** Sharp enough for print, at about 200 dots to the inch. */
const PIXEL_RATIO = 2
const LONGEST_NAME = 28

function markerAt([x, y]: readonly number[], { dot, name }: Marker): Content {
  const shown = name && shortened(name, LONGEST_NAME)
  const halfPx = ((shown?.length ?? 0) * LETTER_PX) / 2
  const [nameX, nameY] = [clamp(x, halfPx, WIDTH_PX - halfPx), y + (dot ? -13 : 11)]
  return [
    dot &&
      html`<circle
        cx="${x.toFixed(1)}"
        cy="${y.toFixed(1)}"
        r="${dot.radiusPx}"
        fill="${dot.colour}"
        stroke="#fff"
      />`,
    shown &&
      html`<text class="name" x="${nameX.toFixed(1)}" y="${nameY.toFixed(1)}">${shown}</text>`
  ]
}

/** The hall as the app's 3-D view first shows it, with the floor map of the received power. */
export function spaceSection({ scenario, result }: Study): Markup {
  const { hall, obstacles, dust, clutter = [], transmitters, receivers } = scenario
  const maps = coverageMapsOf(scenario, result, viewOf(scenario))
  const floorMap = maps && {
    raster: { ...maps.raster, plane: 'horizontal' as const },
    values: maps.values.powerDbm,
    unknown: maps.unknown,
    scale: coverageScaleOf(maps, 'powerDbm')
  }
  const drawings = [
    ...hallDrawn(hall, LIGHT),
    ...(floorMap ? [mapDrawn(floorMap, hall)] : []),
    ...obstaclesDrawn({ hall, obstacles }, LIGHT),
    ...dustDrawn(dust, hall, LIGHT, !!floorMap),
    ...clutterDrawn(clutter, hall, LIGHT, !!floorMap),
    ...receiversDrawn(receivers, hall, LIGHT),
    ...transmittersDrawn(transmitters, hall, LIGHT)
  ]
  const camera = fitted(reachOf(hall), [WIDTH_PX, MOST_HEIGHT_PX])
  const height = Math.round(camera.heightPx)
  const png = encode({
    width: PIXEL_RATIO * WIDTH_PX,
    height: PIXEL_RATIO * height,
    channels: 3,
    data: rasterOf(drawings, camera, [WIDTH_PX, height], {
      ratio: PIXEL_RATIO,
      background: LIGHT.panel
    })
  })
  const project = projectorOf(camera, [WIDTH_PX, height])
  const { unit } = QUANTITIES.powerDbm
  const label = labelOf('powerDbm', scenario, viewOf(scenario))
  const figure = html`<figure>
    <svg class="plan" viewBox="0 0 ${WIDTH_PX} ${height}" role="img" aria-label="The hall in 3-D">
      <image width="${WIDTH_PX}" height="${height}" href="${pngUrlOf(png)}" />
      ${markersIn(drawings).map((marker) => markerAt(project(marker.atM), marker))}
    </svg>
    <figcaption>
      <span>
        ${maps && html`<b>${label}</b> at ${plain(maps.raster.positionM)} m.`}
        ${hall.surfaces.ceiling !== 'open' && 'The roof is lifted.'}
        ${clutter.some(({ region }) => region) && 'Dashed boxes hold clutter.'}
      </span>
      <span class="legend">
        ${finishSwatches(obstacles)} ${dust.length > 0 && swatch(LIGHT.dust, 'Dust')}
        ${maps && mapImageOf(maps, 'powerDbm', unit).legend}
      </span>
    </figcaption>
  </figure>`
  return section('The hall in 3-D', figure)
}
