import { setImmediate } from 'node:timers/promises'
import { differingInputs } from '../../../src-solver/compare/inputs'
import { refine } from '../../../src-solver/run/convergence'
import { withOtherMethod } from '../../../src-solver/run/method-text'
import type { RunResult, SliceResult } from '../../../src-solver/run/result'
import { resultCsv } from '../../formats/csv'
import { downloadOf } from '../../formats/download'
import { fileNameFor } from '../../formats/file-name'
import { resultNpz } from '../../formats/npz'
import { performRun } from '../../jobs/run'
import type { Project } from '../../store/project'
import type { NewRun } from '../../store/runs'
import { refused } from '../../contract/failure'
import type { RunRecord, RunSummary } from '../../contract/records'
import type { Workspace } from '../../workspace/workspace'
import { addDocument } from './documents'
import { saveAs } from './files'
import type { Handlers } from './handler'
import { standingOf } from '../../../src-solver/compare/standing'
import type { Standing } from '../../../src-solver/compare/types'
import { asPlanned, termsTextOf } from '../../../src-solver/planning/as-planned'

/** Call this after an `await`, during which the user may have opened another project. */
export function assertStillOpen(workspace: Workspace, project: Project): void {
  if (workspace.project !== project) throw refused('Another project was opened meanwhile.')
}

/**
 * Loads one map at a time with pauses, because on the desktop this thread also serves the window's
 * input.
 */
async function loadResult(workspace: Workspace, id: string): Promise<RunResult> {
  const { project } = workspace
  const { sliceCount, ...head } = project.frozen.head(project.runs.finished(id).id)
  const slices: SliceResult[] = []
  while (slices.length < sliceCount) {
    await setImmediate()
    assertStillOpen(workspace, project)
    slices.push(project.frozen.slice(id, slices.length))
  }
  return { ...head, slices }
}

async function resultFile(
  workspace: Workspace,
  id: string,
  format: 'csv' | 'npz'
): Promise<AsyncIterable<Uint8Array>> {
  const { scenario } = workspace.project.runs.get(id)
  const result = await loadResult(workspace, id)
  return format === 'csv' ? resultCsv(scenario, result) : resultNpz(scenario, result)
}

/** The verdict beside the plan follows its edits and its calibration, and a comparison must not contradict it in silence. */
function presentVerdictOf(project: Project, run: RunRecord): Standing['verdict'] {
  if (!run.scenarioId) return null
  const judged = asPlanned(run.scenario, project.documents.scenario(run.scenarioId).scenario)
  if (termsTextOf(judged) === termsTextOf(run.scenario)) return null
  const { verdict } = standingOf(judged, project.runs.result(run.id))
  return verdict?.summary === run.standing?.verdict?.summary ? null : verdict
}

async function startRun(workspace: Workspace, run: NewRun): Promise<RunSummary> {
  const { project, solvers, queue } = workspace
  const { seconds } = await solvers.estimate(run.scenario)
  assertStillOpen(workspace, project)
  const id = project.runs.add(run)
  queue.add({
    id,
    kind: 'run',
    name: run.scenario.name,
    estimateSeconds: seconds,
    work: async (control) => {
      const performed = performRun(project, solvers, id, {
        ...control,
        onPreview: (slices) => workspace.emit({ type: 'preview', runId: id, slices })
      })
      workspace.changed('run')
      try {
        await performed
      } finally {
        workspace.changed('run')
        if (project.items.kindOf(id))
          workspace.emit({ type: 'runEnded', run: project.runs.summary(id) })
      }
    }
  })
  workspace.changed('run')
  return project.runs.summary(id)
}

export const runHandlers: Handlers<'run' | 'compare' | 'job'> = {
  'run.list': ({ project }, listing) => project.runs.list(listing),

  'run.get': ({ project }, { id }) => project.runs.get(id),

  'run.result': (workspace, { id }) => loadResult(workspace, id),

  'run.head': ({ project }, { id }) => project.frozen.head(project.runs.finished(id).id),

  'run.slice': ({ project }, { runId, index }) =>
    project.frozen.slice(project.runs.finished(runId).id, index),

  'run.start': (workspace, { scenarioId }) => {
    const { scenario } = workspace.project.documents.scenario(scenarioId)
    return startRun(workspace, { scenario, scenarioId })
  },

  'run.again': (workspace, { id }) => {
    const { scenario, scenarioId } = workspace.project.runs.get(id)
    return startRun(workspace, { scenario, scenarioId })
  },

  'run.checkConvergence': (workspace, { id }) => {
    const { runs, frozen } = workspace.project
    const { scenarioId } = runs.finished(id)
    return startRun(workspace, {
      scenario: refine(frozen.scenario(id), frozen.method(id)),
      scenarioId,
      refinesRunId: id
    })
  },

  'run.checkMethod': (workspace, { id }) => {
    const { runs, frozen } = workspace.project
    const { scenarioId } = runs.finished(id)
    return startRun(workspace, {
      scenario: withOtherMethod(frozen.scenario(id), frozen.method(id)),
      scenarioId,
      refinesRunId: id
    })
  },

  'run.restoreScenario': (workspace, { id }) => {
    const { runs, documents } = workspace.project
    return documents.scenario(
      addDocument(workspace, { kind: 'scenario', body: runs.get(id).scenario })
    )
  },

  'run.export': async (workspace, { id, format }) => ({
    name: fileNameFor(workspace.project.runs.summary(id).name, format),
    bytes: await downloadOf(await resultFile(workspace, id, format))
  }),

  'run.saveExport': (workspace, { id, format }) => {
    const { project } = workspace
    const { name } = project.runs.finished(id)
    return saveAs(workspace, name, format, () => {
      assertStillOpen(workspace, project)
      return resultFile(workspace, id, format)
    })
  },

  'compare.runs': ({ project }, { ids }) => {
    const runs = ids.map((id) => {
      const run = project.runs.get(project.runs.finished(id).id)
      return { ...run, standing: run.standing ?? standingOf(run.scenario, project.runs.result(id)) }
    })
    const presentVerdicts = runs.map((run) => presentVerdictOf(project, run))
    return { runs, presentVerdicts, inputs: differingInputs(runs.map((run) => run.scenario)) }
  },

  'job.list': ({ queue }) => queue.list(),

  'job.cancel': async ({ queue }, { id }) => {
    await queue.stop(id, 'cancelled')
    return null
  }
}
