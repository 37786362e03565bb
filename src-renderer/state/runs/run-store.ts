import { defineStore } from 'pinia'
import { computed, ref, shallowRef, watch } from 'vue'
import type { Outcome, RunSummary } from '../../../src-main/contract/contract'
import type { RunResult, SliceResult } from '../../../src-solver/run/result'
import type { Scenario } from '../../../src-solver/scenario/schema'
import { counted } from '../../ui/controls/number-text'
import { useTypingStore } from '../../ui/forms/typing-store'
import { useEditorStore } from '../editor/editor-store'
import { api } from '../host/api'
import { request } from '../host/request'
import { turns } from '../host/turns'
import { useScenarioStore } from '../scenarios/scenario-store'
import { useNoticeStore } from '../window/notice-store'
import { useWindowStore } from '../window/window-store'
import { useEstimateStore } from './estimate-store'
import { useJobStore } from './job-store'

const PAGE = 50

export interface FinishedRun {
  readonly id: string
  /** The scenario as it was when the run was started. */
  readonly scenario: Scenario
  readonly result: RunResult
}

export const isUnderWay = (run: RunSummary): boolean => ['queued', 'running'].includes(run.status)

/** Fetches a result one map at a time, since one large message would freeze the window. */
async function fetchResult(id: string, isWanted: () => boolean): Promise<Outcome<RunResult>> {
  const outcome = await api.call('run.head', { id })
  if (!outcome.ok) return outcome
  const { sliceCount, ...head } = outcome.value
  const slices: SliceResult[] = []
  while (slices.length < sliceCount && isWanted()) {
    const slice = await api.call('run.slice', { runId: id, index: slices.length })
    if (!slice.ok) return slice
    slices.push(slice.value)
  }
  return { ok: true, value: { ...head, slices } }
}

/** The runs of the open scenario, and the one whose results are shown. */
export const useRunStore = defineStore('runs', () => {
  const scenarios = useScenarioStore()
  const editor = useEditorStore()
  const jobs = useJobStore()
  const estimate = useEstimateStore()
  const typing = useTypingStore()

  const runs = shallowRef<readonly RunSummary[]>([])
  const total = ref(0)
  const chosenId = ref<string>()
  /** Goes up whenever a run is put on show, even if it was already. */
  const picks = ref(0)
  const fetched = shallowRef<FinishedRun>()
  const loadFailure = ref<string>()
  const listTurn = turns()
  const resultTurn = turns()

  const chosen = computed(
    () =>
      runs.value.find(({ id }) => id === chosenId.value) ??
      runs.value.find((run) => run.status === 'done' || isUnderWay(run)) ??
      runs.value.at(0)
  )
  const finished = computed(() =>
    fetched.value?.id === chosen.value?.id ? fetched.value : undefined
  )
  const slices = computed(
    () => finished.value?.result.slices ?? jobs.previews.get(chosen.value?.id ?? '') ?? []
  )

  /** The scenario has been edited since the run on show. */
  const stale = computed(
    () =>
      !!chosen.value &&
      (chosen.value.scenarioChanged || editor.objections.length > 0 || !!scenarios.saveFailure)
  )

  /** The reason why the scenario cannot be run now, if there is one. */
  const hindrance = computed(() => {
    if (!scenarios.openId) return 'Open a scenario first.'
    if (typing.hasRefusedText) return 'Correct the field marked in red first.'
    if (editor.objections.length > 0)
      return `Mend ${counted(editor.objections.length, 'problem')} first.`
    return estimate.refusal && 'This job is beyond the limits.'
  })

  /** The chosen run, if it is of this scenario and too old to be among those listed. */
  async function olderChosen(listed: RunSummary[], scenarioId: string): Promise<RunSummary[]> {
    const id = chosenId.value
    if (!id || listed.some((run) => run.id === id)) return []
    const run = await api.call('run.get', { id })
    return run.ok && run.value.scenarioId === scenarioId && !run.value.deleted ? [run.value] : []
  }

  async function refresh(): Promise<void> {
    const isLast = listTurn()
    const scenarioId = scenarios.openId
    const page = scenarioId && (await request('run.list', { scenarioId, limit: PAGE }))
    if (!page) return
    const older = page.total > PAGE ? await olderChosen(page.runs, scenarioId) : []
    if (!isLast()) return
    runs.value = [...page.runs, ...older]
    total.value = page.total
  }

  async function loadResult(id: string | undefined): Promise<void> {
    const isLast = resultTurn()
    loadFailure.value = undefined
    if (!id || id === fetched.value?.id) return
    const [record, result] = await Promise.all([
      api.call('run.get', { id }),
      fetchResult(id, isLast)
    ])
    if (!isLast()) return
    if (!record.ok) loadFailure.value = record.error.message
    else if (!result.ok) loadFailure.value = result.error.message
    else fetched.value = { id, scenario: record.value.scenario, result: result.value }
    jobs.dropPreview(id)
  }

  function choose(id: string): void {
    useWindowStore().workspace = 'scenario'
    chosenId.value = id
    picks.value++
  }

  async function start(): Promise<void> {
    const scenarioId = scenarios.openId
    if (!scenarioId || hindrance.value) return
    await scenarios.flush()
    if (scenarios.saveFailure) return useNoticeStore().fail(scenarios.saveFailure)
    const run = await request('run.start', { scenarioId })
    if (run) choose(run.id)
    await refresh()
  }

  async function check(
    route: 'run.checkConvergence' | 'run.checkMethod',
    id: string
  ): Promise<void> {
    choose(id)
    await request(route, { id })
    await refresh()
  }

  /** Opens the run's scenario at that run, unless the scenario is deleted. */
  async function reveal({ id, scenarioId }: RunSummary): Promise<boolean> {
    if (!scenarioId || !scenarios.items.some((item) => item.id === scenarioId)) return false
    chosenId.value = id
    await scenarios.open(scenarioId)
    await refresh()
    return true
  }

  async function again(id: string): Promise<void> {
    const run = await request('run.again', { id })
    if (run && useWindowStore().workspace === 'scenario') await reveal(run)
  }

  async function restore(id: string): Promise<void> {
    const record = await request('run.restoreScenario', { id })
    if (!record) return
    await scenarios.refresh()
    await scenarios.open(record.id)
    useNoticeStore().tell(`Restored as the new scenario “${record.name}”.`)
  }

  function ended(run: RunSummary): void {
    // The preview of the run on show stays until its result is here, so that the map does not blink.
    if (run.status !== 'done' || run.id !== chosen.value?.id) jobs.dropPreview(run.id)
    if (run.status === 'failed' && run.id !== chosen.value?.id && !run.sweepId) {
      useNoticeStore().fail(`The run of “${run.name}” failed. ${run.error ?? ''}`)
    }
    void refresh()
  }

  watch(() => (chosen.value?.status === 'done' ? chosen.value.id : undefined), loadResult)
  watch(
    () => scenarios.openId,
    () => {
      runs.value = []
      total.value = 0
      void refresh()
    },
    { immediate: true }
  )

  return {
    runs,
    total,
    chosen,
    picks,
    finished,
    slices,
    stale,
    loadFailure,
    hindrance,
    refresh,
    choose,
    start,
    check,
    reveal,
    again,
    restore,
    ended
  }
})
