import { type Pattern, patternOf } from '../antennas/pattern'
import { shareInside } from '../geometry/probes'
import type { Obstacle, Point, Transmitter } from '../scenario/schema'
import { fromDb } from './link-budget'
import type { Place } from './places'
import { bestBySwapping, type Cost } from './subsets'
import { thinning } from './thinning'

// A rough model that only ranks mounts for the solver to try. None of its figures reach a result.

/**
 * The floor is sampled at about this many points. More rank the mounts more surely, and the time
 * grows in proportion.
 */
const SAMPLES = 600
/**
 * The search by swapping is begun from at most this many mounts. More starts miss the best set less
 * often, and take longer.
 */
const MOST_STARTS = 16
/** One start costs about mounts × size², and fewer are made where their total would exceed this. */
const START_BUDGET = 1e5
/**
 * Each solid obstacle on the straight line is taken to cost this much, whatever its size and
 * material.
 */
const SHADOW_DB = 10
/** All obstacles on a line together cost at most this much, since power also arrives round them. */
const DEEPEST_SHADOW_DB = 20
/** Reflections fill in the nulls of a pattern to about this share of its peak. */
const NULL_FILL = 0.01

function shadowDb(obstacles: Obstacle[], from: Point, to: Point, distanceM: number): number {
  let total = 0
  for (const obstacle of obstacles) {
    const share = shareInside(obstacle, from, to)
    if (share > 0)
      total += 'material' in obstacle ? SHADOW_DB : obstacle.lossDbPerM * share * distanceM
    if (total >= DEEPEST_SHADOW_DB) return DEEPEST_SHADOW_DB
  }
  return total
}

export interface SamplePoint {
  readonly pointM: Point
  /** The antenna that receives there; isotropic if left out. */
  readonly pattern?: Pattern
}

const filledGain = (pattern: Pattern, x: number, y: number, z: number): number =>
  pattern.gain(x, y, z) + NULL_FILL * pattern.peakGain

/** Picks about `SAMPLES` points from the given spots, an equal number from each place. */
export function samplePoints(
  places: Place[],
  spotsOf: (place: Place) => Uint32Array
): SamplePoint[] {
  return places.flatMap((place) => {
    const spots = spotsOf(place)
    return Array.from(spots.filter(thinning(SAMPLES / places.length, spots.length)), (spot) => ({
      pointM: place.pointOf(spot),
      pattern: place.pattern
    }))
  })
}

/** Path losses as plain ratios, up to a common factor: a row for each mount, a column for each point. */
export function roughLosses(
  template: Transmitter,
  obstacles: Obstacle[],
  mounts: Point[],
  points: SamplePoint[]
): number[][] {
  const sending = patternOf(template)
  return mounts.map((mount) =>
    points.map(({ pointM, pattern }) => {
      const offset = pointM.map((at, axis) => at - mount[axis])
      const distanceM = Math.max(Math.hypot(...offset), 1e-3)
      const [x, y, z] = offset.map((part) => part / distanceM)
      const gain = filledGain(sending, x, y, z) * (pattern ? filledGain(pattern, -x, -y, -z) : 1)
      return (distanceM ** 2 * fromDb(shadowDb(obstacles, mount, pointM, distanceM))) / gain
    })
  )
}

/**
 * Chooses `size` of the mounts so that the sum over the points of the loss to the best mount is
 * least.
 */
export function bestSpread(losses: number[][], among: readonly number[], size: number): number[] {
  const costOf: Cost = (subset, bound) => {
    let total = 0
    for (let point = 0; point < losses[0].length && total <= bound; point++) {
      let least = Infinity
      for (const mount of subset) least = Math.min(least, losses[mount][point])
      total += least
    }
    return total
  }
  // Swapping stops at the first arrangement that no one move improves, so it is begun several times.
  const starts = Math.min(MOST_STARTS, START_BUDGET / (among.length * size ** 2))
  return among
    .filter(thinning(starts, among.length))
    .map((first) => bestBySwapping(among, size, costOf, [first]))
    .reduce((best, choice) => (choice.cost < best.cost ? choice : best)).subset
}
