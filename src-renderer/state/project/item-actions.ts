import {
  Ban,
  Copy,
  Download,
  FolderOutput,
  GitCompareArrows,
  History,
  Play,
  Tag,
  Trash2
} from '@lucide/vue'
import type { Item, ItemKind, RunSummary, SweepSummary } from '../../../src-main/contract/contract'
import type { MenuAction } from '../../ui/controls/choice'
import { exportResult, exportSweep } from '../host/download'
import { useCompareStore } from '../runs/compare-store'
import { useJobStore } from '../runs/job-store'
import { isUnderWay, useRunStore } from '../runs/run-store'
import type { DocumentKind } from './item-store'
import { useItemStore } from './item-store'

const details = (kind: ItemKind, item: Item): MenuAction => ({
  label: 'Name, tags and notes…',
  icon: Tag,
  run: () => useItemStore().ask('itemDetails', kind, item)
})

const remove = (kind: ItemKind, item: Item): MenuAction => ({
  label: 'Delete',
  icon: Trash2,
  divided: true,
  run: () => useItemStore().remove(kind, item)
})

export function documentActions(kind: DocumentKind, item: Item): MenuAction[] {
  const items = useItemStore()
  return [
    details(kind, item),
    { label: 'Duplicate', icon: Copy, run: () => items.duplicate(kind, item.id) },
    {
      label: 'Copy to another project…',
      icon: FolderOutput,
      run: () => items.ask('copyToProject', kind, item)
    },
    { label: 'Export as JSON', icon: Download, run: () => items.exportJson(kind, item.id) },
    remove(kind, item)
  ]
}

export function resultExports(id: string): MenuAction[] {
  const exported = (format: 'csv' | 'npz', label: string): MenuAction => ({
    label,
    icon: Download,
    run: () => exportResult(id, format)
  })
  return [exported('csv', 'Export as CSV'), exported('npz', 'Export for NumPy (.npz)')]
}

export const compareAction = (id: string): MenuAction => ({
  label: 'Compare',
  icon: GitCompareArrows,
  run: () => useCompareStore().showWith(id)
})

export const restoreAction = (id: string): MenuAction => ({
  label: 'Restore as a scenario',
  icon: History,
  run: () => useRunStore().restore(id)
})

export function runActions(run: RunSummary): MenuAction[] {
  const { id } = run
  if (isUnderWay(run)) {
    return [
      details('run', run),
      { label: 'Cancel', icon: Ban, run: () => useJobStore().cancel(id) }
    ]
  }
  return [
    details('run', run),
    { label: 'Run again as it was', icon: Play, run: () => useRunStore().again(id) },
    restoreAction(id),
    ...(run.status === 'done' ? [compareAction(id), ...resultExports(id)] : []),
    remove('run', run)
  ]
}

export function sweepActions(sweep: SweepSummary): MenuAction[] {
  return [
    details('sweep', sweep),
    { label: 'Export as CSV', icon: Download, run: () => exportSweep(sweep.id) },
    remove('sweep', sweep)
  ]
}
