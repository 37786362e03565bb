import type { SolveOptions } from '../run/options'
import type { Progress, RunResult } from '../run/result'
import { frequenciesOf } from '../scenario/frequencies'
import type { Scenario } from '../scenario/schema'
import { needsFloorMap, requirementOf } from './places'
import { floorSliceNameOf, plannedFrequencyGHzOf } from './servers'

/** A function that runs the solver. The host has already chosen its threads. */
export type Solve = (scenario: Scenario, options: SolveOptions) => Promise<RunResult>

export interface SearchOptions {
  readonly onProgress?: (progress: Progress) => void
}

/** The scenario cut down to what its requirement looks at, for solving many times over. */
export function trialOf(scenario: Scenario): Scenario {
  const requirement = requirementOf(scenario)
  const frequencyGHz = plannedFrequencyGHzOf(scenario)
  const floorMap = needsFloorMap(requirement) ? floorSliceNameOf(scenario) : undefined
  return {
    ...scenario,
    frequenciesGHz: [frequencyGHz],
    transmitters: scenario.transmitters
      .filter((transmitter) => frequenciesOf(scenario, transmitter).includes(frequencyGHz))
      .map((transmitter) => ({ ...transmitter, frequenciesGHz: undefined })),
    receivers: scenario.receivers.filter(({ name }) => requirement.receivers?.includes(name)),
    slices: scenario.slices.filter(({ name }) => name === floorMap),
    planning: {
      linkBudget: scenario.planning?.linkBudget,
      requirement: { ...requirement, slice: floorMap }
    }
  }
}

/**
 * The share done of a search whose length is known only roughly: even up to the expected count of
 * solves, and ever slower after it.
 */
export function fractionAfter(solves: number, expected: number): number {
  return solves <= expected ? (0.8 * solves) / expected : 1 - (0.2 * expected) / solves
}
