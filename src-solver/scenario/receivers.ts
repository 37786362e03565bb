import { minus, norm } from '../maths/vectors'
import type { Point, Receiver, Scenario } from './schema'

/** A line includes both its ends, exactly. */
export function pointsOf(receiver: Receiver): Point[] {
  if ('pointsM' in receiver) return receiver.pointsM
  const { fromM, toM, count } = receiver
  return Array.from({ length: count }, (_, index): Point => {
    if (index === count - 1) return [...toM]
    const along = (axis: number): number =>
      fromM[axis] + ((toM[axis] - fromM[axis]) * index) / (count - 1)
    return [along(0), along(1), along(2)]
  })
}

export const DEFAULT_AVERAGING_M = 1

export const pointCountOf = ({ receivers }: Scenario): number =>
  receivers.reduce((sum, each) => sum + ('count' in each ? each.count : each.pointsM.length), 0)

/** The distance of each point from the first, along the way through them. */
export function distancesAlong(pointsM: readonly Point[]): number[] {
  let travelledM = 0
  return pointsM.map((point, i) => (travelledM += norm(minus(point, pointsM[Math.max(0, i - 1)]))))
}
