import { contentFaults, dustProfileFaults } from './content-faults'
import { layoutFaults } from './layout-faults'
import { planningFaults } from './planning-faults'
import { type Fault, isRecord, type Objection, problemsOf, ScenarioError } from '../scenario/error'
import {
  type DustProfile,
  dustProfileSchema,
  type Scenario,
  SCENARIO_VERSION,
  scenarioSchema
} from '../scenario/schema'
import { shapeFaults } from './shape-faults'

/** `$schema` is for the author's editor, and no part of the scenario. */
function withoutSchemaKey(input: unknown): unknown {
  if (!isRecord(input)) return input
  return Object.fromEntries(Object.entries(input).filter(([key]) => key !== '$schema'))
}

/** What is wrong with a scenario that fits the schema. */
export const conflictsIn = (scenario: Scenario): Fault[] => [
  ...contentFaults(scenario),
  ...layoutFaults(scenario),
  ...planningFaults(scenario)
]

function examine(input: unknown): { scenario?: Scenario; faults: Fault[] } {
  // A newer version is refused before the other checks, whose complaints about unknown keys would
  // hide the cause.
  if (
    isRecord(input) &&
    Number.isInteger(input.version) &&
    Number(input.version) > SCENARIO_VERSION
  ) {
    const says = `is ${input.version}, so this file is from a newer Dustwave. This one reads version ${SCENARIO_VERSION}: update it to open the file.`
    return { faults: [{ path: ['version'], says }] }
  }
  const content = withoutSchemaKey(input)
  const { data: scenario } = scenarioSchema.safeParse(content)
  if (!scenario) return { faults: shapeFaults(scenarioSchema, content) }
  return { scenario, faults: conflictsIn(scenario) }
}

/** What `parseScenario` would refuse; empty for a valid scenario. */
export function checkScenario(input: unknown): Objection[] {
  return problemsOf(input, examine(input).faults)
}

/** Checks a scenario and fills in its defaults. Throws `ScenarioError`. */
export function parseScenario(input: unknown): Scenario {
  const { scenario, faults } = examine(input)
  if (!scenario || faults.length > 0) throw new ScenarioError(problemsOf(input, faults))
  return scenario
}

export function parseDustProfile(input: unknown): DustProfile {
  const { data: profile } = dustProfileSchema.safeParse(input)
  const faults = profile ? dustProfileFaults(profile) : shapeFaults(dustProfileSchema, input)
  if (!profile || faults.length > 0) throw new ScenarioError(problemsOf(input, faults))
  return profile
}
