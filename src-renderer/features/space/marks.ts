import { edgesOfBody, highlightsDrawn } from '../../../src-main/graphics/space/bodies'
import { markersDrawn, pathsDrawn, type Drawing } from '../../../src-main/graphics/space/drawing'
import { pointInPlane } from '../../../src-main/graphics/space/map-sheet'
import { bodyOfHall, isBody, type Body } from '../../../src-solver/geometry/body'
import { sectionsOf } from '../../../src-solver/geometry/outlines'
import type { Point, Scenario } from '../../../src-solver/scenario/schema'
import { isDustOrClutter, objectsAt, type ObjectRef } from '../../state/editor/objects'
import { anchorsOf } from '../../../src-main/graphics/space/antennas'

/** Marks objects in one colour, through whatever stands before them. */
export function marksDrawn(
  scenario: Scenario,
  refs: readonly ObjectRef[],
  colour: string
): Drawing[] {
  const room = bodyOfHall(scenario.hall)
  const bodies: Body[] = []
  const paths: (readonly Point[])[] = []
  const spots: Point[][] = []
  for (const object of objectsAt(scenario, refs)) {
    if ('plane' in object) {
      const { plane, positionM } = object
      for (const cut of sectionsOf(room, plane, positionM))
        paths.push([...cut, cut[0]].map((corner) => pointInPlane(plane, positionM, corner)))
    } else if ('positionM' in object) spots.push([object.positionM])
    else if (isBody(object)) bodies.push(object)
    else if (isDustOrClutter(object)) paths.push(...edgesOfBody(object.region ?? room))
    else {
      spots.push(anchorsOf(object))
      if ('count' in object) paths.push(anchorsOf(object))
    }
  }
  return [
    ...highlightsDrawn(bodies, colour),
    pathsDrawn(paths, colour, { widthPx: 2.5, depth: 'before' }),
    markersDrawn(spots.flat().map((atM) => ({ atM, dot: { colour, radiusPx: 5.5 } })))
  ]
}
