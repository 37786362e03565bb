import { onScopeDispose, watchEffect } from 'vue'
import type { Applied } from '../../../src-solver/previews/previews'
import type { Scenario } from '../../../src-solver/scenario/schema'
import { attempt } from '../../state/editor/attempt'
import { useEditorStore } from '../../state/editor/editor-store'
import { useScenarioStore } from '../../state/scenarios/scenario-store'
import { useImportStore } from './import-store'

/** What the dialog's button would do with the choices as they stand, or why it cannot. */
export interface Proposal {
  readonly notes?: readonly string[]
  readonly refusal?: string
  commit?(): unknown
}

export function useProposal(propose: () => Proposal): void {
  const imports = useImportStore()
  let own: Proposal | undefined
  watchEffect(() => (imports.proposal = own = propose()))
  onScopeDispose(() => imports.proposal === own && (imports.proposal = undefined))
}

/** An edit of the open scenario, or why there can be none. */
export function editOf<Result extends Applied>(
  apply: (scenario: Scenario) => Result
): Result | string {
  return useScenarioStore().openId
    ? attempt(() => apply(useEditorStore().settled))
    : 'No scenario is open. Open or start one, and import the file again.'
}

export function proposalOf(edit: Applied | string, commit: (next: Scenario) => unknown): Proposal {
  return typeof edit === 'string'
    ? { refusal: edit }
    : { notes: edit.notes, commit: () => commit(edit.scenario) }
}
