import { ticks } from 'd3-array'
import { interpolateInferno, interpolateRdBu, interpolateViridis } from 'd3-scale-chromatic'
import { quantilesOf } from '../../src-solver/maths/quantiles'

const SHADES = 256
/** d3 gives up to seven ticks for this count, which still fit under a legend in the report. */
const LEGEND_TICKS = 4
const MOST_SAMPLES = 40_000

/** There is no red among these, because red marks the holes in coverage. */
const SERVER_COLOURS = [
  '#4477aa',
  '#e8b73a',
  '#3aa57c',
  '#9b7fc9',
  '#66c5e0',
  '#8c6d4f',
  '#b5cf6b',
  '#1f4e63'
]

const serverColourOf = (index: number): string => SERVER_COLOURS[index % SERVER_COLOURS.length]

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

/** The round values that label the legend of a scale. */
export const ticksOf = ({ min, max }: ColourScale): number[] => ticks(min, max, LEGEND_TICKS)

/**
 * Finds ends for a scale: quantiles of the finite values, or `undefined` if there are none. A large
 * raster is only sampled, which is exact enough for colours.
 */
export function scaleEndsOf(values: Float32Array, shares: readonly number[]): number[] | undefined {
  const stride = Math.ceil(values.length / MOST_SAMPLES) | 1
  const sample: number[] = []
  for (let index = 0; index < values.length; index += stride) {
    if (Number.isFinite(values[index])) sample.push(values[index])
  }
  return sample.length > 0 ? quantilesOf(Float32Array.from(sample), shares) : undefined
}
