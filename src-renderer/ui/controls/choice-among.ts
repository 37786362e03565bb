import { computed, shallowRef, type WritableComputedRef } from 'vue'

/** The user's choice while it is on offer, and else the first thing that is. */
export function choiceAmong<Value>(offered: () => readonly Value[]): WritableComputedRef<Value> {
  const wanted = shallowRef<Value>()
  return computed({
    get: () => offered().find((value) => value === wanted.value) ?? offered()[0],
    set: (value) => (wanted.value = value)
  })
}
