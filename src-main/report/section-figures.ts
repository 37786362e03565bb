import { groups } from 'd3-array'
import { strongestLevels } from '../../src-solver/compare/figures'
import { normalOf, PLANE_AXES } from '../../src-solver/geometry/planes'
import type { RunResult, SliceResult } from '../../src-solver/run/result'
import { unknownOf } from '../../src-solver/run/unknown'
import { levelScaleOf } from '../graphics/coverage-scale'
import { LIGHT } from '../graphics/palette'
import { rasterImageOf } from './map-image'
import { html, type Content } from './markup'
import { WIDTH_PX } from './style'
import { plain } from './wording'

const HEIGHT_PX = { least: 40, most: 200 }
const AXES = 'xyz'

function sectionFigure(fields: readonly SliceResult[]): Content {
  const [{ slice, plane, positionM, frequencyGHz, columns, rows, cellM }] = fields
  const levels = strongestLevels(fields.map(({ localMeanDbm }) => localMeanDbm))
  const { url, legend } = rasterImageOf(
    levels,
    columns,
    levelScaleOf(levels),
    'dBm',
    unknownOf(fields)
  )
  const sizeM = [columns * cellM[0], rows * cellM[1]]
  const pixelsPerM = Math.min(WIDTH_PX / sizeM[0], HEIGHT_PX.most / sizeM[1])
  const [width, height] = [pixelsPerM * sizeM[0], Math.max(HEIGHT_PX.least, pixelsPerM * sizeM[1])]
  const [across, up] = sizeM.map(
    (lengthM, n) => `${AXES[PLANE_AXES[plane][n]]} from 0 to ${plain(lengthM)} m`
  )
  return html`<figure>
    <svg
      viewBox="${(width - WIDTH_PX) / 2} 0 ${WIDTH_PX} ${height}"
      role="img"
      aria-label="${slice}"
    >
      <rect width="${width}" height="${height}" fill="${LIGHT.metal}" />
      <image href="${url}" width="${width}" height="${height}" preserveAspectRatio="none" />
    </svg>
    <figcaption>
      <span
        ><b>${slice}</b>: received power at ${frequencyGHz} GHz where ${AXES[normalOf(plane)]} =
        ${plain(positionM)} m; ${across} across, ${up} up.</span
      >
      <span class="legend">${legend}</span>
    </figcaption>
  </figure>`
}

/** The upright slices, each with the strongest transmitter's local mean. */
export const sectionFigures = ({ slices }: RunResult): Content =>
  groups(
    slices.filter(({ plane }) => plane !== 'horizontal'),
    ({ slice, frequencyGHz }) => `${frequencyGHz} ${slice}`
  ).map(([, fields]) => sectionFigure(fields))
