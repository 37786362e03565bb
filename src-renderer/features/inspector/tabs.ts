import {
  Calculator,
  Cloud,
  Cpu,
  Cuboid,
  Footprints,
  Layers,
  RadioTower,
  Route,
  Target,
  WandSparkles,
  Warehouse,
  Wind
} from '@lucide/vue'
import type { Component } from 'vue'
import type { ObjectKind } from '../../state/editor/objects'
import LinkBudgetTab from '../planning/LinkBudgetTab.vue'
import PlacementTab from '../planning/PlacementTab.vue'
import RequirementTab from '../planning/RequirementTab.vue'
import SurveysTab from '../surveys/SurveysTab.vue'
import AirTab from './AirTab.vue'
import HallTab from './HallTab.vue'
import SolverTab from './SolverTab.vue'

/** Its id is the key of the scenario, or of its planning, that it edits, by which a problem finds its tab. */
export type InspectorTab = { readonly label: string; readonly icon: Component } & (
  { readonly id: ObjectKind } | { readonly id: string; readonly component: Component }
)

export const INSPECTOR_TABS: readonly InspectorTab[] = [
  { id: 'hall', label: 'Hall', icon: Warehouse, component: HallTab },
  { id: 'transmitters', label: 'Transmitters', icon: RadioTower },
  { id: 'receivers', label: 'Receivers', icon: Route },
  { id: 'obstacles', label: 'Obstacles', icon: Cuboid },
  { id: 'dust', label: 'Dust', icon: Cloud },
  { id: 'atmosphere', label: 'Air', icon: Wind, component: AirTab },
  { id: 'slices', label: 'Slices', icon: Layers },
  { id: 'solver', label: 'Solver', icon: Cpu, component: SolverTab },
  { id: 'linkBudget', label: 'Link budget', icon: Calculator, component: LinkBudgetTab },
  { id: 'requirement', label: 'Requirement', icon: Target, component: RequirementTab },
  { id: 'placement', label: 'Placement', icon: WandSparkles, component: PlacementTab },
  { id: 'surveys', label: 'Surveys', icon: Footprints, component: SurveysTab }
]
