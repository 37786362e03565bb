/** Which channel a transmitter is on at a frequency, and how much of it another channel takes in [plan-overlap]. */
import { range } from 'd3-array'
import type { Span } from '../maths/span'
import { intersect, lengthOf, widen } from '../maths/span'
import { type Carrier, isStandard } from '../scenario/carriers'
import type { LinkBudget, Scenario, Transmitter, TransmitterCarrier } from '../scenario/schema'
import { bandOf, linkBudgetOf, nearestPresetOf } from './link-budget'
import { primaryMHzOf, separateWifiNumbersOf, wifiBandAt, wifiCentreMHzOf } from './wifi-channels'

export const DEFAULT_GROUP = 1

const MILLIMETRE_FROM_GHZ = 24.25
/** An NR carrier belongs to a frequency of the scenario that is in its band or within this ratio, and so solves the same field. */
const SAME_BAND = 1.15

export interface RadioChannel {
  /** The link budget, with this channel's technology and width. */
  readonly budget: LinkBudget & Carrier
  readonly group: number
  /** These two are there for a real channel. */
  readonly carrier?: TransmitterCarrier
  readonly spanMHz?: Span
}

export function isCarrierAt(carrier: TransmitterCarrier, frequencyGHz: number): boolean {
  if ('wifiGHz' in carrier) return wifiBandAt(frequencyGHz) === carrier.wifiGHz
  const centreGHz = carrier.centreMHz / 1000
  const [low, high] = bandOf('nr', frequencyGHz)?.rangeGHz ?? [Infinity, 0]
  return (
    (low <= centreGHz && centreGHz <= high) ||
    Math.abs(Math.log(centreGHz / frequencyGHz)) <= Math.log(SAME_BAND)
  )
}

type Sender = Pick<Transmitter, 'channel' | 'carriers'>

export function channelOf(
  scenario: Pick<Scenario, 'planning'>,
  { channel, carriers }: Sender,
  frequencyGHz: number
): RadioChannel {
  const common = {
    ...linkBudgetOf(scenario, frequencyGHz),
    isMillimetre: frequencyGHz >= MILLIMETRE_FROM_GHZ
  }
  const group = channel ?? DEFAULT_GROUP
  const carrier = carriers?.find((each) => isCarrierAt(each, frequencyGHz))
  if (!carrier) return { budget: common, group }
  const technology = 'wifiGHz' in carrier ? 'wifi' : 'nr'
  const like =
    technology === common.technology ? common : nearestPresetOf(frequencyGHz, technology).linkBudget
  const { bandwidthMHz = like.bandwidthMHz } = carrier
  const centreMHz =
    'wifiGHz' in carrier
      ? (wifiCentreMHzOf(carrier.wifiGHz, carrier.number, bandwidthMHz) ??
        primaryMHzOf(carrier.wifiGHz, carrier.number))
      : carrier.centreMHz
  return {
    budget: {
      ...common,
      technology,
      bandwidthMHz,
      subcarrierSpacingKHz: like.subcarrierSpacingKHz
    },
    group,
    carrier,
    spanMHz: widen([centreMHz, centreMHz], bandwidthMHz / 2)
  }
}

/** The share of the power on `other` that falls into `own`. A group may lie on any real channel, so all of it counts there. */
export function overlapOf(own: RadioChannel, other: RadioChannel): number {
  if (own.spanMHz && other.spanMHz)
    return Math.max(0, lengthOf(intersect(own.spanMHz, other.spanMHz))) / lengthOf(other.spanMHz)
  return own.spanMHz || other.spanMHz ? 1 : Number(own.group === other.group)
}

/** 1 is A, 26 is Z and 27 is AA. */
export function groupLettersOf(group: number): string {
  if (group === 0) return 'zero'
  const last = String.fromCharCode(65 + ((group - 1) % 26))
  return group > 26 ? groupLettersOf(Math.floor((group - 1) / 26)) + last : last
}

export const carrierText = (carrier: TransmitterCarrier): string =>
  'wifiGHz' in carrier ? `Channel ${carrier.number}` : `${carrier.centreMHz} MHz`

export const channelNameOf = ({ carrier, group }: RadioChannel): string =>
  carrier ? carrierText(carrier) : `Group ${groupLettersOf(group)}`

export const channelText = (channel: RadioChannel): string =>
  `${channelNameOf(channel)}, ${channel.budget.bandwidthMHz} MHz wide`

/** 3GPP TS 38.101, 5.4.2: centres lie on steps from these frequencies, in kHz. The steps suit every spacing. */
const NR_RASTER = { middle: { from: 3e6, step: 30 }, millimetre: { from: 24_250_080, step: 120 } }

/**
 * Channels like this one that exist and do not overlap. It is undefined outside the known bands, where only
 * groups can be given, and empty where the band is too narrow.
 */
export function separateCarriersOf(
  { budget, carrier }: RadioChannel,
  frequencyGHz: number
): TransmitterCarrier[] | undefined {
  const { technology, bandwidthMHz, isMillimetre } = budget
  const width = carrier?.bandwidthMHz === undefined ? {} : { bandwidthMHz }
  if (technology === 'wifi') {
    const wifiGHz = wifiBandAt(frequencyGHz)
    return (
      wifiGHz &&
      separateWifiNumbersOf(wifiGHz, bandwidthMHz).map((number) => ({ wifiGHz, number, ...width }))
    )
  }
  const band = bandOf('nr', frequencyGHz)
  if (!band) return undefined
  if (!isStandard(budget)) return []
  const { from, step } = NR_RASTER[isMillimetre ? 'millimetre' : 'middle']
  const [lowKHz, highKHz] = band.rangeGHz.map((edge) => Math.round(1e6 * edge))
  const first = from + step * Math.ceil((lowKHz + 500 * bandwidthMHz - from) / step)
  const apart = step * Math.ceil((1000 * bandwidthMHz) / step)
  return range(first, highKHz - 500 * bandwidthMHz + 1, apart).map((kHz) => ({
    centreMHz: kHz / 1000,
    ...width
  }))
}

/** The transmitter with this carrier at a frequency, or with none. */
export function withCarrier<Item extends Sender>(
  transmitter: Item,
  frequencyGHz: number,
  carrier?: TransmitterCarrier
): Item {
  const { carriers: before = [], ...rest } = transmitter
  const carriers = [
    ...before.filter((each) => !isCarrierAt(each, frequencyGHz)),
    ...(carrier ? [carrier] : [])
  ]
  return { ...rest, ...(carriers.length > 0 && { carriers }) } as Item
}
