import { Cloud, Warehouse } from '@lucide/vue'
import type { Item, ItemKind, RunSummary, SweepSummary } from '../../../src-main/contract/contract'
import { request } from '../../state/host/request'
import { documentActions, runActions, sweepActions } from '../../state/project/item-actions'
import type { DocumentKind } from '../../state/project/item-store'
import { useItemStore } from '../../state/project/item-store'
import { useCompareStore } from '../../state/runs/compare-store'
import type { Sign } from '../../state/runs/run-sign'
import { signOf } from '../../state/runs/run-sign'
import { useRunStore } from '../../state/runs/run-store'
import { stateText } from '../../state/runs/run-text'
import type { MenuAction } from '../../ui/controls/choice'
import { useSweepStore } from '../sweeps/sweep-store'
import { sweepStateText } from '../sweeps/sweep-text'

export const PAGE_ROWS = 50

export interface Row extends Sign {
  readonly item: Item
  readonly state: string
  readonly time: string
  readonly comparable?: boolean
  readonly actions: readonly MenuAction[]
  open(): unknown
}

export interface Page {
  readonly rows: Row[]
  readonly total: number
}

export interface Filter {
  readonly search: string
  readonly deleted: boolean
  readonly scenarioId: string | undefined
}

const documentRow = (kind: DocumentKind, item: Item): Row => ({
  item,
  icon: kind === 'scenario' ? Warehouse : Cloud,
  state: '',
  time: item.updatedAt,
  actions: documentActions(kind, item),
  open: () => useItemStore().show(kind, item.id)
})

const runRow = (run: RunSummary): Row => ({
  item: run,
  ...signOf(run),
  state: stateText(run),
  time: run.createdAt,
  comparable: run.status === 'done',
  actions: runActions(run),
  async open() {
    // A run whose scenario is deleted has no plan to be drawn on, so it opens elsewhere.
    if (await useRunStore().reveal(run)) return
    if (run.status === 'done') useCompareStore().showOnly([run.id])
    else useItemStore().ask('itemDetails', 'run', run)
  }
})

const sweepRow = (sweep: SweepSummary): Row => ({
  item: sweep,
  ...signOf(sweep),
  state: sweepStateText(sweep),
  time: sweep.createdAt,
  actions: sweepActions(sweep),
  open: () => useSweepStore().open(sweep.id)
})

/** One page of each kind. Runs come from the host a page at a time, however many there are. */
export async function fetchPages(
  { scenarioId, ...listing }: Filter,
  offsetOf: (kind: ItemKind) => number
): Promise<Record<ItemKind, Page>> {
  const [scenarios, profiles, runs, sweeps] = await Promise.all([
    request('scenario.list', listing),
    request('dustProfile.list', listing),
    request('run.list', { ...listing, scenarioId, offset: offsetOf('run'), limit: PAGE_ROWS }),
    request('sweep.list', listing)
  ])
  const page = <T>(kind: ItemKind, all: T[] | undefined, rowOf: (item: T) => Row): Page => ({
    rows: all?.slice(offsetOf(kind), offsetOf(kind) + PAGE_ROWS).map(rowOf) ?? [],
    total: all?.length ?? 0
  })
  return {
    scenario: page('scenario', scenarios, (item) => documentRow('scenario', item)),
    dustProfile: page('dustProfile', profiles, (item) => documentRow('dustProfile', item)),
    run: { rows: runs?.runs.map(runRow) ?? [], total: runs?.total ?? 0 },
    sweep: page('sweep', sweeps, sweepRow)
  }
}
