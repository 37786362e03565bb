import { max as maxOf, nice } from 'd3-array'
import { quantilesOf } from '../../src-solver/maths/quantiles'
import { ECHO_QUANTITIES } from '../../src-solver/multipath/link'
import type { CoverageMaps, Quantity } from '../../src-solver/planning/coverage'
import type { ColourScale } from './colour-scale'
import type { LinkDirection } from '../../src-solver/radio/rates'

const WIDEST_SPAN_DB = 60
const NARROWEST_SPAN_DB = 15
const SMALLEST_LOSS_DB = 0.01
const MOST_LISTED_COUNTS = 10

/** Bright is good on every map of coverage, so their ramp is reversed. */
const LESS_IS_BETTER: readonly Quantity[] = ['pathLossDb', 'delaySpreadNs', 'latePercent']

const down = (db: number): number => 5 * Math.floor(db / 5)
const up = (db: number): number => 5 * Math.ceil(db / 5)

function endsOf(values: Float32Array): number[] {
  const finite = values.filter(Number.isFinite)
  return finite.length > 0 ? quantilesOf(finite, [0.01, 0.99]) : [0, 0]
}

/** What is cut off is the end at which there is next to no signal. */
function roundEndsDb(low: number, high: number, isLoss = false): [number, number] {
  const spanDb = Math.min(WIDEST_SPAN_DB, Math.max(NARROWEST_SPAN_DB, up(high) - down(low)))
  return isLoss ? [down(low), down(low) + spanDb] : [up(high) - spanDb, up(high)]
}

/** The ends of a map's colour scale: round, and not stretched by the few most extreme spots. */
function rangeOf(maps: CoverageMaps, quantity: Quantity): [number, number] {
  const topOf = (direction: LinkDirection, key: 'mbps' | 'mcs'): number =>
    maxOf(maps.servers, ({ criteria }) => criteria.steps[direction].at(-1)?.[key]) || 1
  if (quantity === 'throughputMbps') return [0, topOf('downlink', 'mbps')]
  if (quantity === 'uplinkMbps') return [0, topOf('uplink', 'mbps')]
  if (quantity === 'mcs') return [0, topOf('downlink', 'mcs')]
  if (quantity === 'chancePercent' || quantity === 'lineOfSightPercent') return [0, 100]
  if (quantity === 'bestServer') return [0, maps.transmitters.length - 1]
  if (quantity === 'serverCount') return [0, maps.transmitters.length]

  const [low, high] = endsOf(maps.values[quantity])
  if (quantity === 'dustLossDb') {
    const most = Math.max(SMALLEST_LOSS_DB, high)
    const decade = 10 ** Math.floor(Math.log10(most))
    return [0, decade * Math.ceil(most / decade)]
  }
  if (quantity in ECHO_QUANTITIES) return nice(0, Math.max(1, high), 5) as [number, number]
  return roundEndsDb(low, high, quantity === 'pathLossDb')
}

export function levelScaleOf(levelsDb: Float32Array): ColourScale {
  const [low, high] = endsOf(levelsDb)
  const [min, max] = roundEndsDb(low, high)
  return { ramp: 'viridis', min, max }
}

export function coverageScaleOf(maps: CoverageMaps, quantity: Quantity): ColourScale {
  const [min, max] = rangeOf(maps, quantity)
  if (quantity === 'bestServer') return { ramp: 'names', min, max, classes: maps.transmitters }
  if (quantity === 'serverCount' && max <= MOST_LISTED_COUNTS) {
    const classes = Array.from({ length: max + 1 }, (_, count) => String(count))
    return { ramp: 'viridis', min, max, classes }
  }
  if (quantity === 'dustLossDb') return { ramp: 'inferno', min, max }
  return { ramp: LESS_IS_BETTER.includes(quantity) ? 'viridisReversed' : 'viridis', min, max }
}
