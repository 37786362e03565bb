import { checkedNeedsOf } from '../../src-solver/planning/places'
import type { Scenario } from '../../src-solver/scenario/schema'
import { writeDocument } from '../formats/document'
import type { Solvers } from '../jobs/solvers'
import { readScenarioFile } from './files'
import { OutputFile } from './output-file'
import { coverageJson, coverageText, placementJson, placementText } from './planning-output'
import type { SolverFlags } from './run'
import { withSolverFlags } from './run'
import { withSolvers } from './launcher'
import { messagesOf, print, printJson, tell, warningLines } from './terminal'
import { radioWarnings } from '../../src-solver/radio/warnings'
import { search, solve } from './with-progress'

export interface PlanningOptions extends SolverFlags {
  readonly json?: boolean
  readonly threads?: number
  readonly encoding?: string
}

function withScenario(
  path: string,
  options: PlanningOptions,
  work: (scenario: Scenario, solvers: Solvers) => Promise<void>
): Promise<void> {
  return withSolvers(options.threads, async (solvers) => {
    const body = await readScenarioFile(path, options.encoding)
    await work(withSolverFlags(body, options), solvers)
  })
}

export function coverage(path: string, options: PlanningOptions): Promise<void> {
  return withScenario(path, options, async (scenario, solvers) => {
    const result = await solve(scenario, solvers)
    if (options.json) printJson(coverageJson(scenario, result))
    else print(coverageText(scenario, result))
  })
}

export function dustMargin(
  path: string,
  options: PlanningOptions & { readonly upTo?: number }
): Promise<void> {
  return withScenario(path, options, async (scenario, solvers) => {
    const margin = await search(scenario, solvers, { kind: 'dustMargin', upToMgM3: options.upTo })
    const warnings = radioWarnings(scenario)
    if (options.json) printJson({ version: 1, ...margin, warnings: messagesOf(warnings) })
    else print([margin.summary, warningLines(warnings)])
  })
}

export function place(
  path: string,
  options: PlanningOptions & { readonly solveAll?: boolean; readonly out?: string }
): Promise<void> {
  const { solveAll } = options
  const out = OutputFile.of(options.out, ['json'], { edits: path })
  return withScenario(path, options, async (scenario, solvers) => {
    const placement = await search(scenario, solvers, { kind: 'placement', solveAll })
    if (options.json) printJson(placementJson(placement))
    else print(placementText(placement))
    if (!out) return
    if (placement.found) await out.write(writeDocument(placement.scenario))
    else tell(`"${out.path}" was not written, since no set meets the requirement.`)
  })
}

export interface ReportOptions extends PlanningOptions {
  readonly out: string
  readonly dustMargin?: boolean
  readonly customer?: string
  readonly author?: string
}

export function report(path: string, options: ReportOptions): Promise<void> {
  const { customer, author } = options
  const out = new OutputFile(options.out, ['html'], { reads: path })
  return withScenario(path, options, async (scenario, solvers) => {
    if (options.dustMargin) checkedNeedsOf(scenario)
    const result = await solve(scenario, solvers)
    const margin = options.dustMargin
      ? await search(scenario, solvers, { kind: 'dustMargin' })
      : null
    const { reportHtml } = await import('../report/report')
    const study = { scenario, result, margin, customer, author, solvedAt: new Date() }
    await out.write(reportHtml(study))
    if (options.json) printJson({ ...coverageJson(scenario, result), dustMargin: margin })
    else tell(`Wrote "${out.path}".`)
  })
}
