/** The solver as a library. What is exported here keeps working in every later release. */
import type { ChannelResult } from './multipath/link'
import type { Estimate } from './problem/method'
import { solveChannel as solveChannelForHost } from './run/channels'
import { estimate as estimateOnThreads } from './run/estimate'
import type { Progress, RunResult } from './run/result'
import { solve as solveForHost } from './run/solve'
import type { Scenario } from './scenario/schema'

export type { DustCost, Link, Progress, RunResult, SliceResult, SolveReport } from './run/result'
export { channelFile } from './files/channel-file'
export type { ChannelLink, ChannelResult } from './multipath/link'
export type { Path } from './multipath/path'
export type { Estimate } from './problem/method'
export type { MarchReport, RayReport } from './problem/solution'
export type { Warning } from './scenario/warning'
export { parseScenario } from './checks/parse'
export { ScenarioError } from './scenario/error'
export type { Scenario, ScenarioInput } from './scenario/schema'

export interface SolveOptions {
  readonly onProgress?: (progress: Progress) => void
}

/** Runs a scenario on the calling thread, which it keeps busy until it is done. */
export function solve(scenario: Scenario, { onProgress }: SolveOptions = {}): Promise<RunResult> {
  return solveForHost(scenario, { onProgress })
}

/** Finds the channel at each point of the receivers, by rays. With `paths`, each link lists them. */
export function solveChannel(
  scenario: Scenario,
  { onProgress, paths }: SolveOptions & { readonly paths?: boolean } = {}
): Promise<ChannelResult> {
  return solveChannelForHost(scenario, { onProgress, paths })
}

/** The time and memory that `solve` would take here. Throws a `ScenarioError` for a job beyond the limits. */
export function estimate(scenario: Scenario): Estimate {
  const { reason: _, ...needs } = estimateOnThreads(scenario, 1)
  return needs
}
