/** Where a radio plan breaks its band or its limit of power. None of this depends on the field. */
import { patternOf } from '../antennas/pattern'
import { toDb } from '../maths/decibels'
import { covers } from '../maths/span'
import { frequenciesOf, sendersAt } from '../scenario/frequencies'
import type { Scenario, Transmitter } from '../scenario/schema'
import type { Warning } from '../scenario/warning'
import { counted, figure, listOf, shown } from '../scenario/wording'
import type { RadioChannel } from './channels'
import { carrierText, channelOf, isCarrierAt, overlapOf, separateCarriersOf } from './channels'
import { BAND_PRESETS, bandOf } from './link-budget'
import { wifiCentreMHzOf } from './wifi-channels'

const CODE = 'radio-'
const MOST_NAMED = 4

export const eirpDbmOf = (transmitter: Transmitter): number =>
  transmitter.powerDbm - transmitter.cableLossDb + toDb(patternOf(transmitter).peakGain)

function namesOf(transmitters: readonly Transmitter[]): string {
  const names = transmitters.map(({ name }) => shown(name))
  const left = names.length - MOST_NAMED + 1
  return listOf(left > 1 ? [...names.slice(0, MOST_NAMED - 1), `${left} more`] : names, 'and')
}

/** What is wrong with a channel, in words that follow "The channel of X". */
function misfitOf(
  { budget, carrier, spanMHz }: RadioChannel,
  frequencyGHz: number,
  isChosen: boolean
): string | undefined {
  const { technology, bandwidthMHz } = budget
  const band = bandOf(technology, frequencyGHz)
  if (!band)
    return technology === 'wifi' && isChosen
      ? 'is one of Wi-Fi, which has no band there. Give it a carrier of its own, or choose another band.'
      : undefined
  const widthMHz = 1000 * (band.rangeGHz[1] - band.rangeGHz[0])
  if (bandwidthMHz > widthMHz)
    return `is ${bandwidthMHz} MHz wide, but the whole ${band.label} band has ${figure(widthMHz)} MHz. Choose a narrower one.`
  if (separateCarriersOf({ budget, group: 0 }, frequencyGHz)?.length === 0)
    return `is ${bandwidthMHz} MHz wide, and the ${band.label} band has no such channel${technology === 'nr' ? ` at ${budget.subcarrierSpacingKHz} kHz spacing` : ''}. Choose another.`
  if (!carrier || !spanMHz) return undefined
  if ('wifiGHz' in carrier)
    return wifiCentreMHzOf(carrier.wifiGHz, carrier.number, bandwidthMHz) === undefined
      ? `does not exist: no channel of ${bandwidthMHz} MHz holds number ${carrier.number}. Choose another, or a narrower one.`
      : undefined
  const isInBand = Object.values(BAND_PRESETS).some(
    ({ linkBudget, rangeGHz }) =>
      linkBudget.technology === 'nr' &&
      covers([1000 * rangeGHz[0] - 1e-6, 1000 * rangeGHz[1] + 1e-6], spanMHz)
  )
  return isInBand
    ? undefined
    : `reaches from ${spanMHz.map((edge) => figure(edge, 7)).join(' to ')} MHz, beyond the ${band.label} band. Move it, or make it narrower.`
}

function warningsAt(scenario: Scenario, frequencyGHz: number): Warning[] {
  const sending = sendersAt(scenario, frequencyGHz)
  const channels = sending.map((each) => channelOf(scenario, each, frequencyGHz))
  const misfits = channels.map((channel) =>
    misfitOf(channel, frequencyGHz, !!scenario.planning?.linkBudget)
  )
  const warnings = [...new Set(misfits)].flatMap((misfit): Warning[] => {
    const names = namesOf(sending.filter((_, index) => misfits[index] === misfit))
    return misfit
      ? [
          {
            code: `${CODE}channel`,
            message: `At ${frequencyGHz} GHz, the channel of ${names} ${misfit}`
          }
        ]
      : []
  })
  const grouped = channels.filter(({ carrier }) => !carrier)
  const groups = new Set(grouped.map(({ group }) => group)).size
  const room = grouped.length > 0 ? separateCarriersOf(grouped[0], frequencyGHz)?.length : undefined
  if (room !== undefined && groups > Math.max(1, room)) {
    const message =
      `At ${frequencyGHz} GHz there are ${groups} groups, which are taken not to interfere, but the band has room for ` +
      `${counted(room, 'separate channel')} of ${grouped[0].budget.bandwidthMHz} MHz. The SINR is too high: give them real channels.`
    warnings.push({ code: `${CODE}groups`, message })
  }
  return warnings
}

function carrierWarnings(scenario: Scenario): Warning[] {
  const real = scenario.transmitters.flatMap((transmitter) =>
    (transmitter.carriers ?? []).map((carrier) => {
      const frequenciesGHz = frequenciesOf(scenario, transmitter).filter((each) =>
        isCarrierAt(carrier, each)
      )
      const channel = channelOf(scenario, transmitter, frequenciesGHz[0] ?? 0)
      return { transmitter, carrier, frequenciesGHz, channel }
    })
  )
  const idle = real.filter(({ frequenciesGHz }) => frequenciesGHz.length === 0)
  const used = real.filter((each) => !idle.includes(each))
  const apart = used.filter((own) =>
    used.some(
      (other) =>
        overlapOf(own.channel, other.channel) > 0 &&
        !own.frequenciesGHz.some((each) => other.frequenciesGHz.includes(each))
    )
  )
  return [
    ...idle.slice(0, MOST_NAMED).map(({ transmitter, carrier }) => ({
      code: `${CODE}idle`,
      message: `Transmitter ${shown(transmitter.name)} has a carrier (${carrierText(carrier)}) in a band in which it does not send, so that counts for nothing.`
    })),
    ...(apart.length > 0
      ? [
          {
            code: `${CODE}apart`,
            message: `The channels of ${namesOf(apart.map(({ transmitter }) => transmitter))} overlap, but are solved at different frequencies, so their interference is left out. Solve each band at one frequency.`
          }
        ]
      : [])
  ]
}

function eirpWarnings({ planning, transmitters }: Scenario): Warning[] {
  const limitDbm = planning?.maxEirpDbm
  if (limitDbm === undefined) return []
  const over = transmitters.filter((each) => eirpDbmOf(each) > limitDbm + 1e-9)
  if (over.length === 0) return []
  const mostDbm = Math.max(...over.map(eirpDbmOf))
  const message = `The EIRP of ${namesOf(over)} is ${over.length > 1 ? 'up to ' : ''}${mostDbm.toFixed(2)} dBm, over the limit of ${limitDbm} dBm. Lower the power.`
  return [{ code: `${CODE}eirp`, message }]
}

export const radioWarnings = (scenario: Scenario): Warning[] => [
  ...scenario.frequenciesGHz.flatMap((frequencyGHz) => warningsAt(scenario, frequencyGHz)),
  ...carrierWarnings(scenario),
  ...eirpWarnings(scenario)
]

/** A run's warnings, with those on the radio plan made anew for the plan by which it is now judged. */
export const warningsAsPlanned = (scenario: Scenario, stored: readonly Warning[]): Warning[] => [
  ...radioWarnings(scenario),
  ...stored.filter(({ code }) => !code.startsWith(CODE))
]
