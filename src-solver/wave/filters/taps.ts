/** Short complex filters in space, as runs of weights on cell indices. */
import { smoothStep } from '../../maths/ramps'
import type { Span } from '../../maths/span'
import type { Wall } from '../../media/layers'
import {
  conductorSign,
  grazingScaleOfWall,
  isPerfectMirror,
  reflectionOfWall
} from '../../media/reflection'
import type { ComplexArray, Stencil } from '../engine/engine'
import { complexArray } from '../engine/engine'
import type { GridSide } from '../grid/grid'
import { analyticContinuation, CONTINUED_DEPTH, periodic, sineOfEntry } from './continuation'

/** Several times the longest filter, so that Γ's tail in space does not wrap round into it. */
const SPECTRUM_SAMPLES = 512

/** In a hall of fewer cells the gain of the continued Γ would pile up from wall to wall. */
const FULL_CONTINUATION_CELLS = 20
/** A filter blurs finer detail of Γ than this, as of water, and would carry that gain over to real waves. */
const RESOLVED_DETAIL = 0.22

const endOf = (stencil: Stencil): number => stencil.start + stencil.weights.re.length

export const spanOf = (stencil: Stencil): Span => [stencil.start, endOf(stencil)]

/**
 * Weights, by offset toward rising indices, that reflect a wave which runs in the direction
 * `outward` into the wall. `isPassive` gives up the accuracy of the continued Γ, and its gain.
 */
export function wallTaps(
  wall: Wall,
  outward: number,
  side: GridSide,
  wavenumber: number,
  isPassive = false
): Stencil {
  if (isPerfectMirror(wall)) {
    const weights = complexArray(1)
    weights.re[0] = conductorSign(wall.polarization)
    return { start: 0, weights }
  }
  const detail = grazingScaleOfWall(wall, wavenumber)
  const depth = Math.min(
    CONTINUED_DEPTH * Math.min(1, side.hallCells / FULL_CONTINUATION_CELLS) ** 2,
    (detail / 2) * Math.min(1, detail / (RESOLVED_DETAIL * side.nyquist)) ** 2
  )
  const reflection = reflectionOfWall(wall, wavenumber)
  const continued = isPassive
    ? (s: number) => reflection(Math.max(Math.abs(s), 1e-9))
    : analyticContinuation(reflection, detail, side, depth)
  const response = periodic(continued, side)
  const half = side.wallTaps
  const weights = complexArray(2 * half - 1)
  for (let i = 0; i < SPECTRUM_SAMPLES; i++) {
    const value = response(outward * sineOfEntry(i, SPECTRUM_SAMPLES, side))
    for (let offset = 1 - half; offset < half; offset++) {
      const window = (1 - smoothStep((2 * Math.abs(offset)) / half - 1)) / SPECTRUM_SAMPLES
      const phase = (-2 * Math.PI * i * offset) / SPECTRUM_SAMPLES
      const [cos, sin] = [window * Math.cos(phase), window * Math.sin(phase)]
      weights.re[offset + half - 1] += value.re * cos - value.im * sin
      weights.im[offset + half - 1] += value.re * sin + value.im * cos
    }
  }
  return { start: 1 - half, weights }
}

/** What a stencil gives of each wave exp(+2πj · i · n / size) of the cell index n. */
export function responseOf({ start, weights }: Stencil, size: number): ComplexArray {
  const response = complexArray(size)
  for (let i = 0; i < size; i++) {
    for (let tap = 0; tap < weights.re.length; tap++) {
      const phase = (2 * Math.PI * i * (start + tap)) / size
      const [cos, sin] = [Math.cos(phase), Math.sin(phase)]
      response.re[i] += weights.re[tap] * cos - weights.im[tap] * sin
      response.im[i] += weights.re[tap] * sin + weights.im[tap] * cos
    }
  }
  return response
}

export function convolve(a: Stencil, b: Stencil): Stencil {
  const [x, y] = [a.weights, b.weights]
  const weights = complexArray(x.re.length + y.re.length - 1)
  for (let i = 0; i < x.re.length; i++) {
    for (let j = 0; j < y.re.length; j++) {
      weights.re[i + j] += x.re[i] * y.re[j] - x.im[i] * y.im[j]
      weights.im[i + j] += x.re[i] * y.im[j] + x.im[i] * y.re[j]
    }
  }
  return { start: a.start + b.start, weights }
}

/** The same filter for the mirrored field. */
export const reversed = (taps: Stencil): Stencil => ({
  start: 1 - endOf(taps),
  weights: { re: taps.weights.re.slice().reverse(), im: taps.weights.im.slice().reverse() }
})

export function cropped(stencil: Stencil, from: number, to: number): Stencil {
  const start = Math.max(from, stencil.start)
  const length = Math.min(to, endOf(stencil)) - start
  if (length <= 0) return { start: from, weights: complexArray(1) }
  const part = (values: Float64Array): Float64Array =>
    values.subarray(start - stencil.start, start - stencil.start + length)
  return { start, weights: { re: part(stencil.weights.re), im: part(stencil.weights.im) } }
}

export function sum(stencils: readonly Stencil[]): Stencil {
  if (stencils.length === 1) return stencils[0]
  const start = Math.min(...stencils.map((stencil) => stencil.start))
  const weights = complexArray(Math.max(...stencils.map(endOf)) - start)
  for (const stencil of stencils) {
    for (let i = 0; i < stencil.weights.re.length; i++) {
      weights.re[stencil.start - start + i] += stencil.weights.re[i]
      weights.im[stencil.start - start + i] += stencil.weights.im[i]
    }
  }
  return { start, weights }
}
