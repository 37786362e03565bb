/** Whether a finer run changes the numbers. */
import { otherAxes } from '../geometry/axes'
import { quantilesOf } from '../maths/quantiles'
import { rasterOf } from '../problem/raster'
import { refuse } from '../scenario/error'
import type { MethodName, Quality, Scenario } from '../scenario/schema'
import { averagingOf, levelsOf } from './link-levels'
import type { RunResult } from './result'

const FINER: Readonly<Partial<Record<Quality, Quality>>> = {
  draft: 'standard',
  standard: 'fine',
  fine: 'finest'
}

/** Nine in ten levels within this of the finer run count as converged. */
const CONVERGED_DB = 1

/** Absolute differences in dB, between the local means of the receivers and of the slices. */
export interface Convergence {
  readonly medianDb: number
  readonly p90Db: number
  readonly worstDb: number
  readonly samples: number
  readonly summary: string
}

/** The scenario at the next finer quality by the same method, with its slices sampled at the same places. */
export function refine(scenario: Scenario, method: MethodName): Scenario {
  const quality = FINER[scenario.solver.quality]
  if (!quality) {
    const message = 'solver.quality is "finest", and there is none finer to check it against.'
    refuse(['solver', 'quality'], message)
  }
  const slices = scenario.slices.map((slice) => {
    const { normal, counts } = rasterOf(scenario, slice)
    const cells = otherAxes(normal).map((axis, s) => scenario.hall.sizeM[axis] / counts[s])
    return { ...slice, spacingM: slice.spacingM ?? Math.max(...cells) }
  })
  return { ...scenario, slices, solver: { ...scenario.solver, method, quality } }
}

function differences(coarse: RunResult, fine: RunResult): Float64Array {
  const found: number[] = []
  const add = (a: ArrayLike<number | null>, b: ArrayLike<number | null> = []): void => {
    for (let i = 0; a.length === b.length && i < a.length; i++) {
      const difference = Math.abs((a[i] ?? NaN) - (b[i] ?? NaN))
      if (Number.isFinite(difference)) found.push(difference)
    }
  }
  const [coarseLevels, fineLevels] = [coarse, fine].map(({ links }) =>
    links.map((link) => levelsOf(link, averagingOf(coarse.links)))
  )
  coarseLevels.forEach((levels, i) => add(levels, fineLevels.at(i)))
  coarse.slices.forEach((slice, i) => add(slice.localMeanDbm, fine.slices.at(i)?.localMeanDbm))
  return Float64Array.from(found)
}

export function compareConvergence(coarse: RunResult, fine: RunResult): Convergence {
  const differencesDb = differences(coarse, fine)
  const samples = differencesDb.length
  const [medianDb, p90Db, worstDb] =
    samples > 0 ? quantilesOf(differencesDb, [0.5, 0.9, 1]) : [0, 0, 0]
  const verdict =
    p90Db <= CONVERGED_DB
      ? `The run has converged, which takes nine in ten within ${CONVERGED_DB} dB: single spots in a deep shadow always move more.`
      : `Use ${fine.settings.quality} quality where that matters.`
  const caveat =
    averagingOf(coarse.links) === 'coherent'
      ? ' At receivers these are coherent levels, since the first run has no local means.'
      : ''
  const summary =
    samples === 0
      ? 'There are no levels to compare. Add a receiver or a slice.'
      : `From ${coarse.settings.quality} to ${fine.settings.quality} quality, half of the ${samples} levels move by at most ` +
        `${medianDb.toFixed(2)} dB, nine in ten by at most ${p90Db.toFixed(2)} dB, and the worst by ${worstDb.toFixed(2)} dB.${caveat} ${verdict}`
  return { medianDb, p90Db, worstDb, samples, summary }
}
