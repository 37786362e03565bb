import { parseScenario } from '../../../src-solver/checks/parse'
import { sweepName } from '../../../src-solver/compare/sweep'
import { sweepCsv } from '../../formats/csv'
import { fileNameFor } from '../../formats/file-name'
import type { PointCost } from '../../jobs/sweep'
import { estimatePoint, performSweep } from '../../jobs/sweep'
import type { SweepSummary } from '../../contract/records'
import type { Workspace } from '../../workspace/workspace'
import type { Handlers } from './handler'
import { assertStillOpen } from './runs'

/** A sweep that waits in the queue has no run under way yet, but is not stopped. */
function withQueue<T extends SweepSummary>({ queue }: Workspace, sweep: T): T {
  return sweep.status === 'stopped' && queue.has(sweep.id) ? { ...sweep, status: 'running' } : sweep
}

function enqueue(workspace: Workspace, id: string, cost: PointCost): SweepSummary {
  const { project, solvers, queue } = workspace
  const { name, total, done } = project.sweeps.summary(id)
  const changed = (): void => workspace.changed('sweep')
  if (done < total && !queue.has(id)) {
    queue.add({
      id,
      kind: 'sweep',
      name,
      estimateSeconds: (cost.seconds * (total - done)) / solvers.threads,
      work: (control) =>
        performSweep(project, solvers, id, cost, { ...control, onPointEnded: changed })
          // The event is deferred until the job has left the queue, so that the sweep no longer
          // reads as running.
          .finally(() => setImmediate(changed))
    })
    changed()
  }
  return withQueue(workspace, project.sweeps.summary(id))
}

export const sweepHandlers: Handlers<'sweep'> = {
  'sweep.list': (workspace, listing) =>
    workspace.project.sweeps.list(listing).map((sweep) => withQueue(workspace, sweep)),

  'sweep.get': (workspace, { id }) => withQueue(workspace, workspace.project.sweeps.get(id)),

  'sweep.start': async (workspace, { scenarioId, name, axes }) => {
    const { project, solvers } = workspace
    const { scenario } = project.documents.scenario(scenarioId)
    const cost = await estimatePoint(solvers, scenario, axes)
    assertStillOpen(workspace, project)
    const id = project.sweeps.add({
      name: name ?? sweepName(scenario, axes),
      scenario,
      scenarioId,
      axes
    })
    return enqueue(workspace, id, cost)
  },

  'sweep.estimate': async ({ solvers }, { scenario, axes }) => {
    const cost = await estimatePoint(solvers, parseScenario(scenario), axes)
    const total = axes.reduce((product, { count }) => product * count, 1)
    return { seconds: (cost.seconds * total) / solvers.threads }
  },

  'sweep.resume': async (workspace, { id }) => {
    const { project, solvers } = workspace
    const { axes } = project.sweeps.summary(id)
    const cost = await estimatePoint(solvers, project.frozen.scenario(id), axes)
    assertStillOpen(workspace, project)
    return enqueue(workspace, id, cost)
  },

  'sweep.exportCsv': async ({ project }, { id }) => {
    const sweep = project.sweeps.get(id)
    return { name: fileNameFor(sweep.name, 'csv'), bytes: await sweepCsv(sweep) }
  }
}
