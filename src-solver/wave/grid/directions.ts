/** How the source's directions are shared among the three axes, and what each march has to carry. */
import type { Pattern } from '../../antennas/pattern'
import type { Axis } from '../../geometry/axes'
import { AXES, otherAxes } from '../../geometry/axes'
import { RAD_PER_DEG } from '../../maths/constants'
import { fromDb } from '../../maths/decibels'
import { smoothStep } from '../../maths/ramps'
import type { Point } from '../../scenario/schema'
import type { Accuracy } from './accuracy'

/** A march takes its full weight within 32° of its axis. A steeper rise would make the launched field wider. */
const FULL_WEIGHT_COSINE = 0.85

/** How many directions are tried: over the sphere, and on rings round the main lobe. */
interface Probes {
  readonly sphere: number
  readonly rings: number
  readonly spokes: number
}

const PROBES: Probes = { sphere: 20_000, rings: 60, spokes: 48 }
/** Enough to put antennas in order of their cost, and too few to plan a march. */
export const ROUGH_PROBES: Probes = { sphere: 300, rings: 24, spokes: 8 }

export interface Band {
  /** The widest sine that carries power along each of the two other axes. */
  sines: [number, number]
  /** Whether any power leaves toward the low end and toward the high end. */
  launches: [boolean, boolean]
  /** Roughly what part of the power this axis takes. */
  share: number
}

export type Share = (axis: Axis, direction: Point) => number

/** The weights of the three marches in a direction, which add up to one [shares]. */
export function shareOf(accuracy: Accuracy): Share {
  const edge = Math.cos(accuracy.coneDeg * RAD_PER_DEG)
  const rise = (s: number): number => smoothStep((Math.abs(s) - edge) / (FULL_WEIGHT_COSINE - edge))
  return (axis, direction) =>
    rise(direction[axis]) / (rise(direction[0]) + rise(direction[1]) + rise(direction[2]))
}

/** Directions spread evenly over the sphere, and more closely round the main lobe. */
function* probeDirections(pattern: Pattern, { sphere, rings, spokes }: Probes): Generator<Point> {
  const goldenAngle = Math.PI * (3 - Math.sqrt(5))
  for (let i = 0; i < sphere; i++) {
    const z = 1 - (2 * i + 1) / sphere
    const radius = Math.sqrt(1 - z * z)
    yield [radius * Math.cos(goldenAngle * i), radius * Math.sin(goldenAngle * i), z]
  }
  const [x, y, z] = pattern.boresight
  const [azimuth, level] = [Math.atan2(y, x), Math.hypot(x, y)]
  const left: Point = [-Math.sin(azimuth), Math.cos(azimuth), 0]
  const up: Point = [-z * Math.cos(azimuth), -z * Math.sin(azimuth), level]
  // The rings grow geometrically, so that a fan's long side is found as well as its short one.
  const innermost = pattern.narrowestBeamwidthRad / 4
  for (let ring = 0; ring < rings; ring++) {
    const off = innermost * (Math.PI / 2 / innermost) ** (ring / rings)
    for (let spoke = 0; spoke < spokes; spoke++) {
      const turn = (2 * Math.PI * spoke) / spokes
      const [a, b] = [Math.sin(off) * Math.cos(turn), Math.sin(off) * Math.sin(turn)]
      yield AXES.map((i) => pattern.boresight[i] * Math.cos(off) + a * left[i] + b * up[i]) as Point
    }
  }
}

/** For each axis, the directions in which its share of the pattern is above the cut. */
export function bandsOf(pattern: Pattern, accuracy: Accuracy, probes = PROBES): Band[] {
  const share = shareOf(accuracy)
  const cut = pattern.peakGain * fromDb(accuracy.patternCutDb)
  const bands = AXES.map((): Band => ({ sines: [0, 0], launches: [false, false], share: 0 }))
  const count = (axis: Axis, direction: Point, gain: number): void => {
    const part = gain * share(axis, direction) ** 2
    if (part < cut) return
    const [band, [a, b]] = [bands[axis], otherAxes(axis)]
    band.share += part
    band.launches[direction[axis] > 0 ? 1 : 0] = true
    band.sines[0] = Math.max(band.sines[0], Math.abs(direction[a]))
    band.sines[1] = Math.max(band.sines[1], Math.abs(direction[b]))
  }
  // A loop within this one sends V8 in and out of its optimised code, for seconds at times.
  for (const direction of probeDirections(pattern, probes)) {
    const gain = pattern.gain(...direction)
    if (gain >= cut) AXES.forEach((axis) => count(axis, direction, gain))
  }
  // The margin covers what lies between the probes.
  const margin = Math.min(0.03, pattern.narrowestBeamwidthRad / 4)
  const total = bands.reduce((sum, band) => sum + band.share, 0)
  return bands.map(({ sines, launches, share }) => ({
    sines: [sines[0] + margin, sines[1] + margin],
    launches,
    share: share / total
  }))
}
