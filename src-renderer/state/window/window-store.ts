import { defineStore } from 'pinia'
import { ref } from 'vue'

export const useWindowStore = defineStore('window', () => {
  /** The id of the workspace on show. The window decides which component each id stands for. */
  const workspace = ref('scenario')
  /** The id of the open dialog, if there is one. */
  const dialog = ref<string>()

  return { workspace, dialog }
})
