import { defineStore } from 'pinia'
import { ref, watch } from 'vue'
import type { ItemKind } from '../../../src-main/contract/contract'
import { useWindowStore } from '../../state/window/window-store'

/** What the table of the project's items is narrowed to. */
export const useBrowseStore = defineStore('browse', () => {
  const kind = ref<ItemKind>('scenario')
  const search = ref('')
  const inBin = ref(false)
  /** Only this scenario's runs are listed. Without it, the runs of all scenarios are. */
  const scenarioId = ref<string>()
  const offset = ref(0)

  function reset(): void {
    search.value = ''
    inBin.value = false
    scenarioId.value = undefined
  }

  function showRunsOf(id: string | undefined): void {
    reset()
    kind.value = 'run'
    scenarioId.value = id
    useWindowStore().workspace = 'browse'
  }

  watch([kind, search, inBin, scenarioId], () => (offset.value = 0), { flush: 'sync' })

  return { kind, search, inBin, scenarioId, offset, reset, showRunsOf }
})
