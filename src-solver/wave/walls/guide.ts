/**
 * Keeps the fold true in a tunnel [guide].
 *
 * The fold is exact for steep waves only. It also lets a grazing field live on in the pads, which
 * cancels against its own image when it is read, but not quite. In a hall that is harmless. In a
 * tunnel that field outlasts the lowest mode, and what fails to cancel becomes a false floor. So each
 * fold there has three more steps: note the amplitudes of the lowest modes, damp all that is grazing,
 * and give the modes their amplitudes back.
 *
 * The constants were chosen against mode sums, for widths of 2 to 25 wavelengths and ε′ of 3 to 80.
 */
import { sum } from 'd3-array'
import { inverse, Matrix } from 'ml-matrix'
import type { Axis } from '../../geometry/axes'
import { otherAxes } from '../../geometry/axes'
import type { Complex } from '../../maths/complex'
import { abs, add, complex, mul, ONE, scale, sub, ZERO } from '../../maths/complex'
import { clamp, smoothStep } from '../../maths/ramps'
import type { Span } from '../../maths/span'
import type { Wall } from '../../media/layers'
import { isPerfectMirror } from '../../media/reflection'
import type { Problem } from '../../problem/problem'
import type { Stencil } from '../engine/engine'
import { cropped } from '../filters/taps'
import type { GridSide } from '../grid/grid'
import type { Mode } from './modes'
import { modesBetween } from './modes'

/** Where the lowest mode has fewer bounces than this in the hall's length, the plain fold is as good. */
const LEAST_BOUNCES = 0.5
/**
 * The false floor lies some 25 dB under the lowest mode at the start. The damping sets in between
 * these losses of that mode over the hall's length, in nepers.
 */
const LOSSES_THAT_MATTER = [0.1, 2]
/**
 * The grazing field is damped this many times as fast as the lowest mode. At 2 the false floor comes
 * back in the narrowest tunnels; more would take too much from the modes that are not restored.
 */
const DAMPING_FACTOR = 4
/** With more modes the level is no better, since the damping is slight beside their own loss. */
const MOST_MODES = 8
/** Near Brewster's angle the modes look alike, and restoring one would feed the others. */
const LEAST_REFLECTION = 0.4
/** A mode that grows by more nepers than this with each cell of a pad cannot be measured there. */
const STEEPEST_GROWTH = 0.04
/** A mode is measured in full to this share of a pad's depth, and then fades out. */
const MEASURED_DEPTH = 0.6
/** A mode is given back in the hall alone, with edges blurred by this many cells to keep it in band. */
const EDGE_CELLS = 2
/**
 * The grazing part of a field is what a blur of this many cells leaves. It blurs less in a narrow tunnel,
 * whose false waves are steeper.
 */
const blurCellsOf = ({ hallCells }: GridSide): number => clamp(hallCells / 7, 1.3, 3)

export interface Guide {
  /** The hall and its two pads. */
  readonly cells: Span
  /** From those cells to the amplitude of each mode. */
  readonly amplitudes: readonly Stencil[]
  /** From the amplitudes back to the cells. */
  readonly shapes: readonly Stencil[]
  /** The grazing part of a field. */
  readonly grazing: readonly Stencil[]
  /** The nepers that this part is to lose in a metre. */
  readonly damping: number
}

const stencilOf = (values: readonly Complex[], start = 0): Stencil => ({
  start,
  weights: {
    re: Float64Array.from(values, ({ re }) => re),
    im: Float64Array.from(values, ({ im }) => im)
  }
})

const dot = (a: readonly Complex[], b: readonly Complex[]): Complex =>
  a.reduce((total, value, i) => add(total, mul(value, b[i])), ZERO)

/** The columns of the inverse of a complex matrix, by way of the real one of twice its size. */
function inverseColumns(rows: readonly Complex[][]): Complex[][] {
  const real = inverse(
    new Matrix([
      ...rows.map((row) => [...row.map(({ re }) => re), ...row.map(({ im }) => -im)]),
      ...rows.map((row) => [...row.map(({ im }) => im), ...row.map(({ re }) => re)])
    ])
  )
  return rows.map((_, j) =>
    rows.map((_, i) => complex(real.get(i, j), real.get(rows.length + i, j)))
  )
}

