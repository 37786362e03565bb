/** A receiving antenna as a multiplier in the spectrum: each plane wave times √G toward where it comes from [reception]. */
import { patternOf } from '../../antennas/pattern'
import { smoothStep } from '../../maths/ramps'
import type { Direction, ReceivingAntenna } from '../../problem/problem'
import type { Point } from '../../scenario/schema'
import type { SpectralSymbol } from '../filters/symbols'
import type { MarchOutline } from '../grid/outline'

/** Parts that stay under this share of the pattern's peak are only rounding. */
const NEGLIGIBLE = 1e-9
/** Sines at which a part is looked for, uneven so that no null of a pattern falls on them all. */
const PROBED_SINES = [0.003, 0.02, 0.11, 0.27, 0.43, 0.58]

/** The engine's tables are even, so a pattern is split into parts that are even or odd along each side. */
export interface PatternPart {
  readonly symbol: SpectralSymbol
  /** Along each side, whether the table is to be multiplied by the sign of the sine. */
  readonly isOdd: readonly [boolean, boolean]
}

const PARITIES: readonly PatternPart['isOdd'][] = [
  [false, false],
  [true, false],
  [false, true],
  [true, true]
]

/** `key` names the antenna among the march's tables. */
export function patternPartsOf(
  antenna: ReceivingAntenna,
  key: string,
  { axis, grid }: MarchOutline,
  direction: Direction
): PatternPart[] {
  const { sides, cone } = grid
  const pattern = patternOf(antenna)
  const from: Point = [0, 0, 0]
  const amplitudeOf = (columnSine: number, rowSine: number): number => {
    // No power runs beyond the cone, and the pattern is held there as the propagator is.
    const shrink = Math.min(1, cone / Math.hypot(columnSine, rowSine))
    from[sides[0].axis] = -shrink * columnSine
    from[sides[1].axis] = -shrink * rowSine
    from[axis] = -direction * Math.sqrt(1 - from[sides[0].axis] ** 2 - from[sides[1].axis] ** 2)
    return pattern.amplitude(...from)
  }
  const partAt = (isOdd: PatternPart['isOdd'], a: number, b: number): number => {
    const [p, q] = isOdd.map((odd) => (odd ? -1 : 1))
    return (
      (amplitudeOf(a, b) + p * amplitudeOf(-a, b) + q * amplitudeOf(a, -b)) / 4 +
      (p * q * amplitudeOf(-a, -b)) / 4
    )
  }
  const [x, y] = sides.map((side) => Math.abs(pattern.boresight[side.axis]))
  const isPresent = (isOdd: PatternPart['isOdd']): boolean =>
    [...PROBED_SINES, x].some((a) =>
      [...PROBED_SINES, y].some(
        (b) => Math.abs(partAt(isOdd, a, b)) > NEGLIGIBLE * Math.sqrt(pattern.peakGain)
      )
    )

  return PARITIES.filter(isPresent).map((isOdd) => {
    // An odd part must fade beyond the band, or it would jump where the spectrum wraps round.
    const fade = (s: number, sine: number): number =>
      isOdd[s] ? 1 - smoothStep((sine - sides[s].band) / (sides[s].nyquist - sides[s].band)) : 1
    const rowsOf: SpectralSymbol['rowsOf'] = (columns, rows) => (j, line) => {
      const b = (2 * j * sides[1].nyquist) / rows
      for (let i = 0; i <= columns / 2; i++) {
        const a = (2 * i * sides[0].nyquist) / columns
        line.re[i] = partAt(isOdd, a, b) * fade(0, a) * fade(1, b)
        line.im[i] = 0
      }
    }
    return { isOdd, symbol: { key: `${key} ${direction} ${isOdd.join()}`, rowsOf } }
  })
}
