import { boundsInPlane } from '../../../../src-solver/geometry/bounds'
import { PLANE_AXES, project } from '../../../../src-solver/geometry/planes'
import type { Point } from '../../../../src-solver/scenario/schema'
import { changeObjects, moveObjects, type Edit } from '../../../state/editor/edits'
import type { RackRows } from '../../../state/editor/new-objects'
import {
  boundsOfAll,
  objectAt,
  sameObject,
  toggled,
  type ObjectRef
} from '../../../state/editor/objects'
import type { Tool } from '../../../state/plan/tools'
import {
  distance,
  rectBetween,
  toMetres,
  type Pair,
  type Rect,
  type Viewport
} from '../../../ui/canvas/viewport'
import { handlesOf, type Handle } from './handles'
import { pick, pickWithin } from './picking'
import { edgesAlong, snap, type Snapped } from './snapping'

const HANDLE_REACH_PX = 7
const EDGE_REACH_PX = 6
/** The pointer may move this far during a click before the click becomes a drag. */
const CLICK_SLACK_PX = 3
const FREE_GRID_M = 0.01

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
}

/** What the gesture would do if the button were released at the pointer's present place. */
export interface GestureEffect {
  readonly edit: Edit
  readonly frame?: Rect
  /** The edges that were snapped to along the view's two axes, for drawing guide lines. */
  readonly guidesM?: readonly (number | undefined)[]
}

export type Gesture = (pointer: Pointer) => GestureEffect

type Snapper = (
  pointer: Pointer,
  atM: Pair,
  sizeM?: Pair
) => { atM: Pair; guidesM: Snapped['edgeM'][] }

function snapperFor({ edit, view, gridM }: Board, moving: readonly ObjectRef[]): Snapper {
  const edges = [0, 1].map((n) => edgesAlong(edit.scenario, PLANE_AXES[view.plane][n], moving))
  const hallM = project(view.plane, edit.scenario.hall.sizeM)
  const reachM = EDGE_REACH_PX / view.pixelsPerM
  return (pointer, atM, sizeM = [0, 0]) => {
    const free = pointer.free || gridM === 0
    const [u, v] = [0, 1].map((n): Snapped => {
      const rule = { gridM: free ? FREE_GRID_M : gridM, reachM, edgesM: free ? [] : edges[n] }
      const snapped = snap(rule, atM[n], sizeM[n])
      return { ...snapped, valueM: Math.min(hallM[n], Math.max(0, snapped.valueM)) }
    })
    return { atM: [u.valueM, v.valueM], guidesM: [u.edgeM, v.edgeM] }
  }
}

/** Until the pointer has left the place where it went down, the gesture is a click. */
function clickOrDrag(start: Pointer, click: Edit, drag: Gesture): Gesture {
  let dragging = false
  return (pointer) => {
    dragging ||= distance(pointer.atPx, start.atPx) > CLICK_SLACK_PX
    return dragging ? drag(pointer) : { edit: click }
  }
}

function drawing(board: Board, start: Pointer): Gesture {
  const snapper = snapperFor(board, [])
  const from = snapper(start, toMetres(board.view, start.atPx)).atM
  return (pointer) => {
    const { atM: to, guidesM } = snapper(pointer, toMetres(board.view, pointer.atPx))
    return {
      edit: board.tool.draw?.(board.edit, { from, to, racks: board.racks }) ?? board.edit,
      guidesM
    }
  }
}

function reshaping(board: Board, handle: Handle): Gesture {
  const { scenario, selection } = board.edit
  const snapper = snapperFor(board, selection)
  return (pointer) => {
    const pointedM = toMetres(board.view, pointer.atPx)
    const { atM, guidesM } = handle.aims
      ? { atM: pointedM, guidesM: [] }
      : snapper(pointer, pointedM)
    return {
      edit: { scenario: changeObjects(scenario, selection, () => handle.dragTo(atM)), selection },
      guidesM
    }
  }
}

function moving(board: Board, start: Pointer, selection: readonly ObjectRef[]): Gesture {
  const { view, edit } = board
  const bounds = boundsOfAll(edit.scenario, selection)
  if (!bounds) return () => ({ edit })
  const snapper = snapperFor(board, selection)
  const [min, max] = boundsInPlane(bounds, view.plane)
  const grabbedM = toMetres(view, start.atPx)
  return (pointer) => {
    const pointedM = toMetres(view, pointer.atPx)
    const wanted = (n: number): number => min[n] + pointedM[n] - grabbedM[n]
    const { atM, guidesM } = snapper(
      pointer,
      [wanted(0), wanted(1)],
      [max[0] - min[0], max[1] - min[1]]
    )
    const byM: Point = [0, 0, 0]
    for (const n of [0, 1]) {
      // A drag along one axis must not pull the object on to the grid along the other.
      const still = Math.abs(pointer.atPx[n] - start.atPx[n]) <= CLICK_SLACK_PX
      byM[PLANE_AXES[view.plane][n]] = still ? 0 : atM[n] - min[n]
    }
    return { edit: { scenario: moveObjects(edit.scenario, selection, byM), selection }, guidesM }
  }
}

function framing({ edit, view }: Board, start: Pointer): Gesture {
  const kept = start.adding ? edit.selection : []
  return (pointer) => {
    const frame = rectBetween(start.atPx, pointer.atPx)
    const added = pickWithin(edit.scenario, view, frame).filter(
      (ref) => !kept.some((old) => sameObject(old, ref))
    )
    return { edit: { scenario: edit.scenario, selection: [...kept, ...added] }, frame }
  }
}

export function selectedHandles({ scenario, selection }: Edit, view: Viewport): Handle[] {
  return selection.length === 1 ? handlesOf(view, objectAt(scenario, selection[0])) : []
}

export function handleAt(edit: Edit, view: Viewport, atPx: Pair): Handle | undefined {
  return selectedHandles(edit, view).find(
    (handle) => distance(handle.atPx, atPx) <= HANDLE_REACH_PX
  )
}

/** Returns the gesture that begins when the main button is pressed at `start`. */
export function beginGesture(board: Board, start: Pointer): Gesture {
  if (board.tool.draw) return drawing(board, start)
  const { scenario, selection } = board.edit
  const handle = handleAt(board.edit, board.view, start.atPx)
  if (handle) return clickOrDrag(start, board.edit, reshaping(board, handle))

  const hit = pick(scenario, board.view, start.atPx)
  if (start.adding) {
    const click = { scenario, selection: hit ? toggled(selection, hit) : selection }
    return clickOrDrag(start, click, framing(board, start))
  }
  if (!hit) return clickOrDrag(start, { scenario, selection: [] }, framing(board, start))
  const carried = selection.some((ref) => sameObject(ref, hit)) ? selection : [hit]
  return clickOrDrag(start, { scenario, selection: [hit] }, moving(board, start, carried))
}
