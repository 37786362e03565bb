/** Where rays are the wrong tool for a case, and where too few of them came. */
import { patternOf } from '../antennas/pattern'
import { AXES, type Axis, otherAxes } from '../geometry/axes'
import { abs } from '../maths/complex'
import { DB_PER_NEPER, RAD_PER_DEG } from '../maths/constants'
import { minus, norm } from '../maths/vectors'
import { reflectionOfWall } from '../media/reflection'
import type { Case } from '../problem/method'
import { nameOfCase } from '../problem/method'
import type { Problem } from '../problem/problem'
import { wavelengthOf } from '../problem/problem'
import type { RayReport, Solution } from '../problem/solution'
import type { Scenario } from '../scenario/schema'
import type { Warning } from '../scenario/warning'
import { figure } from '../scenario/wording'
import { ACCURACY, TAIL_FACTOR } from './launch/accuracy'
import { thicknessFor } from './scene/sampling'

/** Rays stand for a continuum of modes, which is some 1.5 dB too strong once the lowest has lost this much. */
const LOWEST_MODE_LOSS_DB = 1
/** With fewer modes left in a tunnel, their fringes outgrow a local mean: rays were then 3 to 14 dB off at one place in ten. */
const FEWEST_TUNNEL_MODES = 400
/** Within so many of its widths or heights from the source, a hall is no tunnel. */
const LEAST_TUNNEL_WIDTHS = 3
/** Between two surfaces closer than this many wavelengths there are few modes at any distance. */
const NARROW_WAVELENGTHS = 6
/** A wider beam has formed within the few wavelengths about which every antenna gets a warning. */
const NARROW_BEAM_RAD = 30 * RAD_PER_DEG
/** Late echoes matter once they add about half a decibel. */
const LATE_ECHO_PERCENT = 10
/** Noise is worth a warning at this many times what the quality aims for. */
const NOISY = 2

/** How far from the source a level is asked for, in the line or plane of these axes. */
function farthestAlong({ source, points, maps, size }: Problem, axes: readonly Axis[]): number {
  const offsetOf = (at: readonly number[]): number =>
    Math.hypot(...axes.map((axis) => at[axis] - source.positionM[axis]))
  const corner = size.map((length, axis) => (source.positionM[axis] > length / 2 ? 0 : length))
  const onMaps = maps.map(({ shown }) => offsetOf(corner.with(shown.normal, shown.position)))
  return points.reduce(
    (most, { positionM }) => Math.max(most, offsetOf(positionM)),
    Math.max(0, ...onMaps)
  )
}

/** The distance beyond which too few modes are left between the two surfaces of an axis [few-modes]. */
function manyModesUpTo(problem: Problem, axis: Axis): number {
  const [low, high] = problem.walls[axis]
  const width = problem.size[axis]
  if (!low || !high) return Infinity
  if (width < NARROW_WAVELENGTHS * wavelengthOf(problem)) return 0
  const sine = wavelengthOf(problem) / (2 * width)
  // What a surface scatters is not lost: it stays in the hall, and fills the fringes.
  const roundTrip = [low, high].reduce(
    (kept, wall) =>
      kept * abs(reflectionOfWall({ ...wall, scattering: 0 }, problem.wavenumber)(sine)),
    1
  )
  const lossDbPerM = (-DB_PER_NEPER * Math.log(Math.min(1, roundTrip)) * sine) / (2 * width)
  return lossDbPerM > 0 ? LOWEST_MODE_LOSS_DB / lossDbPerM : Infinity
}

/** The same for the modes of a tunnel along an axis. The n-th between two surfaces loses n² times what the lowest does. */
function manyTunnelModesUpTo(problem: Problem, along: Axis): number {
  const [first, second] = otherAxes(along).map((axis) => manyModesUpTo(problem, axis))
  const orders = DB_PER_NEPER / 2 / LOWEST_MODE_LOSS_DB
  return Math.max(
    Math.min(first, second) && (orders * Math.sqrt(first * second)) / FEWEST_TUNNEL_MODES,
    ...otherAxes(along).map((axis) => LEAST_TUNNEL_WIDTHS * problem.size[axis])
  )
}

function tunnelWarnings({ hall }: Scenario, item: Case): Warning[] {
  const { clean } = item
  const within = (axes: readonly Axis[], ...limits: number[]): number[] =>
    limits.filter((limit) => limit < farthestAlong(clean, axes))
  // A gallery's modes are about those of the rectangle round it, wherever it leads.
  const galleries = (hall.galleries ?? []).flatMap(({ widthM, heightM = hall.sizeM[2] }) => {
    const walls = clean.walls.with(0, clean.walls[1])
    const gallery: Problem = { ...clean, walls, size: [widthM, widthM, heightM] }
    const limits = otherAxes(0).map((axis) => manyModesUpTo(gallery, axis))
    return within(otherAxes(2), ...limits, manyTunnelModesUpTo(gallery, 0))
  })
  // Beside the march of a straight tunnel, rays carry only what has no fringes.
  const isMarched = clean.restIs && clean.shell.length === 0
  const limits = [
    ...AXES.flatMap((axis) => [
      ...within(otherAxes(axis), manyModesUpTo(clean, axis)),
      ...(isMarched ? [] : within([axis], manyTunnelModesUpTo(clean, axis)))
    ]),
    ...galleries
  ]
  if (limits.length === 0) return []
  const limit = Math.min(...limits)
  const advice =
    clean.restIs || clean.shell.length > 0
      ? 'The wave method has those modes only in a straight, smooth tunnel of boxes along the axes, so check with one of the same size.'
      : 'Choose the wave method.'
  const message =
    `For ${nameOfCase(item)} the hall is a tunnel of few modes${limit > 0 ? ` beyond ${figure(limit, 2)} m` : ''}. Rays ` +
    `miss how those interfere, and the levels that they carry can be 10 dB off there, and tens of dB too strong far along it. ${advice}`
  return [{ code: 'few-modes', message }]
}

