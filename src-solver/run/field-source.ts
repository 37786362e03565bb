/** Finds or solves the fields of a run's cases, and says how far it has got. */
import type { Sums } from '../wave/march/march'
import type { Problem } from '../problem/problem'
import type { Scenario } from '../scenario/schema'
import type { Watcher } from '../wave/threads/thread-pool'
import { Crew } from '../wave/threads/thread-pool'
import type { Field } from '../wave/solve'
import { solveField } from '../wave/solve'
import { keyOf } from './field-key'
import type { Forecast } from './forecast'
import { forecastOf } from './forecast'
import { outlinedLoads } from './limits'
import type { SolveOptions } from './options'
import type { Case } from './problem-of'
import { costOf, withObstacles } from '../wave/cost/workload'

const PREVIEW_INTERVAL_MS = 700
/** Previews wait this many times as long as the last one took. */
const PREVIEW_THRIFT = 25
/** Up to this share of its expected work a march's progress is taken at its word. */
const TRUSTED_SHARE = 0.8

/** Past the work expected, progress creeps on without reaching the end. */
function believed(share: number): number {
  const rest = 1 - TRUSTED_SHARE
  return share < TRUSTED_SHARE ? share : 1 - rest ** 2 / (share - TRUSTED_SHARE + rest)
}

export class FieldSource {
  private readonly known: Map<string, Field>
  private readonly forecast: Forecast
  private readonly crew: Crew
  private totalWork = 0
  private doneWork = 0
  private nextPreviewMs = performance.now() + PREVIEW_INTERVAL_MS

  constructor(
    private readonly scenario: Scenario,
    cases: readonly Case[],
    private readonly options: SolveOptions
  ) {
    const assistants = options.assistants ?? []
    this.known = new Map(options.reuse?.map((field) => [field.key, field as Field]))
    this.forecast = forecastOf(scenario, assistants.length + 1, cases)
    for (const item of cases) {
      for (const problem of item.dusty ? [item.clean, item.dusty] : [item.clean])
        if (this.known.size === 0 || !this.known.has(keyOf(problem)))
          this.totalWork += this.workOf(item)
    }
    this.crew = new Crew(assistants, this.forecast.heapSamples)
  }

  /** The field without dust, or with it if `like` is the one without. Only the former is previewed. */
  async fieldOf(
    item: Case,
    problem: Problem,
    preview: (sums: () => Sums) => void,
    like?: Field
  ): Promise<Field> {
    const known = this.known.get(keyOf(problem))
    if (known) return known
    const loads = outlinedLoads(this.scenario, item).map((load) => withObstacles(problem, load))
    const costs = loads
      .map((load) => costOf(problem, load))
      .map(({ work, setUpWork }) => work + setUpWork)
    const scale = this.workOf(item) / costs.reduce((sum, cost) => sum + cost)
    const works = costs.map((cost) => cost * scale)
    const dust = item.dusty ? (like ? ', with dust' : ', without dust') : ''
    const label = `${item.transmitter.name}, ${item.frequencyGHz} GHz${dust}`
    const watch =
      (sumsSoFar: () => Sums): Watcher =>
      (logs) => {
        const done = logs.reduce(
          (sum, log, i) => sum + works[i] * believed(log.cellSteps / loads[i].cellSteps),
          this.doneWork
        )
        this.options.onProgress?.({ fraction: Math.min(1, done / this.totalWork || 0), label })
        if (!like) this.whenDue(() => preview(sumsSoFar))
      }
    const field = await solveField(problem, loads, this.crew, { like, watch })
    this.doneWork = works.reduce((sum, work) => sum + work, this.doneWork)
    this.options.onField?.(field)
    return field
  }

  /** Of one of a case's fields. */
  private workOf(item: Case): number {
    return this.forecast.durationOf(item) / (item.dusty ? 2 : 1)
  }

  private whenDue(preview: () => void): void {
    const start = performance.now()
    if (start < this.nextPreviewMs) return
    preview()
    const end = performance.now()
    this.nextPreviewMs = end + Math.max(PREVIEW_INTERVAL_MS, PREVIEW_THRIFT * (end - start))
  }
}
