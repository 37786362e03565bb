import { planningFaults } from '../checks/planning-faults'
import type { Scenario } from '../scenario/schema'
import { plannedFrequencyGHzOf } from './servers'

/**
 * These are the settings by which a run is judged. None of them changes the field that is solved.
 */
export function termsOf({ planning, transmitters }: Scenario): unknown {
  return {
    linkBudget: planning?.linkBudget,
    requirement: planning?.requirement,
    channels: transmitters.map(({ name, channel }) => [name, channel])
  }
}

/**
 * A run's scenario with the link budget, requirement and channels of a later version of it. It keeps
 * its own where those cannot apply, as when they name a machine that the run does not have, or
 * are meant for another frequency.
 */
export function asPlanned(solved: Scenario, edited: Scenario): Scenario {
  const { linkBudget, requirement } = edited.planning ?? {}
  const planned = {
    ...solved,
    planning: { linkBudget, requirement },
    transmitters: solved.transmitters.map((transmitter) => ({
      ...transmitter,
      channel: (edited.transmitters.find(({ name }) => name === transmitter.name) ?? transmitter)
        .channel
    }))
  }
  const isInTune = plannedFrequencyGHzOf(planned) === plannedFrequencyGHzOf(edited)
  return isInTune && planningFaults(planned).length === 0 ? planned : solved
}
