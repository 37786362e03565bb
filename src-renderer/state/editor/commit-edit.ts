import { watch } from 'vue'
import type { Scenario } from '../../../src-solver/scenario/schema'
import { useNoticeStore } from '../window/notice-store'
import { useWindowStore } from '../window/window-store'
import { useEditorStore } from './editor-store'
import type { ObjectRef } from './objects'

/** Applies the edit as one step of the history, and shows a notice that offers to undo it. */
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
