import { type Pattern, patternOf } from '../antennas/pattern'
import { shareInside } from '../geometry/probes'
import type { Obstacle, Point, Transmitter } from '../scenario/schema'
import { fromDb } from './link-budget'
import type { Place } from './places'
import { bestBySwapping, type Cost } from './subsets'
import { thinning } from './thinning'

// A rough model that only ranks mounts for the solver to try. None of its figures reach a result.

const SAMPLES = 600
const MOST_STARTS = 16
/** Fewer starts are made where mounts × size² would come to more than this over all of them. */
const START_BUDGET = 1e5
const SHADOW_DB = 10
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

/** A few hundred points that stand for some spots of the places, each place having its share. */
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

/** The mounts among some that together leave the least loss, each point taking its best. */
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
