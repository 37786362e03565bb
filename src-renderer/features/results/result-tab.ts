import type { Component } from 'vue'
import type { FinishedRun } from '../../state/runs/run-store'

export interface ResultTab {
  readonly id: string
  readonly label: string
  /** The component is given the prop `run`. */
  readonly component: Component
  /** These controls stand beside the tabs while this tab is open. */
  readonly controls?: Component
  /** Returns advice for the user if the run has nothing to show in this tab. */
  lacks?(run: FinishedRun): string | undefined
  /** Whether the tab may open by default for this run. Without this function, it may. */
  leads?(run: FinishedRun): boolean
  /** Returns the count of warnings for the tab's badge. */
  alerts?(): number
}
