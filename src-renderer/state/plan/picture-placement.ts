import { z } from 'zod'
import type { PicturePlacement } from '../../../src-main/contract/contract'
import { spot } from '../../../src-solver/scenario/fields'
import type { Point } from '../../../src-solver/scenario/schema'
import { distance, type Pair } from '../../ui/canvas/viewport'
import { tidy } from '../editor/objects'

export const placementSchema = z.object({
  originM: spot,
  widthM: z.number().min(0.1).max(1e4),
  opacity: z.number().min(0).max(1)
})

const toMillimetre = (lengthM: number): number => tidy(Math.round(lengthM * 1000) / 1000)

/** Makes the picture as large as fits on the floor. `aspect` is its width over its height. */
export function firstPlacement(hallM: Point, aspect: number): PicturePlacement {
  const widthM = toMillimetre(Math.max(0.1, Math.min(hallM[0], hallM[1] * aspect)))
  return { originM: [0, 0], widthM, opacity: 0.6 }
}

/** Scales the picture so that what lies under the two marks is `apartM` apart, the first at `firstAtM`. */
export function scaledByMarks(
  placement: PicturePlacement,
  marksM: readonly Pair[],
  apartM: number,
  firstAtM: Pair
): PicturePlacement {
  const factor = apartM / distance(marksM[0], marksM[1])
  const origin = (n: number): number =>
    toMillimetre(firstAtM[n] + (placement.originM[n] - marksM[0][n]) * factor)
  return {
    ...placement,
    originM: [origin(0), origin(1)],
    widthM: toMillimetre(placement.widthM * factor)
  }
}
