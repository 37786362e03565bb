import { defineStore } from 'pinia'
import { computed, reactive } from 'vue'

/** The fields whose text was refused: what they show is not what a run would use. */
export const useTypingStore = defineStore('typing', () => {
  const refused = reactive(new Set<symbol>())

  function mark(field: symbol, isRefused: boolean): void {
    if (isRefused) refused.add(field)
    else refused.delete(field)
  }

  return { hasRefusedText: computed(() => refused.size > 0), mark }
})
