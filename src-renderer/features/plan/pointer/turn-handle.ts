import { isBody, isBox, isUpright } from '../../../../src-solver/geometry/body'
import { centreOf, sizeOf } from '../../../../src-solver/geometry/bounds'
import { unturned } from '../../../../src-solver/geometry/changes'
import { turnedAbout } from '../../../../src-solver/geometry/parts'
import { RAD_PER_DEG } from '../../../../src-solver/maths/constants'
import type { Scenario } from '../../../../src-solver/scenario/schema'
import { turnObjects, type Edit } from '../../../state/editor/edits'
import { boundsOfAll, objectAt } from '../../../state/editor/objects'
import { toPixels, type Pair, type Viewport } from '../../../ui/canvas/viewport'
import { significant } from '../../../ui/controls/number-text'
import { inSteps, type Handle, type Steps } from './handle'

const STALK_PX = 22

/** Over a selection that holds an obstacle. On a single box it turns with the box, and its steps count from the x axis. */
export function turnHandles(view: Viewport, { scenario, selection }: Edit): Handle<Scenario>[] {
  const bounds =
    selection.some(({ kind }) => kind === 'obstacles') && boundsOfAll(scenario, selection)
  if (!bounds) return []
  const first = objectAt(scenario, selection[0])
  const only = selection.length === 1 && isBody(first) ? first : undefined
  if (only && 'diameterM' in only && isUpright(only)) return []
  const box = only && isBox(only) ? only : bounds
  const fromDeg = ('rotationDeg' in box && box.rotationDeg) || 0
  const [x, y] = centreOf(bounds)
  const above = (px: number): Pair => {
    const reachM = sizeOf(unturned(box))[1] / 2 + px / view.pixelsPerM
    return toPixels(view, turnedAbout([x, y], [x, y + reachM], fromDeg))
  }
  const angleAt = ([u, v]: Pair, { angleDeg }: Steps): number =>
    inSteps(Math.atan2(x - u, v - y) / RAD_PER_DEG, angleDeg) + 0
  return [
    {
      atPx: above(STALK_PX),
      stalkPx: above(0),
      cursor: 'grab',
      look: 'round',
      stepped: true,
      dragTo: (atM, steps) => turnObjects(scenario, selection, angleAt(atM, steps) - fromDeg),
      captionAt: (atM, steps) => `${significant(angleAt(atM, steps), 4)}°`
    }
  ]
}
