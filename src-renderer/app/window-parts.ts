import type { Component } from 'vue'
import BrowseWorkspace from '../features/browse/BrowseWorkspace.vue'
import EmptyBinDialog from '../features/browse/EmptyBinDialog.vue'
import KeysDialog from '../features/commands/KeysDialog.vue'
import CompareWorkspace from '../features/compare/CompareWorkspace.vue'
import DustList from '../features/dust/DustList.vue'
import DustWorkspace from '../features/dust/DustWorkspace.vue'
import ImportDialog from '../features/import-dialog/ImportDialog.vue'
import ScalePictureDialog from '../features/picture/ScalePictureDialog.vue'
import ReportDialog from '../features/planning/ReportDialog.vue'
import CopyToProjectDialog from '../features/project/CopyToProjectDialog.vue'
import ItemDetailsDialog from '../features/project/ItemDetailsDialog.vue'
import NewProjectDialog from '../features/project/NewProjectDialog.vue'
import ScenarioList from '../features/project/ScenarioList.vue'
import RepeatDialog from '../features/repeat/RepeatDialog.vue'
import RunList from '../features/runs/RunList.vue'
import NewSweepDialog from '../features/sweeps/NewSweepDialog.vue'
import SweepWorkspace from '../features/sweeps/SweepWorkspace.vue'
import AboutDialog from './AboutDialog.vue'
import ScenarioWorkspace from './ScenarioWorkspace.vue'

/** The lists of the side bar, from the top down. The last takes the room that is left. */
export const SIDE_LISTS: readonly Component[] = [ScenarioList, DustList, RunList]

/** What can fill the window beside the lists. */
export const WORKSPACES: Record<string, Component> = {
  scenario: ScenarioWorkspace,
  dust: DustWorkspace,
  browse: BrowseWorkspace,
  compare: CompareWorkspace,
  sweeps: SweepWorkspace
}

/** The dialogs by id. Each of them emits `close`. */
export const DIALOGS: Record<string, Component> = {
  import: ImportDialog,
  repeat: RepeatDialog,
  report: ReportDialog,
  scalePicture: ScalePictureDialog,
  newProject: NewProjectDialog,
  itemDetails: ItemDetailsDialog,
  copyToProject: CopyToProjectDialog,
  emptyBin: EmptyBinDialog,
  newSweep: NewSweepDialog,
  keys: KeysDialog,
  about: AboutDialog
}
