import { isBody, isPlainBox, pointsOfBody } from '../../../../src-solver/geometry/body'
import { boundsInPlane } from '../../../../src-solver/geometry/bounds'
import { PLANE_AXES, project } from '../../../../src-solver/geometry/planes'
import type { Point, Scenario } from '../../../../src-solver/scenario/schema'
import { moveObjects, type Edit } from '../../../state/editor/edits'
import {
  limitsOf,
  objectsAt,
  sameObject,
  toggled,
  type ObjectRef
} from '../../../state/editor/objects'
import { distance, rectBetween, toMetres, type Pair, type Rect } from '../../../ui/canvas/viewport'
import {
  CLICK_SLACK_PX,
  placeOf,
  reachOf,
  snapRuleOf,
  stepsOf,
  targetsOn,
  type Board,
  type Pointer
} from './board'
import { cornerLinesOf, withCornerToggled } from './corner-lines'
import type { Handle } from './handle'
import { HANDLE_REACH_PX, handleAt, selectedHandles } from './handles'
import { pick, pickWithin } from './picking'
import { NO_TARGETS, snapAnchor, withFellows } from './snapping'

/** What the gesture would do if the button were released at the pointer's present place. */
export interface GestureEffect {
  readonly edit: Edit
  readonly frame?: Rect
  /** The edges that were snapped to along the view's two axes, for drawing guide lines. */
  readonly guidesM?: readonly (number | undefined)[]
  /** It is written beside the selection in place of its size. */
  readonly caption?: string
}

export type Gesture = (pointer: Pointer) => GestureEffect

/** Until the pointer has left the place where it went down, the gesture is a click. */
function clickOrDrag(start: Pointer, click: Edit, beginDrag: () => Gesture): Gesture {
  let drag: Gesture | undefined
  return (pointer) => {
    if (distance(pointer.atPx, start.atPx) > CLICK_SLACK_PX) drag ??= beginDrag()
    return drag?.(pointer) ?? { edit: click }
  }
}

function drawing(board: Board, start: Pointer): Gesture {
  const { edit, view, tool, racks, barred } = board
  const targets = targetsOn(board)
  const from = placeOf(board, start, targets).atM
  return (pointer) => {
    const { atM: to, guidesM } = placeOf(board, pointer, targets)
    const pointed = {
      atM: toMetres(view, pointer.atPx),
      reachM: reachOf(board),
      gridM: stepsOf(board, pointer).lengthM,
      barred
    }
    return { edit: tool.draw?.(edit, { from, to, racks, pointed }) ?? edit, guidesM }
  }
}

function reshaping(board: Board, handle: Handle<Scenario>): Gesture {
  const { selection } = board.edit
  const { stepped, fellowsM } = handle
  const targets = stepped
    ? NO_TARGETS
    : withFellows(
        targetsOn(board, { moving: selection, byCentreLines: !!fellowsM }),
        fellowsM ?? []
      )
  return (pointer) => {
    const steps = stepsOf(board, pointer)
    const { atM, guidesM } = stepped
      ? { atM: toMetres(board.view, pointer.atPx), guidesM: [] }
      : placeOf(board, pointer, targets)
    return {
      edit: { scenario: handle.dragTo(atM, steps), selection },
      guidesM,
      caption: handle.captionAt?.(atM, steps)
    }
  }
}

function moving(board: Board, start: Pointer, selection: readonly ObjectRef[]): Gesture {
  const { view, edit } = board
  const objects = objectsAt(edit.scenario, selection)
  const limits = limitsOf(objects)
  if (!limits) return () => ({ edit })
  const byCentreLines = objects.every((object) => 'pathM' in object)
  const targets = targetsOn(board, { moving: selection, byCentreLines })
  const [min, max] = boundsInPlane(limits, view.plane)
  // A silo keeps its axis on the grid, not its rim. From the side, it is the foot that counts.
  const [only] = objects
  const hasAxis = objects.length === 1 && isBody(only) && !isPlainBox(only)
  const given = hasAxis ? project(view.plane, pointsOfBody(only)[0]) : min
  const anchor: Pair = view.plane === 'horizontal' ? given : [given[0], min[1]]
  const offsetsM = [min, max, anchor].map(([u, v]): Pair => [u - anchor[0], v - anchor[1]])
  const grabbedM = toMetres(view, start.atPx)
  return (pointer) => {
    const pointedM = toMetres(view, pointer.atPx)
    const wanted = (n: number): number => anchor[n] + pointedM[n] - grabbedM[n]
    const rule = snapRuleOf(board, pointer, targets)
    const { atM, guidesM } = snapAnchor(rule, [wanted(0), wanted(1)], offsetsM)
    const byM: Point = [0, 0, 0]
    for (const n of [0, 1]) {
      // A drag along one axis must not pull the object on to the grid along the other.
      const still = Math.abs(pointer.atPx[n] - start.atPx[n]) <= CLICK_SLACK_PX
      byM[PLANE_AXES[view.plane][n]] = still ? 0 : atM[n] - anchor[n]
    }
    return { edit: { scenario: moveObjects(edit.scenario, selection, byM), selection }, guidesM }
  }
}

function framing({ edit, view, barred }: Board, start: Pointer): Gesture {
  const kept = start.adding ? edit.selection : []
  const keptKeys = new Set(kept.map(({ kind, index }) => kind + index))
  return (pointer) => {
    const frame = rectBetween(start.atPx, pointer.atPx)
    const added = pickWithin(edit.scenario, view, frame, barred).filter(
      ({ kind, index }) => !keptKeys.has(kind + index)
    )
    return { edit: { scenario: edit.scenario, selection: [...kept, ...added] }, frame }
  }
}

/** A double click removes a corner of what is selected, or adds one to its side. */
export function doubleClicked(board: Board, pointer: Pointer): Scenario | undefined {
  const { edit, view, editsHall } = board
  if (view.plane !== 'horizontal') return undefined
  const handle = handleAt(selectedHandles(edit, view, editsHall), pointer.atPx)
  if (handle && !handle.fellowsM) return undefined
  const atM = toMetres(view, pointer.atPx)
  const { lengthM } = stepsOf(board, pointer)
  return cornerLinesOf(edit, editsHall)
    .map((line) => withCornerToggled(line, atM, HANDLE_REACH_PX / view.pixelsPerM, lengthM))
    .findLast(Boolean)
}

/** Returns the gesture that begins when the main button is pressed at `start`. */
export function beginGesture(board: Board, start: Pointer): Gesture {
  if (board.tool.draw) return drawing(board, start)
  const { scenario, selection } = board.edit
  const handle = handleAt(selectedHandles(board.edit, board.view, board.editsHall), start.atPx)
  if (handle) return clickOrDrag(start, board.edit, () => reshaping(board, handle))

  const hit = pick(scenario, board.view, start.atPx, board.barred)
  if (start.adding) {
    const click = { scenario, selection: hit ? toggled(selection, hit) : selection }
    return clickOrDrag(start, click, () => framing(board, start))
  }
  if (!hit) return clickOrDrag(start, { scenario, selection: [] }, () => framing(board, start))
  const carried = selection.some((ref) => sameObject(ref, hit)) ? selection : [hit]
  return clickOrDrag(start, { scenario, selection: [hit] }, () => moving(board, start, carried))
}
