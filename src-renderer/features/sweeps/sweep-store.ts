import { defineStore } from 'pinia'
import { computed, ref } from 'vue'
import type { SweepAxis } from '../../../src-solver/compare/sweep-axes'
import { api } from '../../state/host/api'
import { useFetched } from '../../state/host/fetched'
import { request } from '../../state/host/request'
import { useRevisionStore } from '../../state/host/revision-store'
import { useScenarioStore } from '../../state/scenarios/scenario-store'
import { useWindowStore } from '../../state/window/window-store'

/** The project's sweeps, and which of them is shown. */
export const useSweepStore = defineStore('sweeps', () => {
  const scenarios = useScenarioStore()
  const revisions = useRevisionStore()
  const appWindow = useWindowStore()
  const openId = ref<string>()

  const list = useFetched([() => revisions.of.sweep], () => request('sweep.list', {}))
  const current = computed(
    () => list.value?.find(({ id }) => id === openId.value) ?? list.value?.at(0)
  )

  function open(id: string): void {
    openId.value = id
    appWindow.workspace = 'sweeps'
  }

  /** Sweeps the open scenario. Returns the reason if it is refused. */
  async function start(axes: SweepAxis[]): Promise<string | undefined> {
    const scenarioId = scenarios.openId
    if (!scenarioId) return 'Open a scenario first.'
    await scenarios.flush()
    if (scenarios.saveFailure) return scenarios.saveFailure
    const outcome = await api.call('sweep.start', { scenarioId, axes })
    if (!outcome.ok) return outcome.error.message
    open(outcome.value.id)
    return undefined
  }

  async function resume(id: string): Promise<void> {
    await request('sweep.resume', { id })
  }

  return { list, current, open, start, resume }
})
