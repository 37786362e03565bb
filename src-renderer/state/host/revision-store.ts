import { defineStore } from 'pinia'
import { reactive } from 'vue'
import type { ItemKind } from '../../../src-main/contract/contract'

/** For each kind of item, a number that grows when the project's items of that kind change. */
export const useRevisionStore = defineStore('revisions', () => {
  const of = reactive<Record<ItemKind, number>>({ scenario: 0, dustProfile: 0, run: 0, sweep: 0 })

  function raise(kinds: readonly ItemKind[]): void {
    for (const kind of kinds) of[kind]++
  }

  return { of, raise }
})
