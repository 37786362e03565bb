/** Where the samples of a slice lie. */
import { otherAxes } from '../geometry/axes'
import { normalOf } from '../geometry/planes'
import type { Raster } from '../problem/problem'
import type { Quality, Scenario, Slice } from '../scenario/schema'

/** What a quality sets for slices. */
interface Detail {
  /** The default distance between the samples shown, in metres. */
  readonly spacing: number
  /** About so many samples lie along a side of a local mean. */
  readonly meanSamples: number
  /** Whether the coherent levels are read as a receiver's are, or as cheaply as the local means. */
  readonly hasExactMaps: boolean
}

export const DETAIL: Readonly<Record<Quality, Detail>> = {
  draft: { spacing: 1 / 3, meanSamples: 9, hasExactMaps: false },
  standard: { spacing: 0.2, meanSamples: 15, hasExactMaps: true },
  fine: { spacing: 0.125, meanSamples: 16, hasExactMaps: true },
  finest: { spacing: 0.125, meanSamples: 16, hasExactMaps: true }
}

/** By default the hall's longest side has enough samples for a smooth picture, and no more than a screen shows. */
const LEAST_SAMPLES_ALONG = 100
const MOST_SAMPLES_ALONG = 2000

export function rasterOf(scenario: Scenario, slice: Slice): Raster {
  const { sizeM } = scenario.hall
  const longest = Math.max(...sizeM)
  const usual = Math.min(DETAIL[scenario.solver.quality].spacing, longest / LEAST_SAMPLES_ALONG)
  const spacing = slice.spacingM ?? Math.max(usual, longest / MOST_SAMPLES_ALONG)
  const normal = normalOf(slice.plane)
  const [columns, rows] = otherAxes(normal).map((axis) =>
    Math.max(1, Math.ceil(sizeM[axis] / spacing - 1e-6))
  )
  return { normal, position: slice.positionM, counts: [columns, rows] }
}
