import { defineStore } from 'pinia'
import { ref } from 'vue'

export const useWindowStore = defineStore('window', () => {
  /** The id of an entry of `WORKSPACES`. */
  const workspace = ref('scenario')
  /** The id of an entry of `DIALOGS`. */
  const dialog = ref<string>()

  return { workspace, dialog }
})
