import { quantilesOf } from '../maths/quantiles'
import type { CoverageMaps, Quantity } from './coverage'
import type { Scenario } from '../scenario/schema'

/** Percentiles over the free floor. Spots where nothing arrives count, so they can be ±Infinity. */
export interface Spread {
  readonly p5: number
  readonly median: number
  readonly p95: number
}

/** To follow the name of a floor. The verdict leaves exclusions out, so its levels differ. */
export const spreadRemarkOf = ({ planning }: Scenario): string =>
  planning?.exclusions?.length ? ', exclusions included' : ''

export function spreadOf(maps: CoverageMaps, quantity: Quantity): Spread {
  const [p5, median, p95] = quantilesOf(maps.values[quantity], [0.05, 0.5, 0.95])
  return { p5, median, p95 }
}

/** For each transmitter, the share of the free floor on which it is the best server. */
export function servedPercentsOf({ transmitters, values }: CoverageMaps): number[] {
  const free = values.bestServer.filter((server) => !Number.isNaN(server))
  const counts = transmitters.map(() => 0)
  for (const server of free) if (server >= 0) counts[server]++
  return counts.map((count) => (100 * count) / Math.max(1, free.length))
}
