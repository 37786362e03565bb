import type { Component } from 'vue'
import type { ListedKind } from '../../state/editor/objects'

/**
 * A tab lists the objects of one kind, or shows a component of its own. Its id is the key that it
 * edits in the scenario or in its planning, which is how an objection finds its tab. `alsoEdits` has further keys.
 */
export type InspectorTab = {
  readonly label: string
  readonly alsoEdits?: readonly string[]
} & ({ readonly id: ListedKind } | { readonly id: string; readonly component: Component })

/** The steps stand in the order of a study, and only the open one shows its tabs. */
export interface InspectorStep {
  readonly label: string
  /** What the user does here, in a sentence. */
  readonly task: string
  readonly tabs: readonly InspectorTab[]
}
