import { z } from 'zod'
import type { ScenarioRecord } from '../../../src-main/contract/contract'
import { scenarioSchema, type Scenario } from '../../../src-solver/scenario/schema'

// A project takes only scenarios that can run. One with objections, or that the disk refused,
// waits here in the window's own storage, so that closing the window does not lose the edits.

const draftSchema = z.object({ editedAt: z.string(), scenario: scenarioSchema })
const keyOf = (id: string): string => `dustwave.draft.${id}`

export function keepDraft(id: string, scenario: Scenario): void {
  try {
    localStorage.setItem(
      keyOf(id),
      JSON.stringify({ editedAt: new Date().toISOString(), scenario })
    )
  } catch {
    // The storage is full. The header goes on saying that the scenario is not saved.
  }
}

export function dropDraft(id: string): void {
  localStorage.removeItem(keyOf(id))
}

/** Returns the draft of a scenario, unless the project has saved that scenario since. */
export function draftOf({ id, updatedAt }: ScenarioRecord): Scenario | undefined {
  const draft = draftSchema.safeParse(JSON.parse(localStorage.getItem(keyOf(id)) ?? 'null')).data
  return draft && draft.editedAt >= updatedAt ? draft.scenario : undefined
}
