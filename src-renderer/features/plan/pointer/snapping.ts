import { spanOf } from '../../../../src-solver/geometry/bounds'
import type { Scenario } from '../../../../src-solver/scenario/schema'
import { bodyOf, indicesOf, tidy, type ObjectRef } from '../../../state/editor/objects'

export interface SnapRule {
  readonly gridM: number
  /** An edge within this distance is snapped to in preference to the grid. */
  readonly reachM: number
  readonly edgesM: readonly number[]
}

export interface Snapped {
  readonly valueM: number
  /** The edge that was snapped to, for drawing a guide line. */
  readonly edgeM?: number
}

/** The walls, and the faces of all boxes but the `moving` ones, along one axis. */
export function edgesAlong(
  scenario: Scenario,
  axis: number,
  moving: readonly ObjectRef[]
): number[] {
  const faces = (['obstacles', 'dust'] as const).flatMap((kind) => {
    const skipped = indicesOf(moving, kind)
    return scenario[kind].flatMap((object, index) => {
      const body = skipped.has(index) ? undefined : bodyOf(object)
      return body ? spanOf(body, axis) : []
    })
  })
  return [...new Set([0, scenario.hall.sizeM[axis], ...faces])]
}

/** Snaps the start of a span, so that either of its ends meets an edge, or else to the grid. */
export function snap(rule: SnapRule, startM: number, lengthM = 0): Snapped {
  let best: Snapped = { valueM: tidy(Math.round(startM / rule.gridM) * rule.gridM) }
  let nearestM = rule.reachM
  for (const edgeM of rule.edgesM) {
    for (const valueM of [edgeM, edgeM - lengthM]) {
      if (Math.abs(valueM - startM) >= nearestM) continue
      nearestM = Math.abs(valueM - startM)
      best = { valueM: tidy(valueM), edgeM }
    }
  }
  return best
}
