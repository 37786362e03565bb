import { frequenciesOf, sentFrequenciesOf } from '../scenario/frequencies'
import type { MeasuredAntenna, Receiver, Scenario, Transmitter } from '../scenario/schema'
import type { Warning } from '../scenario/warning'
import { figure, listOf, shown } from '../scenario/wording'

/** About half the width of the widest cellular and Wi-Fi bands. */
const BAND_REACH = 0.1

/** What to tell when a pattern was measured in another band than it is used in. */
export function bandNoticeOf(
  { frequencyGHz }: MeasuredAntenna,
  usedGHz: readonly number[]
): string | undefined {
  if (frequencyGHz === undefined) return undefined
  const others = usedGHz.filter((each) => Math.abs(each / frequencyGHz - 1) > BAND_REACH)
  if (others.length === 0) return undefined
  return `The pattern is for ${figure(frequencyGHz, 5)} GHz but is used at ${listOf(others.map(String), 'and')} GHz, where the real antenna has other lobes and another gain. Import the vendor's file for that band.`
}

export function antennaWarnings(scenario: Scenario): Warning[] {
  const warningsOf = (
    noun: string,
    { name, antenna }: Transmitter | Receiver,
    usedGHz: readonly number[]
  ): Warning[] => {
    const notice = antenna?.type === 'measured' && bandNoticeOf(antenna, usedGHz)
    return notice ? [{ code: 'antenna-band', message: `${noun} ${shown(name)}: ${notice}` }] : []
  }
  const receivedGHz = sentFrequenciesOf(scenario)
  return [
    ...scenario.transmitters.flatMap((each) =>
      warningsOf('Transmitter', each, frequenciesOf(scenario, each))
    ),
    ...scenario.receivers.flatMap((each) => warningsOf('Receiver', each, receivedGHz))
  ]
}
