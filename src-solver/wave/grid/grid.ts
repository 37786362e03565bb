/** The cross-section of a march: its cells, its pads and its longest step. */
import type { Axis } from '../../geometry/axes'
import { otherAxes } from '../../geometry/axes'
import { RAD_PER_DEG } from '../../maths/constants'
import { clamp } from '../../maths/ramps'
import type { Span } from '../../maths/span'
import type { Wall } from '../../media/layers'
import { grazingScaleOfWall } from '../../media/reflection'
import type { Problem, Solid } from '../../problem/problem'
import { extentOf, wavelengthOf } from '../../problem/problem'
import type { Point } from '../../scenario/schema'
import { fitSize } from '../engine/sizes'
import type { Accuracy } from './accuracy'
import type { Band } from './directions'

/** Cells are made no larger than this share of the hall, where the wavelength allows. */
const LEAST_HALL_CELLS = 24
/** In metres: a step this short places any cloud or rack well enough. */
const SHORT_STEP = 0.2
/** Among obstacles a screen shortens the step to this share at most, since side faces are less accurate in short steps. */
const SHORTEST_AMONG_SOLIDS = 0.75
/** The fold's depths and filters suit a Γ whose detail is this wide in s, as concrete's is. Finer detail stretches them, up to twice. */
const USUAL_DETAIL = 0.33
/** An open pad absorbs over at least this many times the fold's depth, so that steep waves meet no sudden edge. */
const LEAST_ABSORBER = 1.3
/** The launched field lies within this/(k·beamwidth) metres of the antenna. More would only deepen the pads. */
const APERTURE = 2.4 * Math.PI
/**
 * An image that is cut off at the step's reach can gain 0.6 dB a step at the edge of the band. Along
 * steel that runs on for more than this many steps, that would outgrow the true field [long-faces].
 */
const LONG_FACE_STEPS = 40
/** So many more cells of reach leave a fifth of that gain. */
const LONG_FACE_TAIL_CELLS = 24

export interface Pad {
  readonly wall: Wall | null
  readonly cells: number
  /** The depths between which an open pad absorbs. */
  readonly absorber: Span
}

/** One of the two sides of the cross-section. Cell i reaches from i to i + 1. */
export interface GridSide {
  readonly axis: Axis
  readonly cell: number
  readonly hallCells: number
  /** The index at which the hall begins. */
  readonly origin: number
  readonly size: number
  readonly pads: readonly [Pad, Pad]
  /** The widest sine that is carried exactly, and the widest that the cells can hold. */
  readonly band: number
  readonly nyquist: number
  /** Cells that the steepest wave goes sideways in a metre. */
  readonly drift: number
  /** Cells over which one step spreads the field. */
  readonly reach: number
  /** Cells beyond which a step's tail is too faint to matter even behind a wall. */
  readonly farReach: number
  /** Cells from the source within which the launched field lies. */
  readonly aperture: number
  readonly foldCells: readonly [number, number]
  readonly wallTaps: number
}

export interface Grid {
  readonly sides: readonly [GridSide, GridSide]
  /** The sine of the widest angle from the axis that is carried exactly. */
  readonly cone: number
  /** The step at which the steepest wave travels as far as the accuracy allows. */
  readonly naturalStep: number
  readonly longestStep: number
  /** How far the field may go before the pads must be emptied. */
  readonly foldDistance: number
  /** Whether steel runs along the march for so long that its images must be kept from gaining. */
  readonly hasLongFaces: boolean
}

/** A coordinate of the hall, in cells of the grid. */
export const positionOn = (side: GridSide, coordinate: number): number =>
  side.origin + coordinate / side.cell

/** The cells of the side's deepest pad that lies behind a wall. */
export const wallPadCellsOf = ({ pads }: GridSide): number =>
  Math.max(...pads.map(({ wall, cells }) => (wall ? cells : 0)))

type Sampling = Pick<GridSide, 'axis' | 'cell' | 'hallCells' | 'band' | 'nyquist'>

