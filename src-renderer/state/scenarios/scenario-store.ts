import { defineStore } from 'pinia'
import { computed, ref, shallowRef, watch } from 'vue'
import type { Item, ProjectInfo } from '../../../src-main/contract/contract'
import type { Scenario } from '../../../src-solver/scenario/schema'
import { scenarioSchema } from '../../../src-solver/scenario/schema'
import { useEditorStore } from '../editor/editor-store'
import type { Edit } from '../editor/edits'
import { freeName } from '../editor/edits'
import type { History } from '../editor/history'
import { historyOf, recorded } from '../editor/history'
import { newScenario } from '../editor/new-objects'
import { objectAt } from '../editor/objects'
import { api } from '../host/api'
import type { Autosave } from '../host/autosave'
import { createAutosave } from '../host/autosave'
import { request } from '../host/request'
import { turns } from '../host/turns'
import { useNoticeStore } from '../window/notice-store'
import { useWindowStore } from '../window/window-store'
import { draftOf, dropDraft, keepDraft } from './drafts'

const LAST_OPEN_KEY = 'dustwave.lastScenario'

/** The project's scenarios, and which of them the editor holds. */
export const useScenarioStore = defineStore('scenarios', () => {
  const editor = useEditorStore()
  const project = shallowRef<ProjectInfo>()
  const items = shallowRef<readonly Item[]>([])
  const examples = shallowRef<readonly Scenario[]>([])
  const openId = ref<string>()
  const loaded = ref(false)

  /** When each scenario was last saved by this window, or as this window read it. */
  const knownAt = new Map<string, string>()
  const autosave: Autosave<Scenario> = createAutosave<Scenario>(async (id, scenario) => {
    const outcome = await api.call('scenario.save', { id, scenario })
    if (outcome.ok) knownAt.set(id, outcome.value.updatedAt)
    else if (outcome.error.code !== 'refused') keepDraft(id, autosave.unsaved.get(id) ?? scenario)
    return outcome
  })
  /** Keeps each scenario's undo steps and unsaved edits while another scenario is open. */
  const parked = new Map<string, History<Edit>>()
  const listTurn = turns()
  const openTurn = turns()
  let resumed: Scenario | undefined

  const failure = computed(() => autosave.failures.get(openId.value ?? ''))
  const saveFailure = computed(() => failure.value?.message)
  /** A failure to save that is no fault of the scenario. */
  const storageFailure = computed(() =>
    failure.value?.code === 'refused' ? undefined : saveFailure.value
  )
  const saving = computed(() => autosave.unsaved.has(openId.value ?? ''))

  watch(
    () => editor.settled,
    (scenario) => {
      const edited = scenario !== resumed
      resumed = undefined
      if (!edited || !openId.value) return
      autosave.queue(openId.value, scenario)
      if (editor.objections.length > 0) keepDraft(openId.value, scenario)
      else dropDraft(openId.value)
    },
    { flush: 'sync' }
  )

  async function open(id: string): Promise<void> {
    useWindowStore().workspace = 'scenario'
    await take(id)
  }

  async function take(id: string): Promise<void> {
    const isLast = openTurn()
    if (id === openId.value) return
    await autosave.flush()
    const record = await request('scenario.get', { id })
    if (!record || !isLast()) return
    if (openId.value) parked.set(openId.value, editor.history)
    const kept = parked.get(id)
    const stillHolds =
      autosave.unsaved.has(id) || isSameScenario(kept?.present.scenario, record.scenario)
    const history =
      kept && stillHolds ? kept : historyOf<Edit>({ scenario: record.scenario, selection: [] })
    resumed = history.present.scenario
    knownAt.set(id, record.updatedAt)
    openId.value = id
    editor.resume(history)
    const draft = history === kept ? undefined : draftOf(record)
    if (draft && !isSameScenario(draft, record.scenario)) editor.change(draft)
    if (editor.selection.length === 0) editor.tab = 'hall'
    localStorage.setItem(LAST_OPEN_KEY, id)
  }

  /** Returns whether the list is up to date now, with no later request under way. */
  async function refresh(): Promise<boolean> {
    const isLast = listTurn()
    const list = await request('scenario.list', {})
    if (!list || !isLast()) return false
    items.value = list
    return true
  }

  async function openAny(): Promise<void> {
    const lastId = localStorage.getItem(LAST_OPEN_KEY)
    const item = items.value.find(({ id }) => id === lastId) ?? items.value.at(0)
    if (item) await take(item.id)
    else openId.value = undefined
  }

  async function load(): Promise<void> {
    for (const id of [...autosave.unsaved.keys()]) autosave.forget(id)
    parked.clear()
    loaded.value = false
    openId.value = undefined
    project.value = await request('project.current', {})
    if (project.value?.notice) useNoticeStore().fail(project.value.notice)
    await refresh()
    await openAny()
    loaded.value = true
    examples.value = (await request('example.list', {})) ?? []
  }

  async function show(item: Item | undefined): Promise<void> {
    await refresh()
    if (item) await open(item.id)
  }

  async function create(from: Scenario = newScenario('New hall')): Promise<void> {
    const name = freeName(from.name, new Set(items.value.map((item) => item.name)))
    await show(await request('scenario.create', { scenario: { ...from, name } }))
  }

  /** Updates the open scenario after another program has changed it or it has gone to the bin. */
  async function follow(): Promise<void> {
    if (!(await refresh()) || !loaded.value) return
    const id = openId.value
    const item = items.value.find((item) => item.id === id)
    if (!id || !item) return openAny()
    const before = editor.settled
    // Unsaved edits made in this window are newer than the stored version, so they are kept.
    if (item.updatedAt === knownAt.get(id) || autosave.unsaved.has(id)) return
    const record = await request('scenario.get', { id })
    if (!record || id !== openId.value || before !== editor.settled) return
    knownAt.set(id, record.updatedAt)
    if (isSameScenario(before, record.scenario)) return
    resumed = record.scenario
    const selection = editor.selection.filter((ref) => objectAt(record.scenario, ref))
    editor.resume(recorded(editor.history, { scenario: record.scenario, selection }))
    useNoticeStore().tell(
      `Another program changed “${record.name}”. This is its version; Undo brings yours back.`
    )
  }

  return {
    project,
    items,
    examples,
    openId,
    loaded,
    saving,
    saveFailure,
    storageFailure,
    isUnsaved: (id: string): boolean => autosave.failures.has(id),
    flush: autosave.flush,
    load,
    refresh,
    open,
    create,
    follow
  }
})

/** Both are parsed before they are compared, because that puts their keys in the same order. */
function isSameScenario(edited: Scenario | undefined, stored: Scenario): boolean {
  const text = (scenario: unknown): string =>
    JSON.stringify(scenarioSchema.safeParse(scenario).data)
  return text(edited) === text(stored)
}
