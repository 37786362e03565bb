import type { Box } from '../../../src-solver/geometry/body'
import { boundingCornersOf, sizeOf } from '../../../src-solver/geometry/bounds'
import type { Point } from '../../../src-solver/scenario/schema'
import { mapPoint, tidy } from '../../state/editor/objects'

const AISLE_M = 2
const COPIES = 3

export interface Row {
  readonly copies: number
  readonly stepM: Point
}

/**
 * Suggests a row of copies of a box within the hall. They stand an aisle apart, long side to long
 * side if there is room.
 */
export function firstRow(bounds: Box, hallM: Point): Row {
  const [low, high] = boundingCornersOf(bounds)
  const pitchM = mapPoint(sizeOf(bounds), (sizeM) => tidy(sizeM + AISLE_M))
  const rows = (pitchM[0] <= pitchM[1] ? [0, 1] : [1, 0]).flatMap((axis) =>
    [hallM[axis] - high[axis], -low[axis]].map((roomM, back) => ({
      copies: Math.min(COPIES, Math.floor(tidy(Math.abs(roomM) / pitchM[axis]))),
      stepM: mapPoint(pitchM, (pitch, n) => (n === axis ? pitch * (back ? -1 : 1) : 0))
    }))
  )
  return rows.find(({ copies }) => copies > 0) ?? { ...rows[0], copies: 1 }
}