/** [cell] */
function samplingOf(problem: Problem, accuracy: Accuracy, axis: Axis, sine: number): Sampling {
  const cone = Math.sin(accuracy.coneDeg * RAD_PER_DEG)
  const least = problem.solids.length > 0 ? Math.sin(accuracy.scatterConeDeg * RAD_PER_DEG) : 0
  const cellFor = (s: number): number => Math.PI / (problem.wavenumber * s * accuracy.oversampling)
  const width = problem.size[axis]
  const wanted = Math.min(cellFor(Math.max(sine, least)), width / LEAST_HALL_CELLS)
  const hallCells = Math.max(2, Math.ceil(width / Math.max(wanted, cellFor(cone)) - 1e-9))
  const cell = width / hallCells
  const nyquist = Math.PI / (problem.wavenumber * cell)
  return { axis, cell, hallCells, nyquist, band: Math.min(cone, nyquist / accuracy.oversampling) }
}

/** A wall whose Γ has fine detail at grazing incidence needs a longer filter and a deeper pad. */
function wallStretch(problem: Problem, sampling: Sampling): number {
  const k = problem.wavenumber
  const details = problem.walls[sampling.axis].map((wall) =>
    wall ? Math.min(grazingScaleOfWall(wall, k), 1 / (k * wall.roughness)) : Infinity
  )
  const cellsPerWavelength = Math.max(1, sampling.nyquist / 1.1)
  return clamp(
    (USUAL_DETAIL * sampling.nyquist) / Math.min(...details),
    Math.min(cellsPerWavelength, 2),
    2
  )
}

/** Whether a solid leaves a gap of less than `depth` to a wall, so that its image turns waves round in the pad. */
const hasFaceNearWall = ({ solids, size, walls }: Problem, axis: Axis, depth: number): boolean =>
  solids.some(({ box }) =>
    [box[axis][0], size[axis] - box[axis][1]].some(
      (gap, end) => walls[axis][end] && gap > 0 && gap < depth
    )
  )

/** The longest way that a wave of this march goes before it has died down. */
function rangeOf(problem: Problem, axis: Axis): number {
  const length = problem.size[axis]
  const source = problem.source.positionM[axis]
  const returns = problem.solids.length > 0 || problem.walls[axis].some((wall) => wall)
  return returns ? length : Math.max(source, length - source)
}

/** Whether an obstacle is broad enough to shut off a good part of the hall along an axis. */
function isDivided({ solids, size }: Problem, axis: Axis): boolean {
  return solids.some((solid) =>
    otherAxes(axis).every((other) => extentOf({ size }, solid, other) > size[other] / 4)
  )
}

/** Whether any of these boxes runs on for many steps. Boxes in a row, as the wagons of a train, count as one. */
export function hasLongRun(
  solids: readonly Solid[],
  size: Point,
  axis: Axis,
  step: number
): boolean {
  const [a, b] = otherAxes(axis)
  const runs = new Map<number, number>()
  let longest = 0
  for (const { box } of solids) {
    // A sum with irrational weights tells rows apart, and is far quicker to make than a text.
    const row = [...box[a], ...box[b]].reduce((sum, at) => Math.PI * sum + clamp(at, -1e4, 1e4), 0)
    const run = (runs.get(row) ?? 0) + extentOf({ size }, { box }, axis)
    runs.set(row, run)
    longest = Math.max(longest, run)
  }
  return longest > LONG_FACE_STEPS * step
}

interface Margins {
  readonly tailCells: number
  readonly drift: number
  readonly step: number
  readonly foldDistance: number
  /** Metres from the source within which the main lobe's field lies. */
  readonly aperture: number
}

