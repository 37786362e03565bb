import type { Point } from '../scenario/schema'

/** 0 for x, 1 for y, 2 for z. */
export type Axis = 0 | 1 | 2

export const AXES: readonly Axis[] = [0, 1, 2]

export const otherAxes = (axis: Axis): readonly [Axis, Axis] =>
  axis === 0 ? [1, 2] : axis === 1 ? [0, 2] : [0, 1]

/** The vector that has this coordinate along an axis, and 0 along the others. */
export const onAxis = (axis: number, at: number): Point => [0, 0, 0].with(axis, at) as Point
