/** How many passes a march will take, from how much of a fan of rays each pass keeps. */
import type { Axis } from '../../geometry/axes'
import { otherAxes } from '../../geometry/axes'
import { abs } from '../../maths/complex'
import { lastAtMost, lengthOf } from '../../maths/span'
import type { Layer, Wall } from '../../media/layers'
import { normalIndex, reflectionOfWall } from '../../media/reflection'
import type { Problem } from '../../problem/problem'
import { extentOf, polarizationOn } from '../../problem/problem'
import { ACCURACY, endingShare } from '../grid/accuracy'
import type { MarchOutline } from '../grid/outline'
import { draw } from './census/sampling'

/** So many obstacles stand for all, which may each have a material of their own. */
const SAMPLED_SOLIDS = 16

/** The obstacles' area that faces along an axis, against the hall's cross-section, and what it is made of. */
interface Cover {
  readonly share: number
  /** Each stands for an equal part of the area. */
  readonly layers: readonly Layer[]
}

function coverAlong(problem: Problem, axis: Axis): Cover {
  const [a, b] = otherAxes(axis)
  let area = 0
  const starts = problem.solids.map((solid) => {
    const start = area
    area += extentOf(problem, solid, a) * extentOf(problem, solid, b)
    return start
  })
  const layers = Array.from({ length: area > 0 ? SAMPLED_SOLIDS : 0 }, (_, i): Layer => {
    const { permittivity, box } =
      problem.solids[lastAtMost(starts, (area * draw(i, 0, 1000)) / 1000)]
    return { permittivity, thickness: lengthOf(box[axis]) }
  })
  return { share: area / (problem.size[a] * problem.size[b]), layers }
}

const reflectivity = (problem: Problem, wall: Wall | null, sine: number): number =>
  wall ? abs(reflectionOfWall(wall, problem.wavenumber)(sine)) ** 2 : 0

/** The share of the power that one pass hands to the next, for waves at these sines to the two sides. */
function keptByPass(
  problem: Problem,
  axis: Axis,
  { share, layers }: Cover,
  end: number,
  sines: readonly number[],
  isFirst: boolean
): number {
  const cosine = Math.sqrt(1 - sines[0] ** 2 - sines[1] ** 2)
  const polarization = polarizationOn(axis, problem.source)
  let [reflected, stopped] = [0, 0]
  for (const layer of layers) {
    const { permittivity, thickness } = layer
    const back = reflectivity(problem, { layer, polarization, roughness: 0 }, cosine)
    const clear =
      permittivity === 'conductor'
        ? 0
        : Math.exp(2 * problem.wavenumber * thickness * normalIndex(permittivity, cosine).im)
    reflected += back
    stopped += 1 - (1 - back) * clear
  }
  const cover = (share * stopped) / SAMPLED_SOLIDS
  // What an obstacle has turned round meets only the others, and fewer of those, unless a wall sends it back.
  const isEnclosed = problem.walls[axis].some(Boolean)
  const met =
    isFirst || isEnclosed || cover === 0 ? cover : (cover * (1 - 1 / problem.solids.length)) / 3
  const struck = met / (1 + met)
  const turned = stopped > 0 ? (struck * reflected) / stopped : 0
  const way = problem.size[axis] / (1 + cover)
  const sideways = otherAxes(axis).reduce<number>((kept, side, s) => {
    const bounces = (way * sines[s]) / cosine / problem.size[side]
    const mean =
      (reflectivity(problem, problem.walls[side][0], sines[s]) +
        reflectivity(problem, problem.walls[side][1], sines[s])) /
      2
    return kept * Math.exp(-bounces * Math.min(2, -Math.log(mean)))
  }, 1)
  return (
    sideways * (turned + (1 - struck) * reflectivity(problem, problem.walls[axis][end], cosine))
  )
}

export function likelyPasses(
  problem: Problem,
  { axis, launches, grid, share }: MarchOutline
): number {
  const accuracy = ACCURACY[problem.settings.quality]
  const fan = [0.08, 0.25, 0.5].flatMap((a) =>
    [0.08, 0.25, 0.5].map((b) => [a * grid.sides[0].band, b * grid.sides[1].band])
  )
  const cover = coverAlong(problem, axis)
  const keptBy = (isFirst: boolean): number[][] =>
    fan.map((sines) => [0, 1].map((end) => keptByPass(problem, axis, cover, end, sines, isFirst)))
  const [keptFirst, keptLater] = [keptBy(true), keptBy(false)]
  const first = launches[1] ? 1 : 0
  const both = launches[0] && launches[1]
  let powers = fan.map(() => (both ? share / 2 : share) / fan.length)
  for (let pass = 1; pass < accuracy.mostPasses; pass++) {
    const added = both && pass === 2 ? share / 2 / fan.length : 0
    powers = powers.map(
      (power, i) =>
        (power + added) * (pass === 1 ? keptFirst : keptLater)[i][(first + pass - 1) % 2]
    )
    const left = powers.reduce((sum, power) => sum + power)
    if (pass >= (both ? 2 : 1) && left < endingShare(problem) / 3) return pass
  }
  return accuracy.mostPasses
}
