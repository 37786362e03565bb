import { defineStore } from 'pinia'
import { computed, shallowReactive } from 'vue'
import { useEditorStore } from '../editor/editor-store'
import { groupOf, objectAt } from '../editor/objects'
import { useScenarioStore } from '../scenarios/scenario-store'

type State = 'hidden' | 'locked'

const NO_GROUPS: ReadonlySet<string> = new Set()

/** Which groups of obstacles are hidden or locked. That is no part of a scenario, and changes no result. */
export const useGroupStore = defineStore('groups', () => {
  const editor = useEditorStore()
  const scenarios = useScenarioStore()
  const groups = shallowReactive(new Map<string, ReadonlySet<string>>())

  const keyOf = (state: State): string => `${state} ${scenarios.openId}`
  const hidden = computed(() => groups.get(keyOf('hidden')) ?? NO_GROUPS)
  const locked = computed(() => groups.get(keyOf('locked')) ?? NO_GROUPS)
  /** The groups whose members cannot be selected. */
  const barred = computed((): ReadonlySet<string> => new Set([...hidden.value, ...locked.value]))

  function toggle(state: State, group: string): void {
    const next = new Set(groups.get(keyOf(state)))
    if (!next.delete(group)) next.add(group)
    groups.set(keyOf(state), next)
    editor.select(
      editor.selection.filter((ref) => groupOf(objectAt(editor.settled, ref)) !== group)
    )
  }

  return { hidden, locked, barred, toggle }
})
