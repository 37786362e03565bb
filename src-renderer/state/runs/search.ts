import { computed, ref, shallowReactive, type ComputedRef, type Ref } from 'vue'
import type { Job } from '../../../src-main/contract/contract'
import { searchJobId, type SearchKind } from '../../../src-main/contract/records'
import { useEditorStore } from '../editor/editor-store'
import { useScenarioStore } from '../scenarios/scenario-store'
import { useNoticeStore } from '../window/notice-store'
import { useJobStore } from './job-store'

export interface Search<Proposal> {
  readonly openId: ComputedRef<string>
  readonly job: ComputedRef<Job | undefined>
  /** The host checks a search before it queues it, which can take a second or two. */
  readonly starting: Ref<boolean>
  /** By the scenario's id. */
  readonly proposals: Map<string, Proposal>
  /** Saves the open scenario, and then has the host search it. */
  start(ask: (scenarioId: string) => Promise<unknown>): Promise<void>
  found(scenarioId: string, proposal: Proposal): void
  discard(): void
}

/** A job that proposes a change of a scenario in a `tab` of the inspector. A user who is elsewhere when it ends gets a notice. */
export function useSearch<Proposal>(
  kind: SearchKind,
  tab: string,
  noticeOf: (proposal: Proposal) => string
): Search<Proposal> {
  const editor = useEditorStore()
  const scenarios = useScenarioStore()
  const jobs = useJobStore()
  const notices = useNoticeStore()
  const starting = ref(false)
  const proposals = shallowReactive(new Map<string, Proposal>())
  const openId = computed(() => scenarios.openId ?? '')

  async function show(scenarioId: string): Promise<void> {
    await scenarios.open(scenarioId)
    editor.inspect(tab)
  }

  return {
    openId,
    job: computed(() => jobs.jobs.find(({ id }) => id === searchJobId(kind, openId.value))),
    starting,
    proposals,
    async start(ask) {
      const scenarioId = openId.value
      proposals.delete(scenarioId)
      starting.value = true
      await scenarios.flush()
      if (scenarios.saveFailure) notices.fail(scenarios.saveFailure)
      else await ask(scenarioId)
      starting.value = false
    },
    found(scenarioId, proposal) {
      proposals.set(scenarioId, proposal)
      if (scenarioId === openId.value && editor.tab === tab) return
      notices.tell(noticeOf(proposal), { label: 'Show', run: () => show(scenarioId) })
    },
    discard: () => void proposals.delete(openId.value)
  }
}
