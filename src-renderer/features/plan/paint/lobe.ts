import { lobeRadiusOf } from '../../../../src-main/graphics/lobe-radius'
import { patternOf } from '../../../../src-solver/antennas/pattern'
import { PLANE_AXES, type Plane } from '../../../../src-solver/geometry/planes'
import { clamp } from '../../../../src-solver/maths/ramps'
import type { Point, Transmitter } from '../../../../src-solver/scenario/schema'
import type { Pair } from '../../../ui/canvas/viewport'

const BEARINGS = 180
const DEPTH_SAMPLES = 18

/** The outline of the pattern as seen in a plane, with the peak at radius 1. */
export function lobeOutline(
  transmitter: Pick<Transmitter, 'antenna' | 'azimuthDeg' | 'downtiltDeg'>,
  plane: Plane
): Pair[] {
  const pattern = patternOf(transmitter)
  const [right, up, into] = PLANE_AXES[plane]
  // Samples start on the boresight, or a pencil beam would fall between them.
  const firstBearing = Math.atan2(pattern.boresight[up], pattern.boresight[right])
  const depths = [
    Math.asin(clamp(pattern.boresight[into], -1, 1)),
    ...Array.from(
      { length: DEPTH_SAMPLES - 1 },
      (_, n) => Math.PI * ((n + 1) / DEPTH_SAMPLES - 0.5)
    )
  ]
  const direction: Point = [0, 0, 0]

  function reach(bearing: number, depth: number): number {
    direction[right] = Math.cos(bearing) * Math.cos(depth)
    direction[up] = Math.sin(bearing) * Math.cos(depth)
    direction[into] = Math.sin(depth)
    return lobeRadiusOf(pattern, direction) * Math.cos(depth)
  }

  return Array.from({ length: BEARINGS }, (_, index) => {
    const bearing = firstBearing + (2 * Math.PI * index) / BEARINGS
    const radius = Math.max(...depths.map((depth) => reach(bearing, depth)))
    return [radius * Math.cos(bearing), radius * Math.sin(bearing)]
  })
}
