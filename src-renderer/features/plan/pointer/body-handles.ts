/** The handles of one obstacle, but for those of its corners. */
import { isBox, isUpright, type Wall } from '../../../../src-solver/geometry/body'
import { boundsInPlane } from '../../../../src-solver/geometry/bounds'
import { withHeights } from '../../../../src-solver/geometry/changes'
import { fittedOn, nearestOn, spotOfOpening } from '../../../../src-solver/geometry/corners'
import { PLANE_AXES, project } from '../../../../src-solver/geometry/planes'
import type { Obstacle, Point } from '../../../../src-solver/scenario/schema'
import { tidy } from '../../../state/editor/objects'
import { distance, pixelOf, toPixels, type Pair, type Viewport } from '../../../ui/canvas/viewport'
import { boxHandles, cursorAlong, pulled, ROOMY_SIDE_PX, THINNEST_M } from './box-handles'
import { inSteps, type Handle } from './handle'

/** A cylinder or a slab. */
type Axial = Extract<Obstacle, { fromM: Point }>

/** The point moved to a place in the view, at the depth that it had. */
export function pointAt(view: Viewport, point: Point, atM: Pair): Point {
  const [right, up] = PLANE_AXES[view.plane]
  return point.with(right, atM[0]).with(up, atM[1]) as Point
}

function heightHandles(view: Viewport, body: Obstacle): Handle<Obstacle>[] {
  const [min, max] = boundsInPlane(body, view.plane)
  const heights =
    'topM' in body ? ([body.bottomM, body.topM] as const) : ([min[1], max[1]] as const)
  return [1, -1].map((side) => ({
    atPx: toPixels(view, [(min[0] + max[0]) / 2, heights[Number(side > 0)]]),
    cursor: 'ns-resize',
    dragTo: (atM) => withHeights(body, pulled(heights, side, atM[1]), tidy)
  }))
}

function endHandles(view: Viewport, body: Axial): Handle<Obstacle>[] {
  const ends = [body.fromM, body.toM].map((end) => project(view.plane, end))
  const hasNoLength = body.fromM.every((at, axis) => at === body.toM[axis])
  // Seen end on, a drag of its middle is meant to move it.
  if (distance(ends[0], ends[1]) === 0 && !hasNoLength) return []
  return (['toM', 'fromM'] as const).map((end) => ({
    atPx: pixelOf(view, body[end]),
    cursor: 'crosshair',
    fellowsM: [ends[end === 'toM' ? 0 : 1]],
    dragTo: (atM) => ({ ...body, [end]: pointAt(view, body[end], atM) })
  }))
}

/** Beside the middle of the axis: it sets a cylinder's diameter, or from above a slab's width. */
function widthHandles(view: Viewport, body: Axial): Handle<Obstacle>[] {
  const [key, widthM] =
    body.shape === 'cylinder' ? ['diameterM', body.diameterM] : ['widthM', body.widthM]
  const isSeen = body.shape === 'cylinder' || view.plane === 'horizontal'
  if (!isSeen || widthM * view.pixelsPerM < ROOMY_SIDE_PX) return []
  const [from, to] = [body.fromM, body.toM].map((end) => project(view.plane, end))
  const lengthM = distance(from, to)
  const side: Pair =
    lengthM > 0 ? [(to[1] - from[1]) / lengthM, (from[0] - to[0]) / lengthM] : [1, 0]
  const [u, v] = [(from[0] + to[0]) / 2, (from[1] + to[1]) / 2]
  return [
    {
      atPx: toPixels(view, [u + (side[0] * widthM) / 2, v + (side[1] * widthM) / 2]),
      cursor: cursorAlong(side),
      stepped: true,
      dragTo(atM, steps) {
        const halfM = Math.abs((atM[0] - u) * side[0] + (atM[1] - v) * side[1])
        return { ...body, [key]: tidy(Math.max(THINNEST_M, inSteps(2 * halfM, steps.lengthM))) }
      }
    }
  ]
}

/** An opening slides along its wall, and round the wall's corners. */
function openingHandles(view: Viewport, wall: Obstacle & Wall): Handle<Obstacle>[] {
  return (wall.openings ?? []).map((opening, index, all) => ({
    atPx: toPixels(view, spotOfOpening(wall, opening)),
    cursor: 'grab',
    look: 'diamond',
    stepped: true,
    dragTo(atM, { lengthM }) {
      const { stretch, alongM } = nearestOn(wall.pathM, atM)
      const slid = fittedOn(opening, stretch, inSteps(alongM, lengthM))
      return { ...wall, openings: all.with(index, slid) }
    }
  }))
}

export function bodyHandles(view: Viewport, body: Obstacle): Handle<Obstacle>[] {
  const isFromAbove = view.plane === 'horizontal'
  if (isBox(body))
    return isFromAbove || !body.rotationDeg ? boxHandles(view, body) : heightHandles(view, body)
  if (!('fromM' in body)) {
    if (!isFromAbove) return heightHandles(view, body)
    return body.shape === 'wall' ? openingHandles(view, body) : []
  }
  const ends = isUpright(body) && !isFromAbove ? heightHandles(view, body) : endHandles(view, body)
  return [...ends, ...widthHandles(view, body)]
}
