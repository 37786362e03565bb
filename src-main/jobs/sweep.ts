import { totalmem } from 'node:os'
import { sum } from 'd3-array'
import { checkSweep, pointLabel, pointScenario, sweepValues } from '../../src-solver/compare/sweep'
import type { SweepAxis } from '../../src-solver/compare/sweep-axes'
import type { Scenario } from '../../src-solver/scenario/schema'
import type { Project } from '../store/project'
import type { JobControl } from './queue'
import { performRun } from './run'
import type { Solvers } from './solvers'

/** The share of the machine's memory that points being solved together may take. */
const MEMORY_SHARE = 0.5
/** Each point starts a solver process of its own. */
const START_SECONDS = 0.4

/** The estimate for solving one point of the sweep on one thread. */
export interface PointCost {
  readonly seconds: number
  readonly memoryBytes: number
}

interface SweepControl extends JobControl {
  /** Which points to solve; without it, all that are not done. */
  readonly includes?: (index: number) => boolean
  readonly onPointEnded?: () => void
}

/** Rejects a sweep that has an invalid point, or a corner beyond the solver's limits. */
export async function estimatePoint(
  solvers: Solvers,
  scenario: Scenario,
  axes: SweepAxis[]
): Promise<PointCost> {
  const corners = checkSweep(scenario, axes)
  const costs = await Promise.all(corners.map((corner) => solvers.estimate(corner, 1)))
  return {
    seconds: START_SECONDS + sum(costs, (cost) => cost.seconds) / costs.length,
    memoryBytes: Math.max(...costs.map((cost) => cost.memoryBytes))
  }
}

/** Solves the points that are left, side by side as far as cores and memory allow. */
export async function performSweep(
  project: Project,
  solvers: Solvers,
  id: string,
  cost: PointCost,
  { signal, onProgress, includes = () => true, onPointEnded }: SweepControl
): Promise<void> {
  const { name, axes } = project.sweeps.summary(id)
  const scenario = project.frozen.scenario(id)
  const runs = project.runs.ofSweep(id)
  const waiting = [...sweepValues(axes).entries()].filter(
    ([index]) => includes(index) && runs.get(index)?.status !== 'done'
  )
  const total = waiting.length
  const memoryBytes = Math.min(totalmem(), process.constrainedMemory?.() || Infinity)
  const fitting = Math.max(1, Math.floor((MEMORY_SHARE * memoryBytes) / cost.memoryBytes))
  const fractions = new Array<number>(Math.min(solvers.threads, total, fitting)).fill(0)
  let ended = 0

  function report(): void {
    const fraction = (ended + sum(fractions)) / total
    onProgress({ fraction, label: `${ended} of ${total} points` })
  }

  async function runLane(lane: number): Promise<void> {
    const threads = Math.ceil((solvers.threads - lane) / fractions.length)
    for (let next = waiting.shift(); next && !signal.aborted; next = waiting.shift()) {
      const [index, values] = next
      const runId = project.sweeps.claim(id, index, {
        name: `${name}: ${pointLabel(axes, values)}`,
        scenario: pointScenario(scenario, axes, values)
      })
      if (runId) {
        await performRun(project, solvers, runId, {
          signal,
          threads,
          onProgress: ({ fraction }) => {
            fractions[lane] = fraction
            report()
          }
        })
        onPointEnded?.()
      }
      fractions[lane] = 0
      ended++
      report()
    }
  }

  const lanes = fractions.map((_, lane) =>
    runLane(lane).catch((error: unknown) => {
      waiting.length = 0
      throw error
    })
  )
  await Promise.allSettled(lanes)
  await Promise.all(lanes)
}
