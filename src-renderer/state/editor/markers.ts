import { distanceToEdge } from '../../../src-solver/geometry/polygons'
import type { Point, Scenario } from '../../../src-solver/scenario/schema'
import { distance, type Pair } from '../../ui/canvas/viewport'
import { type ObjectRef } from './objects'
import { anchorsOf } from '../../../src-main/graphics/space/antennas'

const MARKER_REACH_PX = 10
const LINE_REACH_PX = 5

/** Returns the transmitter or receiver whose dot or route is at a pixel of any view. */
export function markedAt(
  { transmitters, receivers }: Scenario,
  pixelOf: (point: Point) => Pair,
  atPx: Pair
): ObjectRef | undefined {
  const isNear = (point: Point): boolean => distance(pixelOf(point), atPx) <= MARKER_REACH_PX
  const transmitter = transmitters.findLastIndex(({ positionM }) => isNear(positionM))
  if (transmitter >= 0) return { kind: 'transmitters', index: transmitter }
  const index = receivers.findLastIndex((receiver) =>
    'count' in receiver
      ? distanceToEdge([pixelOf(receiver.fromM), pixelOf(receiver.toM)], atPx) <= LINE_REACH_PX
      : anchorsOf(receiver).some(isNear)
  )
  return index >= 0 ? { kind: 'receivers', index } : undefined
}
