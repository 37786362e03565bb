/** What every gesture starts from. */
import { project } from '../../../../src-solver/geometry/planes'
import { clamp } from '../../../../src-solver/maths/ramps'
import type { Edit } from '../../../state/editor/edits'
import type { RackRows } from '../../../state/editor/new-objects'
import type { Tool } from '../../../state/plan/tools'
import { toMetres, type Pair, type Viewport } from '../../../ui/canvas/viewport'
import { FINE_STEPS, type Steps } from './handle'
import {
  NO_TARGETS,
  snapPoint,
  targetsOf,
  type Snapped,
  type SnapRule,
  type TargetChoice,
  type Targets
} from './snapping'

const EDGE_REACH_PX = 6
const TURN_STEP_DEG = 5
/** The pointer may move this far during a click before the click becomes a drag. */
export const CLICK_SLACK_PX = 3

export interface Pointer {
  readonly atPx: Pair
  /** Shift is held, which adds to the selection. */
  readonly adding?: boolean
  /** Alt is held, which turns snapping off. */
  readonly free?: boolean
}

export interface Board {
  readonly edit: Edit
  readonly view: Viewport
  readonly tool: Tool
  /** A grid spacing of 0 turns snapping off. */
  readonly gridM: number
  readonly racks: RackRows
  /** It is given while the keys draw, whose every step must lead to a new place. */
  readonly keyStepM?: number
  readonly editsHall: boolean
  readonly hidden: ReadonlySet<string>
  /** The groups that are hidden or locked. */
  readonly barred: ReadonlySet<string>
}

export const reachOf = ({ view, keyStepM = Infinity }: Board): number =>
  Math.min(EDGE_REACH_PX / view.pixelsPerM, keyStepM / 2)

export const stepsOf = ({ gridM }: Board, { free }: Pointer): Steps =>
  free || gridM === 0 ? FINE_STEPS : { lengthM: gridM, angleDeg: TURN_STEP_DEG }

export const targetsOn = (board: Board, choice: Omit<TargetChoice, 'hidden'> = {}): Targets =>
  targetsOf(board.edit.scenario, board.view.plane, { ...choice, hidden: board.hidden })

export const snapRuleOf = (board: Board, pointer: Pointer, targets: Targets): SnapRule => ({
  gridM: stepsOf(board, pointer).lengthM,
  reachM: reachOf(board),
  targets: pointer.free || board.gridM === 0 ? NO_TARGETS : targets
})

/** The place in the hall that the pointer means. */
export function placeOf(board: Board, pointer: Pointer, targets: Targets): Snapped {
  const { view, edit } = board
  const hallM = project(view.plane, edit.scenario.hall.sizeM)
  const rule = snapRuleOf(board, pointer, targets)
  const { atM, guidesM } = snapPoint(rule, toMetres(view, pointer.atPx))
  const inHall = (n: number): number => clamp(atM[n], 0, hallM[n])
  return { atM: [inHall(0), inHall(1)], guidesM }
}
