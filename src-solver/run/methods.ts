/** Which method solves a scenario. */
import { hasShell } from '../geometry/shell'
import type { Job, Method } from '../problem/method'
import { RAYS } from '../rays/method'
import { ScenarioError } from '../scenario/error'
import type { MethodName, Scenario } from '../scenario/schema'
import { isMarchedAlone, MARCH_AND_RAYS, withDustScattering } from '../split/method'
import { refuseNarrowDuct } from './narrow-duct'
import { sentFrequenciesOf } from '../scenario/frequencies'

export const METHODS: Readonly<Record<MethodName, Method>> = {
  wave: withDustScattering(MARCH_AND_RAYS),
  rays: withDustScattering(RAYS)
}

const hasCrossPolarLink = ({ receivers, transmitters }: Scenario): boolean =>
  receivers.some(
    ({ polarization }) =>
      polarization !== undefined && transmitters.some((each) => each.polarization !== polarization)
  )

/** Where rays must carry a part of the power they may as well carry all, unless they are the wrong tool for it. */
function prefersWave({ scenario, casesAt }: Job): boolean {
  if (hasCrossPolarLink(scenario) || hasShell(scenario.hall)) return false
  if (isMarchedAlone(scenario)) return true
  const lowest = Math.min(...sentFrequenciesOf(scenario))
  return casesAt([lowest]).some(
    (item) => item.frequencyGHz === lowest && RAYS.isWrongToolFor?.(scenario, item)
  )
}

/**
 * Hands `start` the scenario's method. For `auto` that is the wave method where it is preferred and does
 * not refuse the job, and else rays. Neither depends on the machine.
 */
export function withMethod<Started>(
  job: Job,
  start: (method: Method, name: MethodName) => Started
): Started {
  const { scenario } = job
  refuseNarrowDuct(scenario)
  const { method = 'auto' } = scenario.solver
  if (method !== 'auto') return start(METHODS[method], method)
  try {
    if (prefersWave(job)) return start(METHODS.wave, 'wave')
  } catch (error) {
    if (!(error instanceof ScenarioError)) throw error
  }
  return start(METHODS.rays, 'rays')
}
