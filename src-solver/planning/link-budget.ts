import type { Carrier, Technology } from '../scenario/carriers'
import { subcarriersOf, subcarrierSpacingsKHzOf } from '../scenario/carriers'
import type { LinkBudget, Scenario } from '../scenario/schema'

export interface BandPreset {
  readonly label: string
  readonly rangeGHz: readonly [number, number]
  /** A frequency in the band at which to solve. */
  readonly frequencyGHz: number
  readonly linkBudget: LinkBudget
}

function preset(
  label: string,
  rangeGHz: [number, number],
  frequencyGHz: number,
  bandwidthMHz: number,
  subcarrierSpacingKHz: number
): BandPreset {
  const technology = subcarrierSpacingsKHzOf('wifi').includes(subcarrierSpacingKHz) ? 'wifi' : 'nr'
  const receiver = {
    noiseFigureDb: 9,
    receiverGainDbi: 0,
    fadeMarginDb: 0,
    interferenceMarginDb: 0
  }
  return {
    label,
    rangeGHz,
    frequencyGHz,
    linkBudget: { technology, bandwidthMHz, subcarrierSpacingKHz, ...receiver }
  }
}

export const BAND_PRESETS = {
  n77: preset('5G n77', [3.3, 4.2], 3.9, 100, 30),
  n78: preset('5G n78', [3.3, 3.8], 3.5, 100, 30),
  n79: preset('5G n79', [4.4, 5], 4.9, 100, 30),
  n257: preset('5G n257', [26.5, 29.5], 28, 400, 120),
  n258: preset('5G n258', [24.25, 27.5], 26, 400, 120),
  wifi2: preset('Wi-Fi 2.4 GHz', [2.4, 2.4835], 2.44, 20, 78.125),
  wifi5: preset('Wi-Fi 5 GHz', [5.15, 5.85], 5.5, 40, 78.125),
  wifi6: preset('Wi-Fi 6 GHz', [5.925, 7.125], 6.2, 80, 78.125)
} as const

/** The narrowest band of a technology that holds a frequency. */
export function bandOf(technology: Technology, frequencyGHz: number): BandPreset | undefined {
  const width = ({ rangeGHz }: BandPreset): number => rangeGHz[1] - rangeGHz[0]
  return Object.values(BAND_PRESETS)
    .filter((band) => band.linkBudget.technology === technology)
    .filter(({ rangeGHz }) => rangeGHz[0] <= frequencyGHz && frequencyGHz <= rangeGHz[1])
    .sort((a, b) => width(a) - width(b))[0]
}

/** The scenario's own budget, or else that of the preset nearest in frequency. */
export function linkBudgetOf(
  scenario: Pick<Scenario, 'planning'>,
  frequencyGHz: number
): LinkBudget {
  if (scenario.planning?.linkBudget) return scenario.planning.linkBudget
  const needsRsrp = scenario.planning?.requirement?.minRsrpDbm !== undefined
  const gap = (band: BandPreset): number => Math.abs(Math.log(band.frequencyGHz / frequencyGHz))
  return Object.values(BAND_PRESETS)
    .filter(({ linkBudget }) => linkBudget.technology === 'nr' || !needsRsrp)
    .reduce((best, band) => (gap(band) < gap(best) ? band : best)).linkBudget
}

export const fromDb = (decibels: number): number => 10 ** (decibels / 10)
export const toDb = (ratio: number): number => 10 * Math.log10(ratio)

/** kT at 290 K. */
const THERMAL_NOISE_DBM_HZ = toDb(1.380649e-23 * 290 * 1000)

export const occupiedMHzOf = (carrier: Carrier): number =>
  (subcarriersOf(carrier) * carrier.subcarrierSpacingKHz) / 1000

/** [plan-noise], with the interference margin. */
export function noiseDbmOf(budget: LinkBudget): number {
  const thermalDbm = THERMAL_NOISE_DBM_HZ + toDb(1e6 * occupiedMHzOf(budget))
  return thermalDbm + budget.noiseFigureDb + budget.interferenceMarginDb
}

/** [plan-rsrp]: how far the power of one subcarrier lies under that of the channel. */
export const rsrpOffsetDbOf = (carrier: Carrier): number => toDb(subcarriersOf(carrier))

/** The truncated Shannon bound of 3GPP TR 36.942, annex A, for the downlink. */
const SHANNON = { share: 0.6, lowestSinr: fromDb(-10), highestBitsPerHz: 4.4 }

/** [plan-throughput], for one layer and all of the airtime. The SINR is a plain ratio. */
export function throughputMbpsOf(occupiedMHz: number, sinr: number): number {
  if (sinr < SHANNON.lowestSinr) return 0
  return occupiedMHz * Math.min(SHANNON.share * Math.log2(1 + sinr), SHANNON.highestBitsPerHz)
}

/** The least SINR that gives a throughput; Infinity if the channel cannot carry it. */
export function sinrForThroughput(occupiedMHz: number, throughputMbps: number): number {
  const bitsPerHz = throughputMbps / occupiedMHz
  if (bitsPerHz > SHANNON.highestBitsPerHz) return Infinity
  return Math.max(SHANNON.lowestSinr, 2 ** (bitsPerHz / SHANNON.share) - 1)
}
