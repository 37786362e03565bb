import { compareConvergence, refine } from '../../src-solver/run/convergence'
import { byMethod } from '../../src-solver/run/method-text'
import type { RunResult } from '../../src-solver/run/result'
import type { Scenario, SolverSettings } from '../../src-solver/scenario/schema'
import { counted } from '../../src-solver/scenario/wording'
import type { JobControl } from '../jobs/queue'
import type { Solvers } from '../jobs/solvers'
import { readScenarioFile } from './files'
import { OutputFile } from './output-file'
import { gridReport, resultJson, resultText } from './result-output'
import { duration, endProgress, print, printJson, progressLine, tell } from './terminal'

export type SolverFlags = Partial<Pick<SolverSettings, 'method' | 'quality' | 'engine'>>

export interface RunOptions extends SolverFlags {
  readonly json?: boolean
  readonly threads?: number
  readonly estimate?: boolean
  readonly checkConvergence?: boolean
  readonly out?: string
  readonly project?: string
  readonly encoding?: string
}

/** This is called for the scenario and then, in a convergence check, for its finer version. */
type Solve = (scenario: Scenario, onProgress: JobControl['onProgress']) => Promise<RunResult>

/** The scenario with the solver's settings that flags have replaced. */
export function withSolverFlags(scenario: Scenario, flags: SolverFlags): Scenario {
  const { solver } = scenario
  const { method, quality = solver.quality, engine = solver.engine } = flags
  return { ...scenario, solver: { ...solver, ...(method && { method }), quality, engine } }
}

/** `path` is the file that the scenario came from. */
export async function runScenario(
  solvers: Solvers,
  given: Scenario,
  path: string,
  options: RunOptions,
  solve: Solve
): Promise<void> {
  const scenario = withSolverFlags(given, options)
  const out = OutputFile.of(options.out, ['csv', 'npz'], { reads: path })

  if (options.estimate) {
    const { reason, ...estimate } = await solvers.estimate(scenario)
    if (options.json) return printJson({ version: 1, ...estimate })
    const megabytes = Math.ceil(estimate.memoryBytes / 1e6)
    const threads = counted(estimate.threads, 'thread')
    return print(
      `About ${duration(estimate.seconds)} and ${megabytes} MB on ${threads}, ${byMethod(estimate.method)}${reason ? `, because ${reason}` : ''}.`
    )
  }
  // A run that is kept, or followed by another, must not fail on a limit half way. Any other is planned only once.
  const estimate =
    options.checkConvergence || options.project ? await solvers.estimate(scenario) : undefined
  const finer = options.checkConvergence && estimate && refine(scenario, estimate.method)
  const finerSeconds = finer ? (await solvers.estimate(finer)).seconds : undefined

  const result = await solve(scenario, progressLine(estimate?.seconds))
  const convergence = finer
    ? compareConvergence(result, await solve(finer, progressLine(finerSeconds)))
    : undefined
  endProgress()

  if (options.json) {
    tell(gridReport(result))
    printJson(resultJson(result, convergence))
  } else {
    print(resultText(scenario.name, result, convergence))
  }
  await out?.writeResult(scenario, result)
}

export async function runFile(solvers: Solvers, path: string, options: RunOptions): Promise<void> {
  const given = await readScenarioFile(path, options.encoding)
  await runScenario(solvers, given, path, options, (scenario, onProgress) =>
    solvers.solve(scenario, { onProgress })
  )
}
