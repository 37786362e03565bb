import type { Axis } from '../geometry/axes'
import { otherAxes } from '../geometry/axes'
import type { Complex } from '../maths/complex'
import { add, complex, exp, scale, ZERO } from '../maths/complex'
import type { Span } from '../maths/span'
import { intersect, lengthOf, spanBetween } from '../maths/span'
import type { Point } from '../scenario/schema'
import type { Region } from './problem'

/** The mean thickness of a region between two heights inside it, against that at its base [thinning]. */
export function meanOfRegion({ thinning }: Region, [from, to]: Span): number {
  if (!thinning) return 1
  const { base, height } = thinning
  const fallen = (z: number): number => Math.exp(-Math.max(0, z - base) / height)
  if (to - from < 1e-9) return fallen(from)
  const below = Math.max(0, Math.min(to, base) - from)
  return (below + height * (fallen(from) - fallen(to))) / (to - from)
}

/** The metres of a span along an axis that lie in a region, each counted by the thickness there. */
export function pathIn(region: Region, axis: Axis, span: Span): number {
  const inside = intersect(span, region.box[axis])
  if (lengthOf(inside) <= 0) return 0
  return lengthOf(inside) * (axis === 2 ? meanOfRegion(region, inside) : 1)
}

/** What the regions do to a wave that goes along an axis from the coordinate `start` to a point. */
export function passedBy(
  regions: readonly Region[],
  axis: Axis,
  start: number,
  point: Point
): Complex {
  const way = spanBetween(start, point[axis])
  const [a, b] = otherAxes(axis)
  let shift = ZERO
  for (const region of regions) {
    const { box } = region
    if (point[a] < box[a][0] || point[a] > box[a][1]) continue
    if (point[b] < box[b][0] || point[b] > box[b][1]) continue
    const thickness = axis === 2 ? 1 : meanOfRegion(region, [point[2], point[2]])
    shift = add(shift, scale(region.shift, thickness * pathIn(region, axis, way)))
  }
  return exp(complex(shift.im, -shift.re))
}
