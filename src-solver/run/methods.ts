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
function preferenceOf({ scenario, casesAt }: Job): [MethodName, reason: string] {
  if (hasCrossPolarLink(scenario)) return ['rays', 'a receiver is polarised unlike a transmitter']
  if (hasShell(scenario.hall)) return ['rays', 'the hall is not a box']
  if (isMarchedAlone(scenario)) return ['wave', 'the hall and all in it are smooth boxes']
  const lowest = Math.min(...sentFrequenciesOf(scenario))
  const isBeyondRays = casesAt([lowest]).some(
    (item) => item.frequencyGHz === lowest && RAYS.isWrongToolFor?.(scenario, item)
  )
  return isBeyondRays
    ? ['wave', 'rays would miss a tunnel’s modes, the floor’s grazing echo or a beam’s near field']
    : ['rays', 'there is clutter, a scattering face or a body other than a box along the axes']
}

/**
 * Hands `start` the scenario's method. For `auto` that is the wave method where it is preferred and does
 * not refuse the job, and else rays, each with a reason to follow "because". Neither depends on the machine.
 */
export function withMethod<Started>(
  job: Job,
  start: (method: Method, name: MethodName, reason?: string) => Started
): Started {
  const { scenario } = job
  refuseNarrowDuct(scenario)
  const { method = 'auto' } = scenario.solver
  if (method !== 'auto') return start(METHODS[method], method)
  const [name, reason] = preferenceOf(job)
  try {
    return start(METHODS[name], name, reason)
  } catch (error) {
    if (name === 'rays' || !(error instanceof ScenarioError)) throw error
    const cause = error.problems[0].path.includes('polarization')
      ? 'cannot carry this polarisation'
      : 'would find the job too large'
    return start(METHODS.rays, 'rays', `the wave method ${cause}`)
  }
}
