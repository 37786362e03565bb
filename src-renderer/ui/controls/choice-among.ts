import { computed, shallowRef, type WritableComputedRef } from 'vue'

/** Holds the user's choice as long as it is offered, and otherwise the first value that is. */
export function choiceAmong<Value>(offered: () => readonly Value[]): WritableComputedRef<Value> {
  const wanted = shallowRef<Value>()
  return computed({
    get: () => offered().find((value) => value === wanted.value) ?? offered()[0],
    set: (value) => (wanted.value = value)
  })
}
