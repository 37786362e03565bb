/** The channels that a link budget can have. */
import type { LinkBudget } from './schema'

export type Technology = LinkBudget['technology']

export type Carrier = Pick<LinkBudget, 'technology' | 'bandwidthMHz' | 'subcarrierSpacingKHz'> & {
  /** Whether it lies in NR's second range, from 24.25 GHz. */
  readonly isMillimetre?: boolean
}

/** By subcarrier spacing in kHz, then by bandwidth in MHz. */
type CarrierTable = Readonly<Record<number, Readonly<Record<number, number>>>>

/** 3GPP TS 38.101-1, table 5.3.2-1. */
const RESOURCE_BLOCKS: CarrierTable = {
  15: { 5: 25, 10: 52, 15: 79, 20: 106, 25: 133, 30: 160, 35: 188, 40: 216, 45: 242, 50: 270 },
  30: {
    5: 11,
    10: 24,
    15: 38,
    20: 51,
    25: 65,
    30: 78,
    35: 92,
    40: 106,
    45: 119,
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
    35: 44,
    40: 51,
    45: 58,
    50: 65,
    60: 79,
    70: 93,
    80: 107,
    90: 121,
    100: 135
  }
}

/** The same table of TS 38.101-2, for millimetre waves. */
const MILLIMETRE_BLOCKS: CarrierTable = {
  60: { 50: 66, 100: 132, 200: 264 },
  120: { 50: 32, 100: 66, 200: 132, 400: 264 }
}

/** IEEE 802.11ax: the tones of the resource unit that fills the channel. */
const WIFI_TONES: CarrierTable = { 78.125: { 20: 242, 40: 484, 80: 996, 160: 1992 } }

/** A carrier that its own range lacks is taken from the other, as for a frequency between the two. */
const tablesOf = ({
  technology,
  isMillimetre
}: Pick<Carrier, 'technology' | 'isMillimetre'>): CarrierTable[] =>
  technology === 'wifi'
    ? [WIFI_TONES]
    : isMillimetre
      ? [MILLIMETRE_BLOCKS, RESOURCE_BLOCKS]
      : [RESOURCE_BLOCKS, MILLIMETRE_BLOCKS]

const keysOf = (tables: readonly (object | undefined)[]): number[] =>
  [...new Set(tables.flatMap((table) => Object.keys(table ?? {})))]
    .map(Number)
    .sort((a, b) => a - b)

export const subcarrierSpacingsKHzOf = (technology: Technology): number[] =>
  keysOf(tablesOf({ technology }))

export const bandwidthsMHzOf = (carrier: Omit<Carrier, 'bandwidthMHz'>): number[] =>
  keysOf(tablesOf(carrier).map((table) => table[carrier.subcarrierSpacingKHz]))

/** Whether the carrier's own range has it. */
export const isStandard = (carrier: Carrier): boolean =>
  tablesOf(carrier)[0][carrier.subcarrierSpacingKHz]?.[carrier.bandwidthMHz] !== undefined

/** It is NaN for a carrier that the standards lack. */
export function subcarriersOf(carrier: Carrier): number {
  const counts = tablesOf(carrier).map(
    (table) => table[carrier.subcarrierSpacingKHz]?.[carrier.bandwidthMHz]
  )
  return (carrier.technology === 'nr' ? 12 : 1) * (counts.find(Boolean) ?? NaN)
}
