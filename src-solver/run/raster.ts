/** Where points and slices lie among the obstacles. */
import type { Axis } from '../geometry/axes'
import { otherAxes } from '../geometry/axes'
import type { Raster } from '../problem/problem'
import type { Scenario, Slice } from '../scenario/schema'
import { ACCURACY } from '../wave/grid/accuracy'

const LEAST_SAMPLES_ALONG = 100
const MOST_SAMPLES_ALONG = 2000

const NORMALS: Readonly<Record<Slice['plane'], Axis>> = {
  crossSection: 0,
  vertical: 1,
  horizontal: 2
}

export function rasterOf(scenario: Scenario, slice: Slice): Raster {
  const { sizeM } = scenario.hall
  const longest = Math.max(...sizeM)
  const usual = Math.min(
    ACCURACY[scenario.solver.quality].rasterSpacing,
    longest / LEAST_SAMPLES_ALONG
  )
  const spacing = slice.spacingM ?? Math.max(usual, longest / MOST_SAMPLES_ALONG)
  const normal = NORMALS[slice.plane]
  const [columns, rows] = otherAxes(normal).map((axis) =>
    Math.max(1, Math.ceil(sizeM[axis] / spacing - 1e-6))
  )
  return { normal, position: slice.positionM, counts: [columns, rows] }
}
