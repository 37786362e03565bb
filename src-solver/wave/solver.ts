/** Marches the problems of a job on one pool of threads. */
import { sum } from 'd3-array'
import type { AssistantThread, Case, Job, Solver, SolveRequest } from '../problem/method'
import type { Problem } from '../problem/problem'
import type { Solution } from '../problem/solution'
import type { Forecast } from './cost/forecast'
import { forecastOf } from './cost/forecast'
import { outlinedLoads } from './cost/limits'
import { costOf, withObstacles } from './cost/workload'
import type { FieldOptions, LoadedProblem } from './solve'
import { solveField, solveFields } from './solve'
import { timeAloneOf } from './threads/schedule'
import { ThreadPool } from './threads/thread-pool'

/** Up to this share of its expected work a march's progress is taken at its word. */
const TRUSTED_SHARE = 0.8

/** Past the work expected, progress creeps on without reaching the end. */
function believed(share: number): number {
  const rest = 1 - TRUSTED_SHARE
  return share < TRUSTED_SHARE ? share : 1 - rest ** 2 / (share - TRUSTED_SHARE + rest)
}

function watchOf(
  problems: readonly LoadedProblem[],
  onProgress: SolveRequest['onProgress']
): FieldOptions['watch'] {
  const marches = problems.flatMap(({ problem, loads }) =>
    loads.map((load) => ({ cellSteps: load.cellSteps, time: timeAloneOf(costOf(problem, load)) }))
  )
  const total = sum(marches, ({ time }) => time)
  return (soFar) => (logs) => {
    const done = sum(
      marches,
      ({ cellSteps, time }, i) => time * believed(logs[i].cellSteps / cellSteps)
    )
    onProgress(done / total, soFar)
  }
}

const isSameCase = (a: Case, b: Case): boolean =>
  a.transmitter === b.transmitter && a.frequencyGHz === b.frequencyGHz

export class WaveSolver implements Solver {
  /** What was solved beside an earlier problem, and has not been asked for yet. */
  private ahead: { item: Case; isDusty: boolean; solution: Solution }[] = []
  private readonly forecast: Forecast
  private readonly pool: ThreadPool

  constructor(
    private readonly job: Job,
    assistants: readonly AssistantThread[]
  ) {
    this.forecast = forecastOf(job, assistants.length + 1)
    this.pool = new ThreadPool(assistants, this.forecast.heapSamples)
  }

  workOf(item: Case): number {
    return this.forecast.durationOf(item) / (item.dusty ? 2 : 1)
  }

  async solutionOf(
    item: Case,
    problem: Problem,
    { like, following = [], onProgress }: SolveRequest
  ): Promise<Solution> {
    const isDusty = problem !== item.clean
    const place = this.ahead.findIndex(
      (solved) => solved.isDusty === isDusty && isSameCase(solved.item, item)
    )
    if (place >= 0) return this.ahead.splice(place, 1)[0].solution

    const cases = [item, ...following]
    const group = !isDusty && this.forecast.groupOf(cases)
    if (!group || group.threads === 1) {
      const own = this.loaded(item, problem)
      return solveField(problem, own.loads, this.pool, { like, watch: watchOf([own], onProgress) })
    }
    const together = cases.slice(0, group.cases).flatMap((each) => {
      const clean = this.loaded(each, each.clean)
      return each.dusty ? [clean, { ...this.loaded(each, each.dusty), twin: clean }] : [clean]
    })
    const scale = sum(together, (each) => this.workOf(each.item)) / this.workOf(item)
    const watch = watchOf(together, (share, soFar) => onProgress(scale * share, soFar, group.cases))
    const [first, ...others] = await solveFields(together, this.pool, group.threads, watch)
    this.ahead = others.map((solution, index) => {
      const { item, twin } = together[index + 1]
      return { item, isDusty: twin !== undefined, solution }
    })
    return first
  }

  private loaded(item: Case, problem: Problem): LoadedProblem & { item: Case } {
    const loads = outlinedLoads(this.job.scenario, item).map((load) => withObstacles(problem, load))
    return { item, problem, loads }
  }
}
