import type { LinkBudget } from './schema'

/** The channels that a link budget can have. */

export type Technology = LinkBudget['technology']

export type Carrier = Pick<LinkBudget, 'technology' | 'bandwidthMHz' | 'subcarrierSpacingKHz'>

/** By subcarrier spacing in kHz, then by bandwidth in MHz. */
type CarrierTable = Readonly<Record<number, Readonly<Record<number, number>>>>

/** 3GPP TS 38.101-1 and, for 120 kHz, TS 38.101-2, table 5.3.2-1. */
const RESOURCE_BLOCKS: CarrierTable = {
  15: { 5: 25, 10: 52, 15: 79, 20: 106, 25: 133, 30: 160, 40: 216, 50: 270 },
  30: {
    5: 11,
    10: 24,
    15: 38,
    20: 51,
    25: 65,
    30: 78,
    40: 106,
    50: 133,
    60: 162,
    70: 189,
    80: 217,
    90: 245,
    100: 273
  },
  60: {
    10: 11,
    15: 18,
    20: 24,
    25: 31,
    30: 38,
    40: 51,
    50: 65,
    60: 79,
    70: 93,
    80: 107,
    90: 121,
    100: 135
  },
  120: { 50: 32, 100: 66, 200: 132, 400: 264 }
}

/** IEEE 802.11ax: the tones of the resource unit that fills the channel. */
const WIFI_TONES: CarrierTable = { 78.125: { 20: 242, 40: 484, 80: 996, 160: 1992 } }

const TABLES = { nr: RESOURCE_BLOCKS, wifi: WIFI_TONES }

export const subcarrierSpacingsKHzOf = (technology: Technology): number[] =>
  Object.keys(TABLES[technology]).map(Number)

export const bandwidthsMHzOf = (carrier: Omit<Carrier, 'bandwidthMHz'>): number[] =>
  Object.keys(TABLES[carrier.technology][carrier.subcarrierSpacingKHz] ?? {}).map(Number)

export function subcarriersOf({ technology, subcarrierSpacingKHz, bandwidthMHz }: Carrier): number {
  return (technology === 'nr' ? 12 : 1) * TABLES[technology][subcarrierSpacingKHz][bandwidthMHz]
}
