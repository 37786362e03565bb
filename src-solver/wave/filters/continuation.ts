/** Turns a response that is known for 0 < s < band into a short filter on a grid. */
import { abs, add, complex, scale } from '../../maths/complex'
import { smoothStep } from '../../maths/ramps'
import type { GridSide } from '../grid/grid'
import type { Response } from '../../media/reflection'

/** Detail finer than this is lost on any short filter, which then does best with an even response. */
const UNRESOLVED_SCALE = 0.04
/** The most that a continued |Γ| may reach. Near its pole it would amplify stray waves without bound. */
const LARGEST_CONTINUED = 3

/** Γ is continued to this sine below zero. Further would be truer for grazing waves, and give more gain. */
export const CONTINUED_DEPTH = 0.2

/** Blends the two ends of the spectrum into each other beyond the band. */
export function periodic(response: Response, side: GridSide): Response {
  return (s) => {
    const share = smoothStep((Math.abs(s) - side.band) / (2 * (side.nyquist - side.band)))
    if (share === 0) return response(s)
    const alias = s - 2 * Math.sign(s) * side.nyquist
    return add(scale(response(s), 1 - share), scale(response(alias), share))
  }
}

/** Continues a response to s < 0 by its conjugate, which is exact without loss and never exceeds 1. */
export function conjugateContinuation(response: Response): Response {
  return (s) => {
    const { re, im } = response(Math.max(Math.abs(s), 1e-9))
    return complex(re, s < 0 ? -im : im)
  }
}

/**
 * Continues a response analytically to s < 0, as far as `depth` and short of its pole near
 * −`grazingScale`. That is the more accurate at grazing incidence, but exceeds 1 [continuation].
 */
export function analyticContinuation(
  response: Response,
  grazingScale: number,
  side: GridSide,
  depth = CONTINUED_DEPTH
): Response {
  if (grazingScale < UNRESOLVED_SCALE * side.nyquist) {
    return (s) => response(Math.max(Math.abs(s), 0.01 * side.nyquist))
  }
  const level = Math.min(depth, grazingScale / 2)
  return (s) => {
    if (s >= 0) return response(s)
    const value = response(level * Math.tanh(s / level))
    return scale(value, Math.min(1, LARGEST_CONTINUED / abs(value)))
  }
}

/** The phase of a detour of `cells` along the normal. It unwinds beyond the band, to stay periodic. */
export function detourPhase(s: number, cells: number, side: GridSide): number {
  // The unwinding begins just inside the band, where there is little power, so that it is gentler and the filter shorter.
  const start = (0.95 * side.band) / side.nyquist
  const frequency = Math.abs(s) / side.nyquist
  const unwound = frequency - 2 * smoothStep((frequency - start) / (2 * (1 - start)))
  return -Math.PI * Math.sign(s) * unwound * cells
}

/** The sine toward rising indices of the wave that entry `i` of a transform of `size` stands for. */
export const sineOfEntry = (i: number, size: number, side: GridSide): number =>
  (-2 * side.nyquist * (i <= size / 2 ? i : i - size)) / size
