import { patternOf } from '../antennas/pattern'
import { fromDb } from '../maths/decibels'
import type { Problem } from '../problem/problem'
import { ACCURACY } from './grid/accuracy'

/** Under the main lobe's level in open space, float32's rounding takes over at the first, and obstacles leak the second. */
const ROUNDING_FLOOR_DB = -120
const OBSTACLE_FLOOR_DB = -70
/** How far under the pattern's cut the levels still mean something. */
const CUT_MARGIN_DB = 5

/** [floor] */
export function floorOf({ source, solids, settings }: Problem): number {
  const pattern = patternOf(source)
  const cutDb = ACCURACY[settings.quality].patternCutDb
  const [x, y, z] = pattern.boresight
  const isCut = pattern.gain(-x, -y, -z) < pattern.peakGain * fromDb(cutDb)
  const floorDb = Math.max(
    isCut ? cutDb - CUT_MARGIN_DB : ROUNDING_FLOOR_DB,
    solids.length > 0 ? OBSTACLE_FLOOR_DB : ROUNDING_FLOOR_DB
  )
  return fromDb(floorDb)
}
