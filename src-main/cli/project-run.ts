import { HostError } from '../contract/failure'
import { performRun } from '../jobs/run'
import { Project } from '../store/project'
import { findItem, shortId, withProject } from './project'
import { runScenario, type RunOptions } from './run'
import { withSolvers } from './launcher'
import { interruption, tell } from './terminal'

export function runInProject(path: string, reference: string, options: RunOptions): Promise<void> {
  return withProject(Project.open(path), (project) => {
    const scenarioId = findItem(project, reference, ['scenario']).id
    const given = project.documents.scenario(scenarioId).scenario
    const signal = interruption()
    let previousId: string | undefined
    return withSolvers(options.threads, (solvers) =>
      runScenario(solvers, given, path, options, async (scenario, onProgress) => {
        const id = project.runs.add({ scenario, scenarioId, refinesRunId: previousId })
        previousId = id
        await performRun(project, solvers, id, { signal, onProgress })
        const { status, error } = project.runs.summary(id)
        if (status !== 'done') throw new HostError('internal', error ?? 'The run was interrupted.')
        tell(`Kept as run ${shortId(id)}.`)
        return project.runs.result(id)
      })
    )
  })
}
