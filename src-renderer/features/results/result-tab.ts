import type { Component } from 'vue'
import type { FinishedRun } from '../../state/runs/run-store'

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
