import type { Pattern } from '../../src-solver/antennas/pattern'
import { toDb } from '../../src-solver/maths/decibels'
import type { Point } from '../../src-solver/scenario/schema'

/** The centre of a lobe is this far under its peak. */
const DEPTH_DB = 25

/** How far an antenna's lobe is drawn in a direction, with its peak at 1. */
export function lobeRadiusOf(pattern: Pattern, direction: Point): number {
  const levelDb = toDb(pattern.gain(...direction) / pattern.peakGain)
  return Math.max(0, 1 + levelDb / DEPTH_DB)
}