/** Under an open sky, the floor's echo cancels the direct wave beyond the two-ray breakpoint. */
function groundWarnings(item: Case): Warning[] {
  const { walls, source, points, maps } = item.clean
  if (!walls[2][0] || walls[2][1]) return []
  const breakpointFor = (height: number): number =>
    (4 * source.positionM[2] * height) / wavelengthOf(item.clean)
  const isBeyond =
    points.some(
      ({ positionM }) => norm(minus(positionM, source.positionM)) > 2 * breakpointFor(positionM[2])
    ) ||
    maps.some(
      ({ shown }) =>
        shown.normal === 2 &&
        farthestAlong(item.clean, otherAxes(2)) > 2 * breakpointFor(shown.position)
    )
  const message =
    `Far from ${nameOfCase(item)} the floor's echo comes at so low an angle that it cancels the direct wave. Rays add ` +
    'the two in power, so their local means are too strong there. Choose the wave method, or use the coherent levels.'
  return isBeyond ? [{ code: 'grazing-echo', message }] : []
}

/** A beam is as wide as its aperture out to 2D²/λ, and is blurred while it is thinner than a lattice's layer. */
function beamWarnings(item: Case): Warning[] {
  const { source, points, maps, receivers, antennas } = item.clean
  const sent = patternOf(source).narrowestBeamwidthRad
  const formedAt = (beamwidth: number, thickness: number): number =>
    beamwidth < NARROW_BEAM_RAD
      ? Math.max((2 * wavelengthOf(item.clean)) / beamwidth ** 2, thickness / beamwidth)
      : 0
  let reach = 0
  const note = (distance: number, averagingM: number, beamwidth = Math.PI): void => {
    const formed = formedAt(Math.min(sent, beamwidth), thicknessFor(averagingM))
    if (distance < formed) reach = Math.max(reach, formed)
  }
  for (const { shown, averagingM } of maps)
    note(Math.abs(shown.position - source.positionM[shown.normal]), averagingM)
  for (const { positionM, receiver, antenna } of points) {
    const beamwidth = antenna === undefined ? undefined : antennas[antenna].narrowestBeamwidthRad
    note(norm(minus(positionM, source.positionM)), receivers[receiver].averagingM, beamwidth)
  }
  const message =
    `Within ${figure(reach, 2)} m of ${nameOfCase(item)} a narrow beam is still in its near field, or thinner than a ` +
    'local mean. Rays take the far-field pattern, and can be many dB off there. Choose the wave method for such places.'
  return reach > 0 ? [{ code: 'beam-near-field', message }] : []
}

function samplingWarnings(item: Case, rays: RayReport): Warning[] {
  const { medianNoiseDb, p90NoiseDb, unknownPercent, lateEchoPercent } = rays
  const aimDb = ACCURACY[item.clean.settings.quality].noiseDb
  const warnings: Warning[] = []
  if (
    medianNoiseDb !== null &&
    p90NoiseDb !== null &&
    Math.max(medianNoiseDb, p90NoiseDb / TAIL_FACTOR) > NOISY * aimDb
  ) {
    const message =
      `Few rays of ${nameOfCase(item)} reach parts of the hall: half of its local means are noisier than ` +
      `${figure(medianNoiseDb, 2)} dB, and one in ten than ${figure(p90NoiseDb, 2)} dB. Choose a finer quality if those parts matter.`
    warnings.push({ code: 'ray-noise', message })
  }
  if (unknownPercent > 0) {
    const message =
      `No ray of ${nameOfCase(item)} reached ${figure(unknownPercent, 2)}% of the places, so its level there is unknown: ` +
      'weak, or none. Choose a finer quality, or check with the wave method.'
    warnings.push({ code: 'unreached', message })
  }
  if (lateEchoPercent > LATE_ECHO_PERCENT) {
    const message =
      `The hall loses so little that ${figure(lateEchoPercent, 2)}% of the energy of ${nameOfCase(item)} has been reflected ` +
      'over 200 times. No real hall is that smooth, so the levels are too high. Give it its real losses (doors, clutter), and scattering surfaces.'
    warnings.push({ code: 'late-echoes', message })
  }
  return warnings
}

export const misfitsOf = (scenario: Scenario, item: Case): Warning[] => [
  ...tunnelWarnings(scenario, item),
  ...groundWarnings(item),
  ...beamWarnings(item)
]

export function rayWarnings(scenario: Scenario, item: Case, { rays }: Solution): Warning[] {
  const sampling = rays ? samplingWarnings(item, rays) : []
  if (!item.clean.restIs) return [...misfitsOf(scenario, item), ...sampling]
  // The march has the direct wave and the floor's echo, and a level wherever no ray came.
  return [...tunnelWarnings(scenario, item), ...sampling.filter(({ code }) => code !== 'unreached')]
}
