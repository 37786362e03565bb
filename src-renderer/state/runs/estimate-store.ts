import { defineStore } from 'pinia'
import { computed, shallowRef, watch } from 'vue'
import type { Outcome, RunEstimate } from '../../../src-main/contract/contract'
import { useEditorStore } from '../editor/editor-store'
import { api } from '../host/api'
import { useScenarioStore } from '../scenarios/scenario-store'

const QUIET_MS = 350

/** What a run of the open scenario would take, or why it is beyond the limits. */
export const useEstimateStore = defineStore('estimate', () => {
  const editor = useEditorStore()
  const scenarios = useScenarioStore()
  const outcome = shallowRef<Outcome<RunEstimate>>()

  watch(
    [() => editor.settled, () => scenarios.openId],
    ([scenario, id], [, previousId], onCleanup) => {
      const runnable = id !== undefined && editor.objections.length === 0
      if (!runnable || id !== previousId) outcome.value = undefined
      if (!runnable) return
      let current = true
      const timer = setTimeout(async () => {
        const answer = await api.call('scenario.estimate', { scenario })
        if (current) outcome.value = answer
      }, QUIET_MS)
      onCleanup(() => {
        current = false
        clearTimeout(timer)
      })
    },
    { immediate: true }
  )

  return {
    estimate: computed(() => (outcome.value?.ok ? outcome.value.value : undefined)),
    refusal: computed(() =>
      outcome.value?.ok === false && outcome.value.error.code === 'refused'
        ? outcome.value.error.message
        : undefined
    )
  }
})
