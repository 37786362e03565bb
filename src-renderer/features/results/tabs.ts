import type { Component } from 'vue'
import CoverageTab from '../planning/CoverageTab.vue'
import HolesSwitch from '../planning/HolesSwitch.vue'
import ModelsTab from '../planning/ModelsTab.vue'
import VerdictTab from '../planning/VerdictTab.vue'
import type { FinishedRun } from '../../state/runs/run-store'
import DustLossTab from './DustLossTab.vue'
import PowerTab from './PowerTab.vue'
import SlicePicker from './SlicePicker.vue'
import SlicesTab from './SlicesTab.vue'
import SummaryTab from './SummaryTab.vue'
import ValuesTab from './ValuesTab.vue'

export interface ResultTab {
  readonly id: string
  readonly label: string
  /** Takes the prop `run`. */
  readonly component: Component
  /** Stands beside the tabs while this one is open. */
  readonly controls?: Component
  /** What to do if the run has nothing for this tab. */
  lacks?(run: FinishedRun): string | undefined
  /** Whether it is worth opening unasked; it is, if left out. */
  leads?(run: FinishedRun): boolean
  /** How many things there want attention. */
  alerts?(run: FinishedRun): number
}

const lacksLinks = ({ result }: FinishedRun): string | undefined =>
  result.links.length > 0
    ? undefined
    : 'This run has no receivers. Draw a route or place points on the plan, and run again.'

export const RESULT_TABS: readonly ResultTab[] = [
  {
    id: 'verdict',
    label: 'Verdict',
    component: VerdictTab,
    controls: HolesSwitch,
    leads: ({ scenario }) => scenario.planning?.requirement !== undefined
  },
  { id: 'coverage', label: 'Coverage', component: CoverageTab, leads: () => false },
  { id: 'models', label: 'Models', component: ModelsTab, leads: () => false },
  { id: 'power', label: 'Power', component: PowerTab, lacks: lacksLinks },
  {
    id: 'dustLoss',
    label: 'Dust loss',
    component: DustLossTab,
    lacks: lacksLinks
  },
  { id: 'values', label: 'Values', component: ValuesTab, lacks: lacksLinks },
  {
    id: 'summary',
    label: 'Summary',
    component: SummaryTab,
    alerts: ({ result }) => result.warnings.length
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
