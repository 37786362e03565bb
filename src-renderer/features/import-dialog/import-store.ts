import { defineStore } from 'pinia'
import { ref, shallowRef, watch } from 'vue'
import { readFile } from '../../../src-main/contract/client'
import type { FileData } from '../../../src-main/contract/contract'
import {
  isPatternJson,
  JSON_SIGN_WITHIN,
  MAX_IMPORT_BYTES
} from '../../../src-solver/previews/options'
import { type ReadOptions } from '../../../src-solver/previews/options-schema'
import type { Reading } from '../../../src-solver/previews/previews'
import { api } from '../../state/host/api'
import { turns } from '../../state/host/turns'
import { useItemStore } from '../../state/project/item-store'
import { useWindowStore } from '../../state/window/window-store'
import type { Proposal } from './proposal'

/** These files are not imported here. Each pattern comes with a message that says where to go. */
const ELSEWHERE: readonly (readonly [RegExp, string])[] = [
  [/\.dustwave$/i, 'This is a project. Open it from the project menu.'],
  [/\.(png|jpe?g|webp)$/i, 'This is a picture. To trace it, choose it under Hall, Floor picture.']
]

/** Whether a file is a scenario or a dust profile, which needs no preview. */
async function isDocument(file: File): Promise<boolean> {
  if (!/\.json$/i.test(file.name)) return false
  // A file that cannot be read is left to the dialog, which says so.
  const start = await file
    .slice(0, JSON_SIGN_WITHIN)
    .text()
    .catch(() => undefined)
  return start !== undefined && !isPatternJson(start)
}

/** Files are imported one at a time. Nothing changes until the user commits a proposal. */
export const useImportStore = defineStore('imports', () => {
  const appWindow = useWindowStore()
  /** The files that wait to be imported. The dialog shows the first. */
  const files = shallowRef<readonly File[]>([])
  const options = shallowRef<ReadOptions>({})
  const reading = shallowRef<Reading>()
  const failure = ref<string>()
  const busy = ref(false)
  const proposal = shallowRef<Proposal>()
  const readTurn = turns()
  let content: FileData | undefined

  async function readingOf(file: File): Promise<Reading | string> {
    const advice = ELSEWHERE.find(([pattern]) => pattern.test(file.name))
    if (advice) return advice[1]
    if (file.size > MAX_IMPORT_BYTES)
      return `The file is larger than the ${MAX_IMPORT_BYTES / 2 ** 20} MB that an import may have.`
    const data = content ?? (await readFile(file).catch(() => undefined))
    if (!data) return 'It cannot be read. It may be a folder, or have been moved.'
    if (file === files.value[0]) content = data
    const outcome = await api.call('import.read', { file: data, options: options.value })
    return outcome.ok ? outcome.value : outcome.error.message
  }

  async function read(next: ReadOptions): Promise<void> {
    const isLast = readTurn()
    const file = files.value.at(0)
    options.value = next
    busy.value = !!file
    if (!file) return
    const answer = await readingOf(file)
    if (!isLast()) return
    busy.value = false
    failure.value = typeof answer === 'string' ? answer : undefined
    // The table stays, so that the option that led to a refusal can be taken back.
    if (typeof answer !== 'string') reading.value = answer
  }

  function show(queue: readonly File[]): void {
    files.value = queue
    content = reading.value = failure.value = undefined
    void read({})
  }

  async function take(given: readonly File[]): Promise<void> {
    if (given.length === 0) return
    const previewed: File[] = []
    for (const file of given) {
      if (await isDocument(file)) await useItemStore().importJson(file)
      else previewed.push(file)
    }
    const queue = [...files.value, ...previewed]
    const isStuck = failure.value !== undefined && queue.length > files.value.length
    if (files.value.length === 0 || isStuck) show(queue.slice(isStuck ? 1 : 0))
    else files.value = queue
    appWindow.dialog = queue.length > 0 ? 'import' : undefined
  }

  function next(): void {
    show(files.value.slice(1))
    if (files.value.length === 0) appWindow.dialog = undefined
  }

  async function commit(): Promise<void> {
    if (busy.value || !proposal.value?.commit) return
    busy.value = true
    try {
      await proposal.value.commit()
    } finally {
      next()
    }
  }

  watch(
    () => appWindow.dialog,
    (dialog) => dialog !== 'import' && show([])
  )

  return { files, options, reading, failure, busy, proposal, take, read, next, commit }
})
