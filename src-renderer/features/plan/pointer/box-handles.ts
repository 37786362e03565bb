import type { Box } from '../../../../src-solver/geometry/body'
import { boundsInPlane, centreOf } from '../../../../src-solver/geometry/bounds'
import { moved, unturned, withSpan } from '../../../../src-solver/geometry/changes'
import { turnedAbout } from '../../../../src-solver/geometry/parts'
import { PLANE_AXES, project } from '../../../../src-solver/geometry/planes'
import type { Span } from '../../../../src-solver/maths/span'
import { tidy } from '../../../state/editor/objects'
import { toPixels, type Pair, type Viewport } from '../../../ui/canvas/viewport'
import { inSteps, type Handle } from './handle'

export const THINNEST_M = 0.01
/** A side shorter than this has no room for three handles. */
export const ROOMY_SIDE_PX = 18

/** The cursors for a pull to the right, and for each eighth of a turn from there. */
const CURSORS = ['ew', 'nesw', 'ns', 'nwse']

export const cursorAlong = ([right, up]: Pair): string =>
  `${CURSORS.at(Math.round((4 * Math.atan2(up, right)) / Math.PI) % 4)}-resize`

/** The span with one end pulled: the lower for −1, the upper for 1. It never turns inside out. */
export const pulled = ([from, to]: Span, side: number, atM: number): Span => [
  side < 0 ? tidy(Math.min(atM, to - THINNEST_M)) : from,
  side > 0 ? tidy(Math.max(atM, from + THINNEST_M)) : to
]

/** On the corners and sides of a box. A turned one is resized along its own sides, and only from above. */
export function boxHandles<B extends Box>(view: Viewport, box: B): Handle<B>[] {
  const degrees = box.rotationDeg ?? 0
  const upright = unturned(box)
  const [min, max] = boundsInPlane(upright, view.plane)
  const centre = project(view.plane, centreOf(upright))
  const roomy = [0, 1].map((n) => (max[n] - min[n]) * view.pixelsPerM >= ROOMY_SIDE_PX)
  // A corner is offered only where both its sides are, or a tiny box would leave nothing to drag it by.
  const sides = [-1, 0, 1]
    .flatMap((right) => [-1, 0, 1].map((up): Pair => [right, up]))
    .filter((side) => side.some(Boolean) && side.every((end, n) => end === 0 || roomy[n]))
  return sides.map((side) => {
    const along = (n: number): number => centre[n] + (side[n] * (max[n] - min[n])) / 2
    return {
      atPx: toPixels(view, turnedAbout(centre, [along(0), along(1)], degrees)),
      cursor: cursorAlong(turnedAbout([0, 0], side, degrees)),
      stepped: degrees !== 0,
      dragTo(atM, { lengthM }) {
        const own = turnedAbout(centre, atM, -degrees)
        const resized = [0, 1].reduce((next, n) => {
          const fixedM = side[n] < 0 ? max[n] : min[n]
          const endM = degrees ? fixedM + inSteps(own[n] - fixedM, lengthM) : atM[n]
          return withSpan(next, PLANE_AXES[view.plane][n], pulled([min[n], max[n]], side[n], endM))
        }, upright)
        if (!degrees) return { ...box, ...resized }
        // It turns about its new centre, so it is shifted until the far side is where it was.
        const [x, y] = centreOf(resized)
        const [u, v] = turnedAbout(centre, [x, y], degrees)
        return { ...box, ...moved(resized, [u - x, v - y, 0], tidy) }
      }
    }
  })
}
