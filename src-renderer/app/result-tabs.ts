import { isJudged } from '../../src-solver/radio/needs'
import ChannelTab from '../features/channel/ChannelTab.vue'
import CoverageTab from '../features/planning/CoverageTab.vue'
import HolesSwitch from '../features/planning/HolesSwitch.vue'
import ModelsTab from '../features/planning/ModelsTab.vue'
import VerdictTab from '../features/planning/VerdictTab.vue'
import ReceiversTab from '../features/results/ReceiversTab.vue'
import type { ResultTab } from '../features/results/result-tab'
import SlicePicker from '../features/results/SlicePicker.vue'
import SlicesTab from '../features/results/SlicesTab.vue'
import SummaryTab from '../features/results/SummaryTab.vue'
import { useVerdictStore } from '../state/runs/verdict-store'

export const RESULT_TABS: readonly ResultTab[] = [
  {
    id: 'verdict',
    label: 'Verdict',
    component: VerdictTab,
    controls: HolesSwitch,
    leads: ({ scenario }) => isJudged(scenario)
  },
  { id: 'coverage', label: 'Coverage', component: CoverageTab, leads: () => false },
  { id: 'channel', label: 'Channel', component: ChannelTab, leads: () => false },
  { id: 'models', label: 'Models', component: ModelsTab, leads: () => false },
  {
    id: 'receivers',
    label: 'Receivers',
    component: ReceiversTab,
    lacks: ({ result }) =>
      result.links.length > 0
        ? undefined
        : 'This run has no receivers. Draw a route or place points on the plan, and run again.'
  },
  {
    id: 'summary',
    label: 'Summary',
    component: SummaryTab,
    alerts: () => useVerdictStore().warnings.length
  },
  {
    id: 'slices',
    label: 'Slices',
    component: SlicesTab,
    controls: SlicePicker,
    lacks: ({ result }) =>
      result.slices.length > 0
        ? undefined
        : 'This run has no slices. Add one under Slices in the inspector, and run again.'
  }
]
