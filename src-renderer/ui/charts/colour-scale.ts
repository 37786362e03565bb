import { interpolateInferno, interpolateRdBu, interpolateViridis } from 'd3-scale-chromatic'
import { serverColourOf } from '../../../src-solver/planning/map-style'
import { roundStep } from '../controls/number-text'

const SHADES = 256
const MOST_SAMPLES = 40_000

const asHex = (rgb: string): string =>
  `#${(rgb.match(/\d+/g) ?? []).map((part) => Number(part).toString(16).padStart(2, '0')).join('')}`

/** All are perceptually uniform, `difference` on either side of its middle. */
const RAMPS = {
  viridis: interpolateViridis,
  viridisReversed: (share: number): string => interpolateViridis(1 - share),
  inferno: interpolateInferno,
  difference: (share: number): string => asHex(interpolateRdBu(share))
}

export interface ColourScale {
  /** `names` is for classes that have no order. */
  readonly ramp: keyof typeof RAMPS | 'names'
  readonly min: number
  readonly max: number
  /** What the values 0, 1, 2 … stand for, where they are classes and not levels. */
  readonly classes?: readonly string[]
}

export function shadesOf({ ramp, classes }: ColourScale, count = SHADES): string[] {
  const length = classes?.length ?? count
  return Array.from({ length }, (_, index) =>
    ramp === 'names' ? serverColourOf(index) : RAMPS[ramp](index / (length - 1))
  )
}

export function ticksOf({ min, max }: ColourScale): number[] {
  const step = roundStep((max - min) / 6)
  const first = Math.ceil(min / step - 1e-9)
  const count = Math.floor(max / step + 1e-9) - first + 1
  return Array.from({ length: count }, (_, index) => (first + index) * step)
}

/** Of the finite values; `undefined` if there are none. Large rasters are sampled. */
export function quantiles(values: Float32Array, shares: readonly number[]): number[] | undefined {
  const stride = Math.ceil(values.length / MOST_SAMPLES) | 1
  const sample: number[] = []
  for (let index = 0; index < values.length; index += stride) {
    if (Number.isFinite(values[index])) sample.push(values[index])
  }
  if (sample.length === 0) return undefined
  const sorted = Float32Array.from(sample).sort()
  return shares.map((share) => sorted[Math.round(share * (sorted.length - 1))])
}

/** RGBA with the last row on top, as an image has it. NaN stays clear; the ends hold beyond the scale. */
export function pixelsOf(
  values: Float32Array,
  columns: number,
  scale: ColourScale
): Uint8ClampedArray<ArrayBuffer> {
  const shades = shadesOf(scale).map((hex) => parseInt(hex.slice(1), 16))
  const pixels = new Uint8ClampedArray(4 * values.length)
  const rows = values.length / columns
  const last = shades.length - 1
  const shadesPerUnit = scale.classes ? 1 : last / (scale.max - scale.min)
  for (let row = 0; row < rows; row++) {
    for (let column = 0; column < columns; column++) {
      const value = values[row * columns + column]
      if (Number.isNaN(value)) continue
      const rgb =
        shades[Math.round(Math.min(last, Math.max(0, (value - scale.min) * shadesPerUnit)))]
      const at = 4 * ((rows - 1 - row) * columns + column)
      pixels[at] = rgb >> 16
      pixels[at + 1] = (rgb >> 8) & 255
      pixels[at + 2] = rgb & 255
      pixels[at + 3] = 255
    }
  }
  return pixels
}
