import { shallowRef, watch, type ShallowRef, type WatchSource } from 'vue'

/**
 * What `fetch` gave last, asked for anew when a source changes. One request is under way at a
 * time, so a burst of changes costs two and no answer overtakes another.
 */
export function useFetched<Value>(
  sources: WatchSource[],
  fetch: () => Promise<Value | undefined>
): ShallowRef<Value | undefined> {
  const value = shallowRef<Value>()
  let wanted = false
  let busy = false

  async function update(): Promise<void> {
    wanted = true
    if (busy) return
    busy = true
    try {
      while (wanted) {
        wanted = false
        value.value = await fetch()
      }
    } finally {
      busy = false
    }
  }

  watch(sources, update, { immediate: true })
  return value
}
