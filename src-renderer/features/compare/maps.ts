import { scaleEndsOf, type ColourScale } from '../../../src-main/graphics/colour-scale'
import { strongestLevels } from '../../../src-solver/compare/figures'
import { MAP_QUANTITIES } from '../../../src-solver/compare/types'
import { clamp } from '../../../src-solver/maths/ramps'
import type { SliceResult } from '../../../src-solver/run/result'
import { roundStep } from '../../ui/controls/number-text'
import { coverageMapsOf } from '../../../src-solver/planning/coverage'
import type { Scenario } from '../../../src-solver/scenario/schema'

const WIDEST_SPAN_DB = 80
const NARROWEST_SPAN_DB = 15
const SMALLEST_DIFFERENCE_DB = 0.01

/** In each cell, the level of the strongest transmitter. */
export function strongestOf(fields: readonly SliceResult[]): SliceResult {
  if (fields.length === 1) return fields[0]
  const levels = MAP_QUANTITIES.map(
    (quantity) => [quantity, strongestLevels(fields.map((field) => field[quantity]))] as const
  )
  return { ...fields[0], ...Object.fromEntries(levels) }
}

/** A floor's SINR by the run's own plan, in the place of its local means. */
export function sinrOf(scenario: Scenario, slices: SliceResult[]): SliceResult {
  const [{ frequencyGHz, slice, localMeanDbm }] = slices
  const [dusty, clear] = [true, false].map(
    (withDust) =>
      coverageMapsOf(scenario, { slices }, { frequencyGHz, slice, withDust })?.values.sinrDb ??
      localMeanDbm.map(() => NaN)
  )
  return { ...slices[0], localMeanDbm: dusty, localMeanNoDustDbm: clear }
}

/** One scale for all the maps, which also stays as it is with or without dust and averaging. */
export function sharedScale(maps: readonly SliceResult[]): ColourScale {
  const ends = maps
    .flatMap((map) => [map.localMeanDbm, map.localMeanNoDustDbm])
    .flatMap((levels) => scaleEndsOf(levels, [0.02, 0.999]) ?? [])
  if (ends.length === 0) return { ramp: 'viridis', min: -100, max: -40 }
  const max = 5 * Math.ceil(Math.max(...ends) / 5)
  const spanDb = max - 5 * Math.floor(Math.min(...ends) / 5)
  return {
    ramp: 'viridis',
    min: max - clamp(spanDb, NARROWEST_SPAN_DB, WIDEST_SPAN_DB),
    max
  }
}

/** The scale is symmetric, so that a difference of zero has the neutral colour. */
export function differenceScale(differencesDb: readonly Float32Array[]): ColourScale {
  const ends = differencesDb.flatMap((values) => scaleEndsOf(values, [0.01, 0.99]) ?? [])
  const reachDb = Math.max(SMALLEST_DIFFERENCE_DB, ...ends.map(Math.abs))
  const step = roundStep(reachDb / 5)
  const max = step * Math.ceil(reachDb / step - 1e-3)
  return { ramp: 'difference', min: -max, max }
}
