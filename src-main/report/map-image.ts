import { encode } from 'fast-png'
import type { CoverageMaps, Quantity } from '../../src-solver/planning/coverage'
import type { Obstacle } from '../../src-solver/scenario/schema'
import { shadesOf, ticksOf, type ColourScale } from '../graphics/colour-scale'
import { coverageScaleOf } from '../graphics/coverage-scale'
import { bled, pixelsOf, UNKNOWN_COLOUR } from '../graphics/map-pixels'
import { FINISH_LABELS, finishesOf } from '../graphics/obstacle-look'
import { LIGHT } from '../graphics/palette'
import { html, type Markup } from './markup'
import { plain } from './wording'

const GRADIENT_STOPS = 17

export interface MapImage {
  /** A PNG with a pixel for each cell, as a data URL. */
  readonly url: string
  /** Its values are classes, between which nothing may be blended. */
  readonly isStepped: boolean
  readonly legend: Markup
}

export const swatch = (colour: string, label: string): Markup =>
  html`<span class="key"><i style="background: ${colour}"></i>${label}</span>`

export const finishSwatches = (obstacles: readonly Obstacle[]): Markup[] =>
  [...new Set(obstacles.flatMap(finishesOf))].map((finish) =>
    swatch(LIGHT[finish], FINISH_LABELS[finish])
  )

export const pngUrlOf = (bytes: Uint8Array): string =>
  `data:image/png;base64,${Buffer.from(bytes).toString('base64')}`

function legendOf(scale: ColourScale, unit: string): Markup {
  const { min, max, classes } = scale
  const shades = shadesOf(scale, GRADIENT_STOPS)
  if (classes) return html`${classes.map((label, n) => swatch(shades[n], label))}`
  const stops = shades.join(', ')
  const marks = ticksOf(scale).map(
    (mark) =>
      html`<span style="left: ${plain((100 * (mark - min)) / (max - min))}%">${plain(mark)}</span>`
  )
  return html`<span class="scale">
      <i style="background: linear-gradient(to right, ${stops})"></i>
      <span>${marks}</span>
    </span>
    <span>${unit}</span>`
}

export function rasterImageOf(
  values: Float32Array,
  columns: number,
  scale: ColourScale,
  unit: string,
  unknown?: Uint8Array
): MapImage {
  const png = encode({
    width: columns,
    height: values.length / columns,
    data: pixelsOf(values, columns, scale, unknown)
  })
  return {
    url: pngUrlOf(png),
    isStepped: scale.classes !== undefined,
    legend: html`${legendOf(scale, unit)}${unknown && swatch(UNKNOWN_COLOUR, 'No ray came')}`
  }
}

export function mapImageOf(maps: CoverageMaps, quantity: Quantity, unit: string): MapImage {
  const { columns } = maps.raster
  const values = bled(maps.values[quantity], columns)
  // Where nothing arrives, the best server is −1 and the cell stays clear.
  const shown = quantity === 'bestServer' ? values.map((n) => (n < 0 ? NaN : n)) : values
  return rasterImageOf(shown, columns, coverageScaleOf(maps, quantity), unit, maps.unknown)
}