function sideOf(
  problem: Problem,
  accuracy: Accuracy,
  march: Axis,
  sampling: Sampling,
  margins: Margins
): GridSide {
  const { axis, cell, hallCells } = sampling
  const stretch = wallStretch(problem, sampling)
  const hasImages = hasFaceNearWall(problem, axis, accuracy.foldCells[1] * stretch * cell)
  const depths = (hasImages && accuracy.foldCellsAmongImages) || accuracy.foldCells
  const [foldStart, foldFull] = depths.map((cells) => Math.round(cells * stretch))
  const travel = Math.ceil(margins.foldDistance * margins.drift - 1e-6)
  const aperture = Math.ceil(margins.aperture / cell)
  const walls = problem.walls[axis]

  const padAt = (index: number): Pad => {
    const distance = Math.abs(problem.source.positionM[axis] - index * problem.size[axis])
    const overhang = Math.max(0, aperture - Math.floor(distance / cell))
    const wall = walls[index]
    if (wall) return { wall, cells: Math.max(foldFull + travel, overhang), absorber: [0, 0] }
    // The depth D that swallows the shallowest wave which could come back: D·(D + d) = 4λL [absorber].
    const fresnel = 4 * wavelengthOf(problem) * rangeOf(problem, march)
    const depth = (Math.sqrt(distance ** 2 + 4 * fresnel) - distance) / 2
    const end =
      overhang +
      Math.max(Math.round(LEAST_ABSORBER * accuracy.foldCells[1]), Math.ceil(depth / cell))
    // Behind the absorber lies a step's travel of empty cells, so that nothing wraps round the grid.
    const guard = walls[1 - index] ? travel : Math.ceil(travel / 2)
    return { wall, cells: end + guard, absorber: [overhang, end] }
  }
  const pads = [padAt(0), padAt(1)] as const
  // The grid is periodic, so a step's tail could get behind a long wall the other way round.
  const wrapMargin = isDivided(problem, axis) ? 2 * accuracy.tailCells : 0
  const reach = Math.ceil(margins.step * margins.drift - 1e-6) + margins.tailCells
  return {
    ...sampling,
    origin: pads[0].cells,
    size: fitSize(problem.settings.engine, hallCells + pads[0].cells + pads[1].cells + wrapMargin),
    pads,
    drift: margins.drift,
    reach,
    farReach: reach + 2 * accuracy.tailCells,
    aperture,
    foldCells: [foldStart, foldFull],
    wallTaps: Math.round(accuracy.wallTaps * stretch)
  }
}

export interface GridRequest {
  readonly axis: Axis
  readonly band: Band
  readonly narrowestBeamwidth: number
}

export function gridOf(problem: Problem, accuracy: Accuracy, request: GridRequest): Grid {
  const cone = Math.sin(accuracy.coneDeg * RAD_PER_DEG)
  const samplings = otherAxes(request.axis).map((axis, s) =>
    samplingOf(problem, accuracy, axis, request.band.sines[s])
  )
  const widest = Math.min(cone, Math.hypot(samplings[0].band, samplings[1].band))
  const cosine = Math.sqrt(1 - widest ** 2)
  const drifts = samplings.map(({ band, cell }) => band / cosine / cell)
  const naturalStep = accuracy.travelCells / Math.max(...drifts)

  const shortest =
    problem.solids.length > 0
      ? naturalStep * SHORTEST_AMONG_SOLIDS
      : Math.min(naturalStep / 2, SHORT_STEP)
  const screenStep = Math.max(accuracy.screenLimit / problem.strongestShift, shortest)
  const length = problem.size[request.axis]
  const step = length / Math.ceil(length / Math.min(naturalStep, screenStep) - 1e-9)
  const foldDistance = step * Math.floor(naturalStep / step + 1e-9)
  const aperture =
    APERTURE / (problem.wavenumber * request.narrowestBeamwidth * Math.max(cosine, 0.6))

  const steel = problem.solids.filter(({ permittivity }) => permittivity === 'conductor')
  const hasLongFaces = hasLongRun(steel, problem.size, request.axis, naturalStep)
  const [columns, rows] = samplings.map((sampling, s) =>
    sideOf(problem, accuracy, request.axis, sampling, {
      tailCells: accuracy.tailCells + (hasLongFaces ? LONG_FACE_TAIL_CELLS : 0),
      drift: drifts[s],
      step,
      foldDistance,
      aperture
    })
  )
  return {
    sides: [columns, rows],
    cone,
    naturalStep,
    longestStep: step,
    foldDistance,
    hasLongFaces
  }
}
