/** The multipliers in the spectrum: functions of the cosine c between a plane wave and the axis. */
import type { Complex } from '../../maths/complex'
import { complex } from '../../maths/complex'
import { levelOff, smoothStep } from '../../maths/ramps'
import type { SolverSettings } from '../../scenario/schema'
import type { ComplexArray } from '../engine/engine'
import { complexArray } from '../engine/engine'
import type { Grid, GridSide } from '../grid/grid'

/** Nepers that a natural step takes from the waves at the edge of what the grid can hold. More would lengthen a step's tail. */
const DAMPING = 2.4
/**
 * Beside long faces the damping begins at this share of the band, and has this share of its strength
 * at the band's edge. That outweighs what their images still gain there, and few waves are so steep.
 */
const EARLY_DAMPING = { from: 0.92, strength: 0.015 }
/** A function of the cosine is interpolated linearly between this many values, which is far quicker than working it out. */
const LOOKUP_SAMPLES = 512

export interface SpectralSymbol {
  readonly key: string
  /** Gives the writer of one row of a table of this size. */
  rowsOf(columns: number, rows: number): (j: number, line: ComplexArray) => void
}

/** Rates per metre, less the carrier's, which are exponentiated for each length of step. */
export interface Propagator {
  readonly rates: SpectralSymbol
  readonly carrier: number
}

type Writer = (cosine: number, outside: number, line: ComplexArray, i: number) => void

/** For each entry along a side: its squared sine, levelled off beyond the band, and how far beyond. */
function entriesOf(
  side: GridSide,
  size: number,
  { cone, hasLongFaces }: Grid
): [Float64Array, Float64Array] {
  const width = side.nyquist - side.band
  const sines = Float64Array.from({ length: size / 2 + 1 }, (_, i) => (2 * i * side.nyquist) / size)
  const { from, strength } = EARLY_DAMPING
  const outside = sines.map((s) =>
    Math.max(
      smoothStep((s - side.band) / width),
      hasLongFaces ? strength * smoothStep((s / side.band - from) / (1 - from)) : 0
    )
  )
  const levelled = sines.map((s) =>
    s <= side.band || side.band >= cone ? s : side.band + width * levelOff((s - side.band) / width)
  )
  return [levelled.map((s) => s * s), outside]
}

/** The range of sines over which the cosine levels off beyond the cone. */
function levellingWidth({ cone, sides }: Grid): number {
  const oversampling = Math.min(...sides.map((side) => side.nyquist / side.band))
  return Math.min(cone * (oversampling - 1), (1 - cone * cone) / cone)
}

/**
 * Beyond the cone the cosine levels off smoothly, so that no wave runs sideways faster than those
 * on the cone and every symbol is short in space [levelling].
 */
function levelledCosine(square: number, cone: number, width: number): number {
  if (square <= cone * cone) return Math.sqrt(1 - square)
  const onCone = Math.sqrt(1 - cone * cone)
  return onCone - (cone / onCone) * width * levelOff((Math.sqrt(square) - cone) / width)
}

function radialSymbol(grid: Grid, key: string, write: Writer): SpectralSymbol {
  const { cone, sides } = grid
  const width = levellingWidth(grid)
  const rowsOf: SpectralSymbol['rowsOf'] = (columns, rows) => {
    const [columnSquares, columnOutside] = entriesOf(sides[0], columns, grid)
    const [rowSquares, rowOutside] = entriesOf(sides[1], rows, grid)
    return (j, line) => {
      for (let i = 0; i < columnSquares.length; i++) {
        const square = columnSquares[i] + rowSquares[j]
        const inCone = 1 - smoothStep((Math.sqrt(square) - cone) / width)
        const inside = (1 - columnOutside[i]) * (1 - rowOutside[j]) * inCone
        write(levelledCosine(square, cone, width), 1 - inside, line, i)
      }
    }
  }
  return { key, rowsOf }
}

/** The exact propagator [propagator] or the paper's [narrow-angle], where k = k₀ + `shift`. */
export function propagatorOf(
  grid: Grid,
  k: number,
  shift: Complex,
  kind: SolverSettings['propagator']
): Propagator {
  const damping = DAMPING / grid.naturalStep
  // k² − k₀²
  const excessRe = 2 * k * shift.re + shift.re ** 2 - shift.im ** 2
  const excessIm = 2 * (k + shift.re) * shift.im
  const exact: Writer = (cosine, outside, line, i) => {
    const square = (k * cosine) ** 2 + excessRe
    const axial = Math.sqrt((Math.sqrt(square * square + excessIm * excessIm) + square) / 2)
    line.re[i] = excessIm / (2 * axial) - damping * outside
    line.im[i] = k - axial
  }
  const narrowAngle: Writer = (cosine, outside, line, i) => {
    line.re[i] = excessIm / (2 * k) - damping * outside
    line.im[i] = (k * k * (1 - cosine * cosine) - excessRe) / (2 * k)
  }
  const key = `rates ${shift.re} ${shift.im}`
  return { rates: radialSymbol(grid, key, kind === 'exact' ? exact : narrowAngle), carrier: k }
}

/** Any smooth function of the cosine, tabulated at first use. */
export function symbolOf(
  grid: Grid,
  key: string,
  valueAt: (cosine: number) => Complex
): SpectralSymbol {
  const corner = grid.sides[0].nyquist ** 2 + grid.sides[1].nyquist ** 2
  const pitch = (1 - levelledCosine(corner, grid.cone, levellingWidth(grid))) / LOOKUP_SAMPLES
  const tabulate = (): ComplexArray => {
    const values = complexArray(LOOKUP_SAMPLES + 3)
    for (let i = 0; i < values.re.length; i++) {
      ;({ re: values.re[i], im: values.im[i] } = valueAt(1 - i * pitch))
    }
    return values
  }
  let lookup: ComplexArray | undefined
  return radialSymbol(grid, key, (cosine, _outside, line, i) => {
    lookup ??= tabulate()
    const place = (1 - cosine) / pitch
    const at = Math.floor(place)
    line.re[i] = lookup.re[at] + (place - at) * (lookup.re[at + 1] - lookup.re[at])
    line.im[i] = lookup.im[at] + (place - at) * (lookup.im[at + 1] - lookup.im[at])
  })
}

/** How much longer than the step a plane wave's path through it is. */
export const secantSymbol = (grid: Grid): SpectralSymbol =>
  symbolOf(grid, 'secant', (cosine) => complex(1 / cosine))
