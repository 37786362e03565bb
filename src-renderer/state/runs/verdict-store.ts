import { defineStore } from 'pinia'
import { computed, ref, shallowRef, watch } from 'vue'
import { searchJobId } from '../../../src-main/contract/records'
import { asPlanned, termsTextOf } from '../../../src-solver/planning/as-planned'
import type { DustMargin } from '../../../src-solver/planning/dust-margin'
import { verdictOf, type Verdict } from '../../../src-solver/planning/verdict'
import type { Scenario } from '../../../src-solver/scenario/schema'
import { attempt } from '../editor/attempt'
import { useEditorStore } from '../editor/editor-store'
import { api } from '../host/api'
import { request } from '../host/request'
import { turns } from '../host/turns'
import { useJobStore } from './job-store'
import { useRunStore } from './run-store'
import { isJudged } from '../../../src-solver/radio/needs'
import { warningsAsPlanned } from '../../../src-solver/radio/warnings'

/** Judges the run on show by the link budget and the requirement as they are now. */
export const useVerdictStore = defineStore('verdict', () => {
  const editor = useEditorStore()
  const runs = useRunStore()
  const jobs = useJobStore()
  const showsHoles = ref(true)
  const margin = shallowRef<DustMargin | null>(null)
  const marginTurn = turns()

  /**
   * The scenario that the run is judged by. Unrelated edits leave it the same object, so that they
   * do not cause maps to be computed again.
   */
  const judged = shallowRef<Scenario>()
  watch(
    [() => runs.finished, () => termsTextOf(editor.settled)],
    ([run], [earlier]) => {
      const before = run === earlier ? judged.value : undefined
      judged.value = run && asPlanned(run.scenario, editor.settled, before)
    },
    { immediate: true, flush: 'sync' }
  )

  /** The verdict, or why the run cannot give one. */
  const outcome = computed((): Verdict | string | undefined => {
    const [scenario, run] = [judged.value, runs.finished]
    if (!run || !scenario || !isJudged(scenario)) return undefined
    return attempt(() => verdictOf(scenario, run.result))
  })

  /** Whether the run is judged by its own requirement, because it cannot answer the edited one. */
  const judgesByOldTerms = computed(() => {
    const [used, edited] = [judged.value, editor.settled].map((each) =>
      JSON.stringify([each?.planning?.requirement, each?.planning?.zones])
    )
    return used !== edited
  })

  const warnings = computed(() =>
    runs.finished && judged.value
      ? warningsAsPlanned(judged.value, runs.finished.result.warnings)
      : []
  )

  const marginJob = computed(() =>
    jobs.jobs.find(({ id }) => id === searchJobId('dustMargin', runs.finished?.id ?? ''))
  )

  async function loadMargin(): Promise<void> {
    const isLast = marginTurn()
    const [runId, scenario] = [runs.finished?.id, judged.value]
    margin.value = null
    if (!runId || !scenario || !isJudged(scenario)) return
    const answer = await api.call('planning.dustMargin', { runId, scenario })
    if (isLast() && answer.ok) margin.value = answer.value
  }

  async function findMargin(upToMgM3?: number): Promise<void> {
    if (!runs.finished) return
    const runId = runs.finished.id
    await request('planning.findDustMargin', { runId, scenario: judged.value, upToMgM3 })
  }

  watch(judged, loadMargin, { immediate: true })

  return {
    judged,
    verdict: computed(() => (typeof outcome.value === 'object' ? outcome.value : undefined)),
    refusal: computed(() => (typeof outcome.value === 'string' ? outcome.value : undefined)),
    judgesByOldTerms,
    warnings,
    showsHoles,
    margin,
    marginJob,
    loadMargin,
    findMargin
  }
})
