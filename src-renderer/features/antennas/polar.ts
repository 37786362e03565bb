import type { Cut } from '../../../src-solver/antennas/cut'
import { RAD_PER_DEG } from '../../../src-solver/maths/constants'

export const POLAR_RADIUS = 100
const POLAR_RANGE_DB = 40

export const radiusOf = (lossDb: number): number =>
  POLAR_RADIUS * Math.max(0, 1 - lossDb / POLAR_RANGE_DB)

/** Returns screen coordinates, in which y runs down. The angle is clockwise from the right. */
export const polarPoint = (radius: number, angleDeg: number): [number, number] => [
  radius * Math.cos(angleDeg * RAD_PER_DEG),
  radius * Math.sin(angleDeg * RAD_PER_DEG)
]

/** Returns the outline of a pattern's cut, drawn clockwise from `zeroDeg`. */
export const lobeOf = (cut: Cut, zeroDeg: number): [number, number][] =>
  cut.map((lossDb, index) => polarPoint(radiusOf(lossDb), zeroDeg + (360 * index) / cut.length))
