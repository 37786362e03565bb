/** The steps of modulation and coding, and the throughput that they give [plan-throughput]. */
import { fromDb } from '../maths/decibels'
import type { Carrier } from '../scenario/carriers'
import { subcarriersOf } from '../scenario/carriers'

export type LinkDirection = 'downlink' | 'uplink'

export interface Rate {
  /** The least that it needs, as a plain ratio. */
  readonly sinr: number
  /** For one layer that has all of the time. */
  readonly mbps: number
}

/** 3GPP TS 38.214, table 5.1.3.1-2: for each count of bits in a symbol, the code rates times 1024. */
const NR_CODES = {
  2: [120, 193, 308, 449, 602],
  4: [378, 434, 490, 553, 616, 658],
  6: [466, 517, 567, 616, 666, 719, 772, 822, 873],
  8: [682.5, 711, 754, 797, 841, 885, 916.5, 948]
}
/** 3GPP TS 38.306, 4.1.2: under 7 GHz, and at millimetre waves. */
const NR_OVERHEADS = { downlink: [0.14, 0.18], uplink: [0.08, 0.1] }
/** Fourteen symbols and their prefixes fill the time of fifteen. */
const NR_SYMBOL_SHARE = 14 / 15
/** 3GPP TR 36.942, annex A: a real link reaches this share of Shannon's bound, overheads included. */
const SHANNON_SHARE = 0.6

function nrRatesOf(carrier: Carrier, direction: LinkDirection): Rate[] {
  const millionSymbols =
    (NR_SYMBOL_SHARE * subcarriersOf(carrier) * carrier.subcarrierSpacingKHz) / 1000
  const kept = 1 - NR_OVERHEADS[direction][carrier.isMillimetre ? 1 : 0]
  return Object.entries(NR_CODES).flatMap(([key, codes]) =>
    codes.map((code) => {
      const [bits, codeRate] = [Number(key), code / 1024]
      const bitsPerHz = bits * codeRate * NR_SYMBOL_SHARE * (1 - NR_OVERHEADS.downlink[0])
      const sinr = 2 ** (bitsPerHz / SHANNON_SHARE) - 1
      return { sinr, mbps: bits * codeRate * millionSymbols * kept }
    })
  )
}

/** IEEE 802.11ax: bits in a symbol, the code rate, and the least sensitivity in 20 MHz, in dBm. */
const WIFI_CODES = [
  [1, 1 / 2, -82],
  [2, 1 / 2, -79],
  [2, 3 / 4, -77],
  [4, 1 / 2, -74],
  [4, 3 / 4, -70],
  [6, 2 / 3, -66],
  [6, 3 / 4, -65],
  [6, 5 / 6, -64],
  [8, 3 / 4, -59],
  [8, 5 / 6, -57],
  [10, 3 / 4, -54],
  [10, 5 / 6, -52]
]
/** What those sensitivities assume: −101 dBm of thermal noise, a noise figure of 10 dB and a margin of 5 dB. */
const WIFI_ASSUMED_NOISE_DBM = -86
const WIFI_DATA_TONES: Readonly<Record<number, number>> = { 20: 234, 40: 468, 80: 980, 160: 1960 }
const WIFI_SYMBOL_US = 13.6
/** A guess at what preambles, waiting and acknowledgements leave of the time, with frames sent in long bursts. */
const WIFI_MAC_SHARE = 0.7

const wifiRatesOf = ({ bandwidthMHz }: Carrier): Rate[] =>
  WIFI_CODES.map(([bits, codeRate, sensitivityDbm]) => ({
    sinr: fromDb(sensitivityDbm - WIFI_ASSUMED_NOISE_DBM),
    mbps: (WIFI_MAC_SHARE * WIFI_DATA_TONES[bandwidthMHz] * bits * codeRate) / WIFI_SYMBOL_US
  }))

/** A rate's index is its MCS. */
export const ratesOf = (carrier: Carrier, direction: LinkDirection): Rate[] =>
  carrier.technology === 'nr' ? nrRatesOf(carrier, direction) : wifiRatesOf(carrier)

/** One step of what a direction delivers, with all its layers and in its share of the time. */
export interface Step extends Rate {
  readonly mcs: number
}

/** Every choice that no other beats, from the slowest. The layers share the power. */
export function stepsOf(rates: readonly Rate[], mostLayers: number, timeShare: number): Step[] {
  const choices = Array.from({ length: mostLayers }, (_, index) => index + 1).flatMap((layers) =>
    rates.map((rate, mcs) => ({
      mcs,
      sinr: layers * rate.sinr,
      mbps: layers * rate.mbps * timeShare
    }))
  )
  const steps: Step[] = []
  for (const choice of choices.sort((a, b) => a.sinr - b.sinr))
    if (choice.mbps > (steps.at(-1)?.mbps ?? -1)) steps.push(choice)
  return steps
}

export function stepAt(steps: readonly Step[], sinr: number): Step | undefined {
  let index = steps.length - 1
  while (index >= 0 && !(steps[index].sinr <= sinr)) index--
  return steps[index]
}

export const throughputMbpsOf = (steps: readonly Step[], sinr: number): number =>
  stepAt(steps, sinr)?.mbps ?? 0

/** The least SINR that gives a throughput; Infinity if the channel cannot carry it. */
export const sinrForThroughput = (steps: readonly Step[], mbps: number): number =>
  steps.find((step) => step.mbps >= mbps)?.sinr ?? Infinity
