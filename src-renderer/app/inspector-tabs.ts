import AirTab from '../features/inspector/AirTab.vue'
import HallTab from '../features/inspector/HallTab.vue'
import type { InspectorStep } from '../features/inspector/inspector-tab'
import SolverTab from '../features/inspector/SolverTab.vue'
import LinkBudgetTab from '../features/planning/LinkBudgetTab.vue'
import PlacementTab from '../features/planning/PlacementTab.vue'
import RequirementTab from '../features/planning/RequirementTab.vue'
import SurveysTab from '../features/surveys/SurveysTab.vue'

export const INSPECTOR_STEPS: readonly InspectorStep[] = [
  {
    label: 'Plant',
    task: 'Draw or import the building and what stands in it.',
    tabs: [
      { id: 'hall', label: 'Hall', component: HallTab },
      { id: 'obstacles', label: 'Obstacles' },
      { id: 'dust', label: 'Dust' },
      { id: 'atmosphere', label: 'Air', component: AirTab }
    ]
  },
  {
    label: 'Radio',
    task: 'Choose the band, and put in access points and routes.',
    tabs: [
      {
        id: 'linkBudget',
        label: 'Link budget',
        component: LinkBudgetTab,
        alsoEdits: ['devices', 'maxEirpDbm']
      },
      { id: 'transmitters', label: 'Transmitters' },
      { id: 'receivers', label: 'Receivers' }
    ]
  },
  {
    label: 'Goal',
    task: 'Say what is needed. Then run, or search for a placement.',
    tabs: [
      {
        id: 'requirement',
        label: 'Requirement',
        component: RequirementTab,
        alsoEdits: ['zones', 'exclusions']
      },
      { id: 'placement', label: 'Placement', component: PlacementTab }
    ]
  },
  {
    label: 'Check',
    task: 'Run at a finer quality, hold the run against a survey, and write the report.',
    tabs: [
      { id: 'solver', label: 'Solver', component: SolverTab, alsoEdits: ['multipath'] },
      { id: 'slices', label: 'Slices' },
      { id: 'surveys', label: 'Surveys', component: SurveysTab }
    ]
  }
]
