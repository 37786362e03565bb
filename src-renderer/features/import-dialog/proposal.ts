import { onScopeDispose, watch, watchEffect } from 'vue'
import type { Applied } from '../../../src-solver/previews/previews'
import { ScenarioError } from '../../../src-solver/scenario/error'
import type { Scenario } from '../../../src-solver/scenario/schema'
import { useEditorStore } from '../../state/editor/editor-store'
import type { ObjectRef } from '../../state/editor/objects'
import { useScenarioStore } from '../../state/scenarios/scenario-store'
import { useNoticeStore } from '../../state/window/notice-store'
import { useWindowStore } from '../../state/window/window-store'
import { useImportStore } from './import-store'

/** What the dialog's button would do with the choices as they stand, or why it cannot. */
export interface Proposal {
  readonly notes?: readonly string[]
  readonly refusal?: string
  commit?(): unknown
}

export function attempt<Value>(work: () => Value): Value | string {
  try {
    return work()
  } catch (error) {
    if (error instanceof ScenarioError) return error.message
    throw error
  }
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

/** One step of the editor's history, with a notice that offers to take it back. */
export function commitEdit(scenario: Scenario, told: string, selection: ObjectRef[] = []): void {
  const editor = useEditorStore()
  const notices = useNoticeStore()
  useWindowStore().workspace = 'scenario'
  editor.apply({ scenario, selection })
  const edited = editor.settled
  notices.tell(told, { label: 'Undo', run: () => editor.settled === edited && editor.undo() })
  // After another edit, that Undo would take back the wrong thing.
  const notice = notices.notices[notices.notices.length - 1]
  watch(
    () => editor.settled,
    () => notices.dismiss(notice),
    { once: true }
  )
}

export function proposalOf(edit: Applied | string, commit: (next: Scenario) => unknown): Proposal {
  return typeof edit === 'string'
    ? { refusal: edit }
    : { notes: edit.notes, commit: () => commit(edit.scenario) }
}
