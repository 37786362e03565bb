import { clamp } from '../../src-solver/maths/ramps'
import { shadesOf, type ColourScale } from './colour-scale'

/**
 * For drawing only: a cell without a value takes a neighbour's. An obstacle's faces do not lie on
 * the edges of cells, so a gap would show beside it otherwise.
 */
export function bled(values: Float32Array, columns: number): Float32Array {
  return values.map((value, cell) => {
    if (!Number.isNaN(value)) return value
    const column = cell % columns
    for (const step of column === 0 ? [0, 1] : column === columns - 1 ? [0, -1] : [0, -1, 1]) {
      for (const other of [cell + step, cell + step - columns, cell + step + columns])
        if (!Number.isNaN(values[other] ?? NaN)) return values[other]
    }
    return NaN
  })
}

/** For cells that no ray reached. No colour scale has a grey, and this one shows on light and on dark. */
export const UNKNOWN_COLOUR = '#8b9099'

/** RGBA with the last row on top, as an image has it. NaN stays clear; the ends hold beyond the scale. */
export function pixelsOf(
  values: Float32Array,
  columns: number,
  scale: ColourScale,
  unknown?: Uint8Array
): Uint8ClampedArray<ArrayBuffer> {
  const shades = shadesOf(scale).map((hex) => parseInt(hex.slice(1), 16))
  const grey = parseInt(UNKNOWN_COLOUR.slice(1), 16)
  const pixels = new Uint8ClampedArray(4 * values.length)
  const rows = values.length / columns
  const last = shades.length - 1
  const shadesPerUnit = scale.classes ? 1 : last / (scale.max - scale.min)
  for (let row = 0; row < rows; row++) {
    for (let column = 0; column < columns; column++) {
      const value = values[row * columns + column]
      const isUnknown = unknown?.[row * columns + column]
      if (Number.isNaN(value) && !isUnknown) continue
      const rgb = isUnknown
        ? grey
        : shades[Math.round(clamp((value - scale.min) * shadesPerUnit, 0, last))]
      const at = 4 * ((rows - 1 - row) * columns + column)
      pixels[at] = rgb >> 16
      pixels[at + 1] = (rgb >> 8) & 255
      pixels[at + 2] = rgb & 255
      pixels[at + 3] = 255
    }
  }
  return pixels
}
