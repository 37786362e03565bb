import { defineStore } from 'pinia'
import { computed, ref, shallowRef, watch } from 'vue'
import type { Scenario } from '../../../src-solver/scenario/schema'
import { useTypingStore } from '../../ui/forms/typing-store'
import { useNoticeStore } from '../window/notice-store'
import { objectionsTo } from './checking'
import { copyObjects, duplicateObjects, pasteObjects, type Copied } from './copies'
import { removeObjects, type Edit } from './edits'
import { historyOf, recorded, redone, undone, type History } from './history'
import { newScenario } from './new-objects'
import { inPlainWords } from './objections'
import { indicesOf, objectsOf, type ObjectRef } from './objects'
import { withReferencesKept } from './references'

/** The open scenario. It is never changed in place: each edit makes a new one that shares the rest. */
export const useEditorStore = defineStore('editor', () => {
  const history = shallowRef(historyOf<Edit>({ scenario: newScenario('Untitled'), selection: [] }))
  /**
   * The edit that the drag under way would make. It is drawn, but not checked, saved or recorded.
   */
  const dragged = shallowRef<Edit>()
  /** The id of the inspector's open tab. */
  const tab = ref('hall')

  /** What was copied. It outlasts the scenario that it came from. */
  const copied = shallowRef<Copied>()

  const settled = computed(() => history.value.present.scenario)
  const edit = computed(() => dragged.value ?? history.value.present)
  const scenario = computed(() => edit.value.scenario)
  const selection = computed(() => edit.value.selection)
  const objections = computed(() =>
    objectionsTo(settled.value).map(({ path, message }) => ({
      path,
      message: inPlainWords(message)
    }))
  )
  const canUndo = computed(() => history.value.past.length > 0)
  const canRedo = computed(() => history.value.future.length > 0)

  function resume(next: History<Edit>): void {
    history.value = next
    dragged.value = undefined
    const kinds = next.present.selection.map((ref) => ref.kind)
    if (kinds.length > 0 && !kinds.some((kind) => kind === tab.value))
      tab.value = kinds.find((kind) => kind !== 'clutter') ?? 'hall'
  }

  /** Records the edit as a step to undo, unless only the selection has changed. */
  function apply(next: Edit, mergeKey?: string): void {
    resume(
      next.scenario === settled.value
        ? { ...history.value, present: next, mergeKey: undefined }
        : recorded(
            history.value,
            { ...next, scenario: withReferencesKept(settled.value, next.scenario) },
            mergeKey
          )
    )
  }

  /** The selection stays, but not in a list that has shrunk, where its indices would mean other things. */
  function change(next: Scenario, mergeKey?: string): void {
    const holds = ({ kind }: ObjectRef): boolean =>
      objectsOf(next, kind).length >= objectsOf(scenario.value, kind).length
    const kept = selection.value.every(holds) ? selection.value : selection.value.filter(holds)
    apply({ scenario: next, selection: kept }, mergeKey)
  }

  function select(refs: readonly ObjectRef[]): void {
    apply({ scenario: settled.value, selection: refs })
  }

  /** Opens a tab of the inspector with nothing selected. */
  function inspect(id: string): void {
    select([])
    tab.value = id
  }

  function duplicateSelection(): void {
    apply(duplicateObjects(settled.value, selection.value))
  }

  function copySelection(): void {
    copied.value = copyObjects(settled.value, selection.value)
  }

  function paste(): void {
    if (copied.value) apply(pasteObjects(settled.value, copied.value))
  }

  function deleteSelection(): void {
    let doomed = selection.value
    if (indicesOf(doomed, 'transmitters').size === settled.value.transmitters.length) {
      doomed = doomed.filter(({ kind, index }) => kind !== 'transmitters' || index > 0)
      useNoticeStore().tell('A scenario needs one transmitter, so the last one stays.')
    }
    if (doomed.length > 0) apply({ scenario: removeObjects(settled.value, doomed), selection: [] })
  }

  // The keystrokes of one entry are one step, and the next entry in the same field is another.
  const typing = useTypingStore()
  watch(
    () => typing.entry,
    () => (history.value = { ...history.value, mergeKey: undefined }),
    { flush: 'sync' }
  )

  return {
    history,
    dragged,
    tab,
    copied,
    settled,
    edit,
    scenario,
    selection,
    objections,
    canUndo,
    canRedo,
    resume,
    apply,
    change,
    select,
    inspect,
    duplicateSelection,
    copySelection,
    paste,
    deleteSelection,
    undo: (): void => resume(undone(history.value)),
    redo: (): void => resume(redone(history.value))
  }
})
