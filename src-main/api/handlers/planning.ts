import { asPlanned } from '../../../src-solver/planning/as-planned'
import { parseScenario } from '../../../src-solver/checks/parse'
import type { Scenario } from '../../../src-solver/scenario/schema'
import { fileNameFor } from '../../formats/file-name'
import type { Findings, Search } from '../../jobs/protocol'
import { searchSeconds } from '../../jobs/search-estimate'
import type { Project } from '../../store/project'
import { refused } from '../../contract/failure'
import { searchJobId } from '../../contract/records'
import type { Workspace } from '../../workspace/workspace'
import type { Handlers } from './handler'
import { assertStillOpen } from './runs'
import type { DustMargin } from '../../../src-solver/planning/dust-margin'
import { byMethod } from '../../../src-solver/run/method-text'

const TITLES = { dustMargin: 'Dust margin', placement: 'Placement', hallFit: 'Hall fit' }

function judged(project: Project, request: { runId: string; scenario: unknown }): Scenario {
  const solved = project.frozen.scenario(project.runs.finished(request.runId).id)
  const edited = parseScenario(request.scenario)
  // A survey does not change the field, so surveys imported after the run are compared with it too.
  return { ...asPlanned(solved, edited), surveys: edited.surveys }
}

/** A margin takes several runs, so a check of a run has that run's until it has its own. */
function marginOf(
  { runs, items, dustMargins }: Project,
  runId: string,
  scenario: Scenario
): DustMargin | null {
  const own = dustMargins.get(runId, scenario)
  const { refinesRunId } = runs.summary(runId)
  if (own || !refinesRunId || !items.kindOf(refinesRunId)) return own
  const margin = dustMargins.get(refinesRunId, scenario)
  const { quality, method } = runs.summary(refinesRunId)
  return (
    margin &&
    method && {
      ...margin,
      summary: `${margin.summary} This was found ${byMethod(method)} at ${quality} quality.`
    }
  )
}

async function startSearch<S extends Search>(
  workspace: Workspace,
  job: { readonly itemId: string; readonly scenario: Scenario; readonly search: S },
  onFound: (finding: Findings[S['kind']]) => void
): Promise<null> {
  const { project, solvers, queue } = workspace
  const { itemId, scenario, search } = job
  const estimateSeconds = await searchSeconds(solvers, scenario, search)
  assertStillOpen(workspace, project)
  const id = searchJobId(search.kind, itemId)
  if (queue.has(id)) throw refused('This search is under way already.')
  queue.add({
    id,
    kind: search.kind,
    name: `${TITLES[search.kind]} of ${scenario.name}`,
    estimateSeconds,
    work: async (control) => {
      try {
        onFound(await solvers.search(scenario, search, control))
      } catch (error) {
        if (!control.signal.aborted) throw error
      }
    }
  })
  return null
}

export const planningHandlers: Handlers<'planning'> = {
  'planning.dustMargin': ({ project }, request) =>
    marginOf(project, request.runId, judged(project, request)),

  'planning.findDustMargin': (workspace, request) => {
    const { project } = workspace
    if (project.db.readonly)
      throw refused('The project is read-only, so it could not keep the margin. Save a copy.')
    const { runId, upToMgM3 } = request
    const scenario = judged(project, request)
    const search = { kind: 'dustMargin', upToMgM3 } as const
    return startSearch(workspace, { itemId: runId, scenario, search }, (margin) => {
      if (!project.items.kindOf(runId)) return
      project.dustMargins.set(runId, scenario, margin)
      workspace.emit({ type: 'dustMarginFound', runId })
    })
  },

  'planning.findPlacement': (workspace, { scenarioId, solveAll }) => {
    const scenario = parseScenario(workspace.project.documents.scenario(scenarioId).scenario)
    const search = { kind: 'placement', solveAll } as const
    return startSearch(workspace, { itemId: scenarioId, scenario, search }, (placement) =>
      workspace.emit({ type: 'placementFound', scenarioId, placement })
    )
  },

  'planning.fitHall': (workspace, { scenarioId, surveys }) => {
    const scenario = parseScenario(workspace.project.documents.scenario(scenarioId).scenario)
    const search = { kind: 'hallFit', surveys } as const
    return startSearch(workspace, { itemId: scenarioId, scenario, search }, (fit) =>
      workspace.emit({ type: 'hallFitted', scenarioId, fit })
    )
  },

  'planning.report': async ({ project, printPdf }, request) => {
    const { runId, format, customer, author } = request
    if (format === 'pdf' && !printPdf)
      throw refused('In a browser, save the report as HTML, open it, and print it to a PDF.')
    const scenario = judged(project, request)
    const { scenarioId, convergence, createdAt } = project.runs.summary(runId)
    const name = scenarioId ? project.documents.scenario(scenarioId).name : scenario.name
    const study = {
      scenario: { ...scenario, name },
      result: project.runs.result(runId),
      solvedAt: new Date(createdAt),
      margin: marginOf(project, runId, scenario),
      picture: scenarioId ? project.floorPictures.get(scenarioId) : null,
      convergence,
      customer,
      author
    }
    const page = (await import('../../report/report')).reportHtml(study)
    const bytes = printPdf && format === 'pdf' ? await printPdf(page) : Buffer.from(page)
    return { name: fileNameFor(name, format), bytes }
  }
}
