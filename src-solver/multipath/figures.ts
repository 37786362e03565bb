/** The figures of the channel at one point. */
import { max, sum } from 'd3-array'
import type { Complex } from '../maths/complex'
import { complex, powerOf } from '../maths/complex'
import { fromDb, toDb } from '../maths/decibels'
import { spreadDegOf } from '../problem/echoes'
import type { Point } from '../scenario/schema'
import type { Mimo } from './mimo'
import type { Path } from './path'
import { gainOf, momentsOf, totalGainOf } from './path'
import { coherenceBandwidthMHzOf } from './profile'
import type { Tap } from './taps'
import { headingOf } from './taps'

export const CHANNEL_FIGURES = {
  totalPowerDbm: { label: 'Power of all paths', unit: 'dBm' },
  meanDelayNs: { label: 'Mean delay', unit: 'ns' },
  delaySpreadNs: { label: 'Delay spread', unit: 'ns' },
  latePercent: { label: 'Power after the cyclic prefix', unit: '%' },
  coherenceBandwidthMHz: { label: 'Coherence bandwidth', unit: 'MHz' },
  kFactorDb: { label: 'K-factor', unit: 'dB' },
  crossPolarRatioDb: { label: 'Cross-polar ratio', unit: 'dB' },
  azimuthSpreadDeg: { label: 'Azimuth spread of arrival', unit: '°' },
  elevationSpreadDeg: { label: 'Elevation spread of arrival', unit: '°' },
  departureAzimuthSpreadDeg: { label: 'Azimuth spread of departure', unit: '°' },
  departureElevationSpreadDeg: { label: 'Elevation spread of departure', unit: '°' },
  dopplerSpreadHz: { label: 'Doppler spread', unit: 'Hz' },
  capacityMbps: { label: 'Capacity', unit: 'Mbit/s' },
  layers: { label: 'Layers over the noise', unit: '' }
} as const

export type ChannelFigure = keyof typeof CHANNEL_FIGURES
export const CHANNEL_FIGURE_KEYS = Object.keys(CHANNEL_FIGURES) as ChannelFigure[]

export type PointFigures = Record<ChannelFigure, number | null>

/** What a channel is judged by. They come from the link budget at the time of the run. */
export interface ChannelTerms {
  readonly powerDbm: number
  readonly bandwidthMHz: number
  readonly noiseDbm: number
  readonly cyclicPrefixNs: number
}

/** A receiver sets its window on the first path within this range of the strongest. */
const TIMING_RANGE_DB = 30
/** Float32 leaves a trace this far down in a polarisation that has nothing. */
const LEAST_RATIO = 1e-12

const elevationOf = ([x, y, z]: Point): Complex => complex(Math.hypot(x, y), z)

function lateShareOf(taps: readonly Tap[], cyclicPrefixNs: number): number {
  const least = (max(taps, gainOf) ?? 0) * fromDb(-TIMING_RANGE_DB)
  const firstNs = taps.find((tap) => gainOf(tap) >= least)?.delayNs ?? 0
  return (
    totalGainOf(taps.filter(({ delayNs }) => delayNs > firstNs + cyclicPrefixNs)) /
    totalGainOf(taps)
  )
}

export interface PointChannel {
  /** All, in the order of their delays. `paths` is the short list of them. */
  readonly taps: readonly Tap[]
  readonly paths: readonly Path[]
  readonly mimo: Mimo
  readonly isMoving: boolean
}

/** A figure that does not exist, or that is infinite, is `null`. */
export function figuresOf(
  { taps, paths, mimo, isMoving }: PointChannel,
  terms: ChannelTerms
): PointFigures {
  const total = totalGainOf(taps)
  const crossed = sum(taps, ({ gains }) => powerOf(gains[0][1]))
  const strongest = max(taps, (tap) => (tap.exact ? gainOf(tap) : 0)) ?? 0
  const ratioDb = (a: number, b: number): number =>
    Math.min(a / b, b / a) > LEAST_RATIO ? toDb(a / b) : NaN
  const spreadOf = (phasorOf: (tap: Tap) => Complex): number => {
    let [re, im] = [0, 0]
    for (const tap of taps) {
      const phasor = phasorOf(tap)
      re += gainOf(tap) * phasor.re
      im += gainOf(tap) * phasor.im
    }
    return spreadDegOf(Math.hypot(re, im) / total)
  }
  const delays = momentsOf(taps)
  const snr = fromDb(terms.powerDbm - terms.noiseDbm)
  const figures: Record<ChannelFigure, number> = {
    totalPowerDbm: terms.powerDbm + Math.min(0, toDb(total)),
    meanDelayNs: delays.mean,
    delaySpreadNs: delays.spread,
    latePercent: 100 * lateShareOf(taps, terms.cyclicPrefixNs),
    coherenceBandwidthMHz: coherenceBandwidthMHzOf(paths),
    kFactorDb: ratioDb(strongest, total - strongest),
    crossPolarRatioDb: ratioDb(total, crossed),
    azimuthSpreadDeg: spreadOf(({ heading }) => heading),
    elevationSpreadDeg: spreadOf(({ arrival }) => elevationOf(arrival)),
    departureAzimuthSpreadDeg: spreadOf(({ departure }) => headingOf(departure)),
    departureElevationSpreadDeg: spreadOf(({ departure }) => elevationOf(departure)),
    dopplerSpreadHz: isMoving ? momentsOf(paths, ({ dopplerHz }) => dopplerHz).spread : NaN,
    capacityMbps: mimo.capacityMbps,
    layers: mimo.eigengains.filter(
      (gain, layer) => (snr * gain) / (layer + 1) >= 1 && gain > LEAST_RATIO * mimo.eigengains[0]
    ).length
  }
  const isReached = total > LEAST_RATIO * crossed
  return Object.fromEntries(
    CHANNEL_FIGURE_KEYS.map((key) => [
      key,
      isReached && Number.isFinite(figures[key]) ? figures[key] : null
    ])
  ) as PointFigures
}
