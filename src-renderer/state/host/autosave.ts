import { shallowReactive } from 'vue'
import type { Failure, Outcome } from '../../../src-main/contract/contract'

const QUIET_MS = 400

export interface Autosave<Value> {
  /** What the project does not hold yet, by id. */
  readonly unsaved: ReadonlyMap<string, Value>
  /** Why the last try failed, by id. The value stays and is tried again with the next flush. */
  readonly failures: ReadonlyMap<string, Failure>
  queue(id: string, value: Value): void
  forget(id: string): void
  /** Settles when all that was queued has been tried. */
  flush(): Promise<void>
}

/** Saves after a pause in the editing, one request at a time so that none overtakes another. */
export function createAutosave<Value>(
  save: (id: string, value: Value) => Promise<Outcome<unknown>>
): Autosave<Value> {
  const unsaved = shallowReactive(new Map<string, Value>())
  const failures = shallowReactive(new Map<string, Failure>())
  let timer: ReturnType<typeof setTimeout> | undefined
  let saving = Promise.resolve()

  async function saveAll(): Promise<void> {
    for (const [id, value] of [...unsaved]) {
      const outcome = await save(id, value)
      if (outcome.ok) failures.delete(id)
      else failures.set(id, outcome.error)
      if (outcome.ok && unsaved.get(id) === value) unsaved.delete(id)
    }
  }

  function flush(): Promise<void> {
    clearTimeout(timer)
    return (saving = saving.then(saveAll))
  }

  function queue(id: string, value: Value): void {
    unsaved.set(id, value)
    clearTimeout(timer)
    timer = setTimeout(() => void flush(), QUIET_MS)
  }

  function forget(id: string): void {
    unsaved.delete(id)
    failures.delete(id)
  }

  return { unsaved, failures, queue, forget, flush }
}
