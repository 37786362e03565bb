import { defineStore } from 'pinia'
import { computed, reactive } from 'vue'

/**
 * Tracks the fields whose text was refused, since they do not show the value that a run would use.
 */
export const useTypingStore = defineStore('typing', () => {
  const refused = reactive(new Set<symbol>())

  function mark(field: symbol, isRefused: boolean): void {
    if (isRefused) refused.add(field)
    else refused.delete(field)
  }

  return { hasRefusedText: computed(() => refused.size > 0), mark }
})
