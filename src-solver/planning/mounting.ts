/** A scenario with copies of one access point on some of its mounts. */
import { needsOf, plannedFrequencyGHzOf } from '../radio/needs'
import { refuse } from '../scenario/error'
import { frequenciesOf, sendersAt } from '../scenario/frequencies'
import type { PlacementSettings, Point, Scenario, Transmitter } from '../scenario/schema'
import { channelRoomOf, groupsFor, withGroups } from './channel-plan'
import { trialOf, withNeedsWhere } from './trial'

export function settingsOf(scenario: Scenario): PlacementSettings {
  const message = 'The scenario has no mounts to choose from. Set them under planning.placement.'
  return scenario.planning?.placement ?? refuse(['planning', 'placement'], message)
}

function templateOf(scenario: Scenario): Transmitter {
  const frequencyGHz = plannedFrequencyGHzOf(scenario)
  const senders = sendersAt(scenario, frequencyGHz)
  const { transmitters } = scenario
  const named = transmitters.find(({ name }) => name === settingsOf(scenario).transmitter)
  const template = named ?? senders.at(0) ?? transmitters[0]
  // What a survey has shown of one access point says nothing of a new one.
  const { calibrationDb: _, ...copied } = template
  return senders.includes(template) ? copied : { ...copied, frequenciesGHz: [frequencyGHz] }
}

/** For each judged frequency that the placed access points send on, over how many channels they are shared out. The planned one is last. */
export function channelCountsOf(scenario: Scenario): Map<number, number> {
  const template = templateOf(scenario)
  const judged = [
    ...new Set([
      plannedFrequencyGHzOf(scenario),
      ...needsOf(scenario).map(({ frequencyGHz }) => frequencyGHz)
    ])
  ]
  return new Map(
    judged
      .filter((each) => frequenciesOf(scenario, template).includes(each))
      .map(
        (each) =>
          [
            each,
            Math.min(settingsOf(scenario).channelCount, channelRoomOf(scenario, [template], each))
          ] as const
      )
      .reverse()
  )
}

/** The scenario with a copy of the template on each mount, ahead of the transmitters that stay. */
export function deployed(scenario: Scenario, mounts: Point[]): Scenario {
  const settings = settingsOf(scenario)
  const replaced = sendersAt(scenario, plannedFrequencyGHzOf(scenario))
  const kept = scenario.transmitters.filter((each) => !replaced.includes(each))
  const template = templateOf(scenario)
  let serial = 0
  const transmitters = mounts.map((positionM) => {
    do serial++
    while (kept.some(({ name }) => name === `AP ${serial}`))
    return { ...template, name: `AP ${serial}`, positionM }
  })
  const placed = [...channelCountsOf(scenario)].reduce(
    (before: Scenario, [frequencyGHz, count]) =>
      withGroups(before, frequencyGHz, groupsFor(mounts, count)),
    { ...scenario, transmitters }
  )
  const placement = { ...settings, transmitter: settings.transmitter && transmitters[0].name }
  return {
    ...scenario,
    transmitters: [...placed.transmitters, ...kept],
    planning: { ...scenario.planning, placement }
  }
}

/** The trial of the placed access points alone, for the needs on their frequencies. */
export function aloneOn(scenario: Scenario, mounts: Point[]): Scenario {
  const counts = channelCountsOf(scenario)
  const { transmitters, ...rest } = deployed(scenario, mounts)
  const alone = { ...rest, transmitters: transmitters.slice(0, mounts.length) }
  return trialOf(withNeedsWhere(alone, ({ frequencyGHz }) => counts.has(frequencyGHz)))
}
