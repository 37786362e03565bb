import type { RunResult } from '../../src-solver/run/result'
import type { Scenario } from '../../src-solver/scenario/schema'
import type { Findings, Search } from '../jobs/protocol'
import { searchSeconds } from '../jobs/search-estimate'
import type { Solvers } from '../jobs/solvers'
import { endProgress, progressLine } from './terminal'

export function solve(scenario: Scenario, solvers: Solvers): Promise<RunResult> {
  return solvers.solve(scenario, { onProgress: progressLine() }).finally(endProgress)
}

export async function search<S extends Search>(
  scenario: Scenario,
  solvers: Solvers,
  wanted: S
): Promise<Findings[S['kind']]> {
  const onProgress = progressLine(await searchSeconds(solvers, scenario, wanted))
  return solvers.search(scenario, wanted, { onProgress }).finally(endProgress)
}