/** A Gaussian of this standard deviation in cells, cut off at 0.2% of its peak, whose weights add up to one. */
function gaussian(deviation: number): number[] {
  const radius = Math.ceil(3.5 * deviation)
  const weights = Array.from({ length: 2 * radius + 1 }, (_, i) =>
    Math.exp(-0.5 * ((i - radius) / deviation) ** 2)
  )
  const total = sum(weights)
  return weights.map((weight) => weight / total)
}

/** Such a surface reflects next to nothing, and its modes leak too fast to be measured. */
const isNearlyAir = ({ layer: { permittivity } }: Wall): boolean =>
  permittivity !== 'conductor' && abs(sub(permittivity, ONE)) < 0.05

/** The least attenuated mode, and after it the others that can be measured well. */
function lowestModes(side: GridSide, k: number): Mode[] {
  const [low, high] = side.pads.map(({ wall }) => wall)
  if (!low || !high || [low, high].some(isNearlyAir)) return []
  const width = side.hallCells * side.cell
  // Steeper modes are carried well by the plain fold.
  const largest = Math.min(side.band / 2, ((MOST_MODES + 0.25) * Math.PI) / (k * width))
  return modesBetween([low, high], width, k, largest)
    .sort((a, b) => a.attenuation - b.attenuation)
    .filter(
      ({ sine, reflections }, order) =>
        order === 0 ||
        (k * sine.im * side.cell < STEEPEST_GROWTH &&
          reflections.every((reflection) => abs(reflection) > LEAST_REFLECTION))
    )
}

/** Whether the two surfaces across `side` make a leaky waveguide for a march along `axis`. */
export function isGuiding({ walls, size, wavenumber }: Problem, axis: Axis, side: Axis): boolean {
  const isLeaky =
    walls[side].every(Boolean) && walls[side].some((wall) => wall && !isPerfectMirror(wall))
  return isLeaky && (Math.PI * size[axis]) / (wavenumber * size[side] ** 2) > LEAST_BOUNCES
}

export const isTunnel = (problem: Problem, axis: Axis): boolean =>
  otherAxes(axis).some((side) => isGuiding(problem, axis, side))

export function guideOf(problem: Problem, axis: Axis, side: GridSide): Guide | null {
  const length = problem.size[axis]
  const modes = isGuiding(problem, axis, side.axis) ? lowestModes(side, problem.wavenumber) : []
  if (modes.length === 0) return null
  const [{ attenuation }] = modes
  const [least, full] = LOSSES_THAT_MATTER

  const { origin, hallCells, pads, cell } = side
  const count = origin + hallCells + pads[1].cells
  const indices = Array.from({ length: count }, (_, i) => i - origin)
  const fieldsUnder = (window: (index: number) => number): Complex[][] =>
    modes.map((mode) => indices.map((i) => scale(mode.fieldAt((i + 0.5) * cell), window(i))))

  const probes = fieldsUnder((i) => {
    const depth = Math.max(-i / pads[0].cells, (i + 1 - hallCells) / pads[1].cells)
    // A very smooth fade lets steep waves through without adding to a mode's amplitude.
    return 1 - smoothStep(smoothStep((depth - MEASURED_DEPTH) / (1 - MEASURED_DEPTH)))
  })
  const blur = gaussian(EDGE_CELLS)
  const shapes = fieldsUnder((i) =>
    sum(blur, (weight, j) => {
      const from = i + j - (blur.length - 1) / 2
      return from >= 0 && from < hallCells ? weight : 0
    })
  )
  const unmixing = inverseColumns(probes.map((probe) => shapes.map((shape) => dot(probe, shape))))
  const smoothing = gaussian(blurCellsOf(side)).map((weight) => complex(weight))
  return {
    cells: [0, count],
    amplitudes: probes.map((probe) => stencilOf(probe)),
    shapes: indices.map((_, i) => {
      const atCell = shapes.map((shape) => shape[i])
      return stencilOf(unmixing.map((column) => dot(atCell, column)))
    }),
    grazing: indices.map((_, i) =>
      cropped(stencilOf(smoothing, i - (smoothing.length - 1) / 2), 0, count)
    ),
    damping:
      DAMPING_FACTOR * attenuation * smoothStep((attenuation * length - least) / (full - least))
  }
}
