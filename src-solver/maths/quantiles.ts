import { quantileSorted } from 'd3-array'

function quantileOf(sorted: Float32Array | Float64Array, share: number): number {
  // d3 only indexes the array, but its declarations do not admit typed arrays.
  const value = quantileSorted(sorted as unknown as number[], share) ?? NaN
  if (!Number.isNaN(value) || sorted.length === 0) return value
  // d3 gives NaN next to an infinite sample, where the interpolation tends to that infinity.
  const rank = share * (sorted.length - 1)
  const [below, above] = [sorted[Math.floor(rank)], sorted[Math.ceil(rank)]]
  return Number.isFinite(below) ? above : below
}

/**
 * The quantile at each share from 0 to 1, interpolated linearly between the two nearest ranks (d3's
 * method, R-7). Samples that are NaN are left out and infinite ones count. Without any sample,
 * every quantile is NaN.
 */
export function quantilesOf(
  samples: Float32Array | Float64Array,
  shares: readonly number[]
): number[] {
  // One native sort serves all shares. d3's `quantile` would copy and search the samples for each.
  const sorted = samples.slice().sort()
  // A typed array sorts NaN to its end.
  let count = sorted.length
  while (count > 0 && Number.isNaN(sorted[count - 1])) count--
  return shares.map((share) => quantileOf(sorted.subarray(0, count), share))
}
