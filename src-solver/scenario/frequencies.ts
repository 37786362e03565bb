import type { Scenario, Transmitter } from './schema'

/** The scenario's frequencies on which a transmitter sends, in GHz and in the scenario's order. */
export function frequenciesOf(
  scenario: Pick<Scenario, 'frequenciesGHz'>,
  transmitter: Pick<Transmitter, 'frequenciesGHz'>
): number[] {
  return scenario.frequenciesGHz.filter(
    (frequencyGHz) => transmitter.frequenciesGHz?.includes(frequencyGHz) ?? true
  )
}

/** Those on which some transmitter sends, and so those at which every receiver is used. */
export const sentFrequenciesOf = (scenario: Scenario): number[] => [
  ...new Set(scenario.transmitters.flatMap((each) => frequenciesOf(scenario, each)))
]

export const sendersAt = (scenario: Scenario, frequencyGHz: number): Transmitter[] =>
  scenario.transmitters.filter((each) => frequenciesOf(scenario, each).includes(frequencyGHz))

/** A case is one transmitter at one of its frequencies. */
export const caseCountOf = (scenario: Scenario): number =>
  scenario.transmitters.reduce((sum, each) => sum + frequenciesOf(scenario, each).length, 0)
