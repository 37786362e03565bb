/** The part of the grid that the source's cone has reached, which is all that needs transforming. */
import type { EngineName } from '../engine/engine'
import { fitSize } from '../engine/sizes'
import { clamp } from '../../maths/ramps'
import type { Rect, Span } from '../../maths/span'
import { covers, hull, intersect, lengthOf, widen } from '../../maths/span'
import type { GridSide } from './grid'

/** Each new size costs a table, so a window grows well ahead of the field. */
const GROWTH = 1.25
/** A window of this share of the grid saves too little to be worth its own tables. */
const NEARLY_WHOLE = 0.85

/** A span that has reached a surface takes in its whole pad, and the cells that the pad folds onto. */
function withPads(span: Span, side: GridSide): Span {
  const faces = [side.origin, side.origin + side.hallCells]
  const [low, high] = side.pads.map((pad) => (pad.wall ? pad.cells + side.wallTaps : 0))
  let result = span
  for (let round = 0; round < 2; round++) {
    if (result[0] < faces[0]) result = hull(result, [0, faces[0] + low])
    if (result[1] > faces[1])
      result = hull(result, [faces[1] - high, faces[1] + side.pads[1].cells])
  }
  return intersect(result, [0, side.size])
}

/** The window after the field has gone `distance` from `launched`. It never shrinks from `current`. */
export function litWindow(
  sides: readonly GridSide[],
  engine: EngineName,
  launched: Rect,
  distance: number,
  current: Rect = launched
): Rect {
  const [columns, rows] = sides.map((side, s): Span => {
    const needed = withPads(widen(launched[s], Math.ceil(distance * side.drift)), side)
    if (current !== launched && covers(current[s], needed)) return current[s]
    const ahead = widen(needed, Math.ceil(((GROWTH - 1) / 2) * lengthOf(needed)))
    const wanted = withPads(hull(ahead, current[s]), side)
    const size = fitSize(engine, lengthOf(wanted))
    if (size >= NEARLY_WHOLE * side.size) return [0, side.size]
    const start = clamp(Math.floor((wanted[0] + wanted[1] - size) / 2), 0, side.size - size)
    return [start, start + size]
  })
  return [columns, rows]
}
