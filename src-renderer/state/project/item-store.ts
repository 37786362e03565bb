import { defineStore } from 'pinia'
import { shallowRef } from 'vue'
import { readFile } from '../../../src-main/contract/client'
import type { Item, ItemKind } from '../../../src-main/contract/contract'
import { useEditorStore } from '../editor/editor-store'
import { api } from '../host/api'
import { chooseFiles } from '../host/choose-files'
import { download } from '../host/download'
import { request } from '../host/request'
import { useCompareStore } from '../runs/compare-store'
import { useScenarioStore } from '../scenarios/scenario-store'
import { useNoticeStore } from '../window/notice-store'
import { useWindowStore } from '../window/window-store'
import { useDustStore } from './dust-store'
import { useProjectStore } from './project-store'

const LARGEST_JSON_BYTES = 32 * 2 ** 20

export type DocumentKind = 'scenario' | 'dustProfile'

export interface Subject {
  readonly kind: ItemKind
  readonly item: Item
}

/** What can be done to anything that a project holds. The host's events bring the lists up to date. */
export const useItemStore = defineStore('items', () => {
  const project = useProjectStore()
  const scenarios = useScenarioStore()
  const dust = useDustStore()
  const notices = useNoticeStore()
  /** What the open dialog is about. */
  const subject = shallowRef<Subject>()

  function ask(dialog: 'itemDetails' | 'copyToProject', kind: ItemKind, item: Item): void {
    subject.value = { kind, item }
    useWindowStore().dialog = dialog
  }

  /** Returns the reason if it is refused. */
  async function label(
    { kind, item: { id } }: Subject,
    labels: Pick<Item, 'name' | 'tags' | 'notes'>
  ): Promise<string | undefined> {
    const editor = useEditorStore()
    if (id === scenarios.openId && labels.name !== editor.settled.name)
      editor.change({ ...editor.settled, name: labels.name })
    await project.flush()
    const outcome = await api.call('item.update', { kind, id, ...labels })
    return outcome.ok ? undefined : outcome.error.message
  }

  async function show(kind: DocumentKind, id: string): Promise<void> {
    await (kind === 'scenario' ? scenarios : dust).refresh()
    await (kind === 'scenario' ? scenarios : dust).open(id)
  }

  async function duplicate(kind: DocumentKind, id: string): Promise<void> {
    await project.flush()
    const copy = await request('item.duplicate', { kind, id })
    if (copy && useWindowStore().workspace !== 'browse') await show(kind, copy.id)
  }

  async function undelete(kind: ItemKind, id: string): Promise<void> {
    await request('item.undelete', { kind, id })
  }

  async function remove(kind: ItemKind, { id, name }: Item): Promise<void> {
    await project.flush()
    const wasShown = id === scenarios.openId && useWindowStore().workspace === 'scenario'
    if ((await request('item.delete', { kind, id })) === undefined) return
    useCompareStore().drop(id)
    const what = kind === 'run' ? `the run “${name}”` : `“${name}”`
    notices.tell(`Moved ${what} to the bin.`, {
      label: 'Undo',
      run: () => undelete(kind, id).then(() => (wasShown ? scenarios.open(id) : undefined))
    })
  }

  /** Without `projectId`, the desktop asks for a file. */
  async function copyToProject(kind: DocumentKind, item: Item, projectId?: string): Promise<void> {
    await project.flush()
    const target = await request('item.copyToProject', { kind, id: item.id, projectId })
    if (target) await project.offerToOpen(`Copied “${item.name}” to “${target.name}”.`, target)
  }

  async function exportJson(kind: DocumentKind, id: string): Promise<void> {
    await project.flush()
    await download(request('item.exportJson', { kind, id }))
  }

  async function importJson(file: File): Promise<void> {
    if (file.size > LARGEST_JSON_BYTES) return notices.fail(`“${file.name}” is larger than 32 MB.`)
    const outcome = await api.call('item.importJson', await readFile(file))
    if (!outcome.ok)
      return notices.fail(`“${file.name}” was not imported.\n${outcome.error.message}`)
    const { kind, item, notes } = outcome.value
    notices.tell([`Imported “${item.name}”.`, ...notes].join(' '))
    await show(kind, item.id)
  }

  async function chooseJson(): Promise<void> {
    for (const file of await chooseFiles('.json', true)) await importJson(file)
  }

  return {
    subject,
    ask,
    label,
    show,
    duplicate,
    undelete,
    remove,
    copyToProject,
    exportJson,
    importJson,
    chooseJson
  }
})
