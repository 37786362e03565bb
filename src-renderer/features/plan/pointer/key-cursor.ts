/** The cursor that the arrow keys move, so that the tools work without a pointer. */
import { project } from '../../../../src-solver/geometry/planes'
import { clamp } from '../../../../src-solver/maths/ramps'
import type { Point } from '../../../../src-solver/scenario/schema'
import { tidy } from '../../../state/editor/objects'
import { panned, toPixels, type Pair, type Viewport } from '../../../ui/canvas/viewport'
import { inSteps } from './handle'

/** The step of an arrow key where there is no grid. */
const FREE_STEP_M = 0.1
const STEPS_WITH_SHIFT = 10
/** The cursor keeps this far from the canvas's edges, clear of the rulers and the caption. */
const MARGIN_PX = { left: 44, right: 12, top: 30, bottom: 28 }

export const keyStepOf = (gridM: number, isLong = false): number =>
  (gridM || FREE_STEP_M) * (isLong ? STEPS_WITH_SHIFT : 1)

/** The place in the hall that is nearest to a wanted one, on the grid or on the hall's side. */
export function cursorPlaceOf(view: Viewport, hallM: Point, gridM: number, wantedM: Pair): Pair {
  const [u, v] = project(view.plane, hallM).map((sizeM, n) =>
    wantedM[n] >= sizeM ? sizeM : tidy(clamp(inSteps(wantedM[n], keyStepOf(gridM)), 0, sizeM))
  )
  return [u, v]
}

/** The view panned just enough to show a place, or the same view if it shows it already. */
export function showing(view: Viewport, [width, height]: Pair, atM: Pair): Viewport {
  const [x, y] = toPixels(view, atM)
  const byPx: Pair = [
    clamp(x, MARGIN_PX.left, width - MARGIN_PX.right) - x,
    clamp(y, MARGIN_PX.top, height - MARGIN_PX.bottom) - y
  ]
  return byPx.some(Boolean) ? panned(view, byPx) : view
}
