import { setImmediate } from 'node:timers/promises'
import { compareConvergence } from '../../src-solver/run/convergence'
import { toFailure } from '../contract/failure'
import { resultParts } from '../store/frozen'
import type { ResultPart } from '../store/part-rows'
import type { Project } from '../store/project'
import type { SolveControl, Solvers } from './solvers'

/**
 * Solves a queued run and records how it ended. A failure of the solver is recorded with the run.
 * The promise rejects only if the project file cannot be read or written.
 */
export async function performRun(
  project: Project,
  solvers: Solvers,
  id: string,
  control: SolveControl & { readonly signal: AbortSignal }
): Promise<void> {
  const { runs, frozen } = project
  const { signal } = control
  try {
    signal.throwIfAborted()
    runs.begin(id)
    const startedMs = performance.now()
    const scenario = frozen.scenario(id)
    const result = await solvers.solve(scenario, control)
    const seconds = (performance.now() - startedMs) / 1000
    const parts: ResultPart[] = []
    for (const part of resultParts(scenario, result)) {
      parts.push(part)
      // The result is packed with pauses, because on the desktop this thread also serves the
      // window's input.
      await setImmediate()
    }
    const { refinesRunId } = runs.summary(id)
    const convergence =
      refinesRunId &&
      project.items.kindOf(refinesRunId) &&
      frozen.method(refinesRunId) === result.method
        ? compareConvergence(runs.result(refinesRunId), result)
        : undefined
    runs.finish(id, result, seconds, convergence, parts)
  } catch (error) {
    if (signal.aborted)
      return runs.end(id, signal.reason === 'cancelled' ? 'cancelled' : 'interrupted')
    const { code, message } = toFailure(error)
    runs.end(id, 'failed', message)
    if (code === 'storage') throw error
  }
}
