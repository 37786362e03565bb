/** Finds or solves the fields of a run's cases, and says how far it has got. */
import type { Case, Solver, SolveRequest } from '../problem/method'
import type { Problem } from '../problem/problem'
import type { Solution, Sums } from '../problem/solution'
import type { Scenario } from '../scenario/schema'
import { keyOf } from './field-key'
import { METHOD } from './methods'
import type { SolvedField, SolveOptions } from './options'

/** A run shorter than this shows no preview. */
const PREVIEW_INTERVAL_MS = 700
/** Previews wait this many times as long as the last one took. */
const PREVIEW_THRIFT = 25

/** A solution as hosts keep it for later runs. */
type KeptSolution = Solution & SolvedField

export class FieldSource {
  private readonly known: Map<string, KeptSolution>
  private readonly solver: Solver
  private totalWork = 0
  private doneWork = 0
  private nextPreviewMs = performance.now() + PREVIEW_INTERVAL_MS

  constructor(
    scenario: Scenario,
    cases: readonly Case[],
    private readonly options: SolveOptions
  ) {
    this.known = new Map(options.reuse?.map((field) => [field.key, field as KeptSolution]))
    this.solver = METHOD.solve({ scenario, casesAt: () => cases }, options.assistants ?? [])
    for (const item of cases) {
      for (const problem of item.dusty ? [item.clean, item.dusty] : [item.clean])
        if (this.known.size === 0 || !this.known.has(keyOf(problem)))
          this.totalWork += this.solver.workOf(item)
    }
  }

  /** The field without dust, or with it if `like` is the one without. Only the former is previewed. */
  async fieldOf(
    item: Case,
    problem: Problem,
    preview: (sums: () => Sums) => void,
    like?: Solution
  ): Promise<Solution> {
    const key = keyOf(problem)
    const known = this.known.get(key)
    if (known) return known
    const work = this.solver.workOf(item)
    const dust = item.dusty ? (like ? ', with dust' : ', without dust') : ''
    const label = `${item.transmitter.name}, ${item.frequencyGHz} GHz${dust}`
    const onProgress: SolveRequest['onProgress'] = (share, soFar) => {
      const fraction = Math.min(1, (this.doneWork + share * work) / this.totalWork || 0)
      this.options.onProgress?.({ fraction, label })
      if (!like) this.whenDue(() => preview(soFar))
    }
    const solution = await this.solver.solutionOf(item, problem, { like, onProgress })
    this.doneWork += work
    const bytes = solution.points.byteLength + solution.samples.byteLength
    const kept: KeptSolution = { ...solution, key, bytes }
    this.options.onField?.(kept)
    return solution
  }

  private whenDue(preview: () => void): void {
    const start = performance.now()
    if (start < this.nextPreviewMs) return
    preview()
    const end = performance.now()
    this.nextPreviewMs = end + Math.max(PREVIEW_INTERVAL_MS, PREVIEW_THRIFT * (end - start))
  }
}
