/**
 * Either method takes all that dust removes from a wave as lost. Where coarse grains scatter some of it, rays
 * are traced once more, and the power that has come by way of a grain is added [dust-scattering].
 */
import { add, ZERO } from '../maths/complex'
import type { Case, Method, Solver } from '../problem/method'
import type { Problem } from '../problem/problem'
import { RAYS } from '../rays/method'
import { sentFrequenciesOf } from '../scenario/frequencies'
import { sumOf } from './sum'

const hasScatteringDust = ({ dusty }: Case): boolean =>
  !!dusty && [dusty, ...dusty.regions].some(({ dustScattering }) => dustScattering)

/** The dust as a part of the hall, like clutter. */
const byWayOfDust = (item: Case, dusty: Problem): Case => ({
  ...item,
  clean: {
    ...dusty,
    gasShift: add(dusty.gasShift, dusty.dustShift),
    dustShift: ZERO,
    restIs: 'dustScattered'
  },
  dusty: null
})

export const withDustScattering = (method: Method): Method => ({
  ...method,
  estimate(job, threads) {
    const own = method.estimate(job, threads)
    if (!job.scenario.dust.some(({ sizes }) => sizes)) return own
    const highestGHz = Math.max(...sentFrequenciesOf(job.scenario))
    const atHighest = job.casesAt([highestGHz])
    if (!atHighest.some(hasScatteringDust)) return own
    const casesAt = (some: number[]): Case[] => {
      const cases = some.every((each) => each === highestGHz) ? atHighest : job.casesAt(some)
      return cases.map((item) => byWayOfDust(item, item.dusty ?? item.clean))
    }
    const rays = RAYS.estimate({ ...job, casesAt }, threads)
    return { seconds: own.seconds + rays.seconds, memoryBytes: own.memoryBytes + rays.memoryBytes }
  },
  solve(job, assistants) {
    const own = method.solve(job, assistants)
    let rays: Solver | undefined
    return {
      workOf: (item, problem) => own.workOf(item, problem),
      async solutionOf(item, problem, request) {
        const solution = await own.solutionOf(item, problem, request)
        if (problem === item.clean || !hasScatteringDust(item)) return solution
        const scattered = byWayOfDust(item, problem)
        rays ??= RAYS.solve(job, assistants)
        const onProgress = (): void => request.onProgress(1)
        const traced = await rays.solutionOf(scattered, scattered.clean, { onProgress })
        return { ...solution, ...sumOf(solution, traced) }
      },
      close() {
        own.close?.()
        rays?.close?.()
      }
    }
  }
})
