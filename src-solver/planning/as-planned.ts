import { planningFaults } from '../checks/planning-faults'
import { plannedFrequencyGHzOf } from '../radio/needs'
import type { Scenario } from '../scenario/schema'

/**
 * These are the settings by which a run is judged. None of them changes the field that is solved. Stored dust
 * margins are found by this text, so what a scenario leaves out must add nothing to it.
 */
export function termsTextOf({ planning, transmitters }: Scenario): string {
  const { linkBudget, requirement, zones, exclusions, devices, maxEirpDbm } = planning ?? {}
  return JSON.stringify({
    linkBudget,
    requirement,
    channels: transmitters.map(({ name, channel, carriers, calibrationDb }) =>
      carriers || calibrationDb ? [name, channel, carriers, calibrationDb] : [name, channel]
    ),
    ...{ zones, exclusions, devices, maxEirpDbm }
  })
}

/**
 * A run's scenario with the planning and the channels of a later version of it. It keeps its own where those
 * cannot apply, as when they name a machine that the run does not have, or are meant for another frequency.
 * A transmitter that has since been moved or removed keeps its channel of `before`, since the new one was
 * chosen for other neighbours.
 */
export function asPlanned(solved: Scenario, edited: Scenario, before = solved): Scenario {
  const planned = {
    ...solved,
    planning: { ...edited.planning, placement: undefined },
    transmitters: solved.transmitters.map((transmitter, index) => {
      const { channel, carriers, calibrationDb } =
        edited.transmitters.find(
          ({ name, positionM }) =>
            name === transmitter.name &&
            positionM.every((at, axis) => at === transmitter.positionM[axis])
        ) ?? before.transmitters[index]
      return { ...transmitter, channel, carriers, calibrationDb }
    })
  }
  const isInTune = plannedFrequencyGHzOf(planned) === plannedFrequencyGHzOf(edited)
  return isInTune && planningFaults(planned).length === 0 ? planned : solved
}
