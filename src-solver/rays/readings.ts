/** From the cells' sums and the exact paths to the gains at the receivers' points and on the maps. */
import { powerOf } from '../maths/complex'
import { DB_PER_NEPER } from '../maths/constants'
import { quantilesOf } from '../maths/quantiles'
import { meansOnMap } from '../problem/local-mean'
import type { Gains, RayReport, Readings } from '../problem/solution'
import { meansAtPoints, meansOfSets } from './means/noise'
import type { Sums } from './means/sums'
import { Lane } from './means/sums'
import type { PathSum } from './paths/exact-paths'
import type { Scene } from './scene/scene'
import { SETS } from './threads/task'

/** The noise of a mean that only one set of rays has reached, which is the most that the sets can show. */
const MOST_NOISE_DB = DB_PER_NEPER / 2

/** The local mean must exceed the exact paths' power by this many standard errors before the excess counts. */
const SIGNIFICANT = 3

/** The summary of the noise is taken from at most about so many samples of each map. */
const SAMPLES_SUMMARISED = 20_000

/** A gap that holds no cell has a negative mean, which says only that. */
const restOf = ({ problem }: Scene, lists: readonly Float64Array[]): Float32Array | undefined =>
  problem.restIs ? new Float32Array(lists[SETS]).map((gain) => Math.max(0, gain)) : undefined

/** [ray-coherent] */
function gainsAtPoints(scene: Scene, gains: Float32Array[], paths: readonly PathSum[] = []): Gains {
  const lists = meansAtPoints(scene, gains)
  const { mean, noiseDb } = meansOfSets(lists)
  const coherent = mean.slice()
  const phase = mean.map(() => NaN)
  paths.forEach(({ field, power }, i) => {
    if (!(power > 0 && power < Infinity)) return
    if (mean[i] === 0) [mean[i], noiseDb[i]] = [power, MOST_NOISE_DB]
    const excess = mean[i] - power
    const isReal = excess > Math.min(0.5, (SIGNIFICANT * noiseDb[i]) / MOST_NOISE_DB) * mean[i]
    coherent[i] = powerOf(field) + (isReal ? Math.min(excess, lists[SETS][i]) : 0)
    phase[i] = Math.atan2(field.im, field.re)
  })
  return { coherent, phase, mean, noiseDb, rest: restOf(scene, lists) }
}

export function readingsOf(
  scene: Scene,
  sums: Sums,
  withDust: boolean,
  paths?: readonly PathSum[]
): Readings {
  const { problem, sampling } = scene
  const bySet = sums.gainsBySet(withDust ? Lane.Dusty : Lane.Clean)
  const rest =
    paths || problem.restIs ? [sums.gains(withDust ? Lane.DustyRest : Lane.CleanRest)] : []
  return {
    points: gainsAtPoints(scene, [...bySet, ...rest], paths),
    maps: problem.maps.map((map, index) => {
      const lists = meansOnMap(
        problem.restIs ? [...bySet, ...rest] : bySet,
        sampling.lattices[index],
        problem,
        map
      )
      const { mean, noiseDb } = meansOfSets(lists)
      const phase = new Float32Array(mean.length).fill(NaN)
      return { coherent: mean, phase, mean, noiseDb, rest: restOf(scene, lists) }
    })
  }
}

export function noiseOf({
  points,
  maps
}: Readings): Pick<RayReport, 'medianNoiseDb' | 'p90NoiseDb' | 'unknownPercent'> {
  const noises: number[] = []
  let [places, unknown] = [0, 0]
  for (const { noiseDb = [] } of [points, ...maps]) {
    // An odd stride seldom falls in step with a map's rows.
    const stride = Math.floor(noiseDb.length / SAMPLES_SUMMARISED) | 1
    for (let i = 0; i < noiseDb.length; i++) {
      if (Number.isNaN(noiseDb[i])) continue
      places++
      if (noiseDb[i] === Infinity) unknown++
      else if (i % stride === 0) noises.push(noiseDb[i])
    }
  }
  const [medianNoiseDb, p90NoiseDb] =
    noises.length > 0 ? quantilesOf(Float32Array.from(noises), [0.5, 0.9]) : [null, null]
  return { medianNoiseDb, p90NoiseDb, unknownPercent: places > 0 ? (100 * unknown) / places : 0 }
}
