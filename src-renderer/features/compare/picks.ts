import { computed, shallowRef, type ComputedRef } from 'vue'
import type { KeyFigure } from '../../../src-solver/compare/types'
import { counterpart, partsOf, type ComparedRun, type Part, type ShownPart } from './run-parts'

export interface Picks {
  /** The curve or map shown for each run. Runs that have none are left out. */
  readonly shown: ComputedRef<ShownPart[]>
  offeredBy(run: ComparedRun): Part[]
  pick(run: ComparedRun, label: string): void
}

/** Which curve or map each run shows. The others follow the first, until one is picked for them. */
export function usePicks(runs: () => readonly ComparedRun[], on: KeyFigure['on']): Picks {
  const labels = shallowRef<ReadonlyMap<string, string>>(new Map())
  const offeredBy = (run: ComparedRun): Part[] => partsOf(run.record, on)

  const shown = computed(() => {
    let lead: Part | undefined
    return runs().flatMap((run) => {
      const parts = offeredBy(run)
      const part =
        parts.find(({ label }) => label === labels.value.get(run.record.id)) ??
        (lead ? counterpart(parts, lead) : parts.at(0))
      lead ??= part
      return part ? [{ run, part }] : []
    })
  })

  function pick(run: ComparedRun, label: string): void {
    const leads = run === shown.value[0].run
    labels.value = new Map(leads ? [] : labels.value).set(run.record.id, label)
  }

  return { shown, offeredBy, pick }
}
