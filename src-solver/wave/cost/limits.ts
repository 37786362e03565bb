/** The largest job that the march takes on. The limits are the same on every machine. */
import { sum } from 'd3-array'
import type { Case } from '../../problem/method'
import { ScenarioError } from '../../scenario/error'
import type { Scenario } from '../../scenario/schema'
import { gigabytes } from '../../scenario/wording'
import { MAX_SIZE } from '../engine/sizes'
import { bytesPerSample } from '../kernel/create'
import { MOST_SET_UP_BYTES } from '../obstacles/memory-tally'
import type { MarchLoad } from './workload'
import { bareLoadsOf, heapSamplesOf, withObstacles } from './workload'

/** WebAssembly's memory ends at 4 GiB. */
const MOST_HEAP_BYTES = 3e9
/** Some hours on one core. */
const MOST_CELL_STEPS = 1e12
/** Threads need little memory of their own, so the limit is checked for a fixed number. */
const THREADS_ASSUMED = 2

function refusal(
  scenario: Scenario,
  { transmitter, frequencyGHz }: Case,
  reason: string,
  remedies: readonly string[] = ['a narrower antenna']
): ScenarioError {
  const changes = [
    'rays as the method',
    ...remedies,
    'a lower frequency',
    'a smaller part of the hall, with open sides'
  ]
  if (scenario.solver.quality !== 'draft') changes.push('draft quality')
  if (scenario.solver.engine !== 'simd') changes.push('the SIMD engine')
  const message =
    `Transmitter ${JSON.stringify(transmitter.name)} at ${frequencyGHz} GHz in a hall of ` +
    `${scenario.hall.sizeM.join(' × ')} m is too large a job: ${reason}. Use ${changes.join(', or ')}. ` +
    'The work of the wave method grows with the volume and with the cube of the frequency.'
  return new ScenarioError([
    { path: ['transmitters', scenario.transmitters.indexOf(transmitter)], message }
  ])
}

export function checkPolarizations({ transmitters }: Scenario): void {
  const index = transmitters.findIndex(
    ({ polarization }) => polarization !== 'vertical' && polarization !== 'horizontal'
  )
  if (index < 0) return
  const message =
    `Transmitter ${JSON.stringify(transmitters[index].name)} is neither vertical nor horizontal, and the ` +
    'wave method carries only one of those two. Choose rays as the method.'
  throw new ScenarioError([{ path: ['transmitters', index, 'polarization'], message }])
}

/** The marches of a case as if its obstacles cost nothing. It is refused if no grid can hold them. */
export function outlinedLoads(scenario: Scenario, item: Case): MarchLoad[] {
  try {
    return bareLoadsOf(item.dusty ?? item.clean)
  } catch (error) {
    if (!(error instanceof RangeError)) throw error
    throw refusal(scenario, item, `a cross-section would be more than ${MAX_SIZE} cells wide`)
  }
}

/** The marches of a case, which is refused if they are beyond the limits. `sampleShare` is that of the census. */
export function checkedLoads(scenario: Scenario, item: Case, sampleShare: number): MarchLoad[] {
  const problem = item.dusty ?? item.clean
  const checkHeap = (loads: readonly MarchLoad[], remedies?: string[]): void => {
    const samples = Math.max(...loads.map((load) => heapSamplesOf(problem, load, THREADS_ASSUMED)))
    const bytes = samples * bytesPerSample(problem.settings.engine)
    if (bytes <= MOST_HEAP_BYTES) return
    const reason = `it needs ${gigabytes(bytes)} of memory, and the limit is ${MOST_HEAP_BYTES / 1e9} GB`
    throw refusal(scenario, item, reason, remedies)
  }
  const bare = outlinedLoads(scenario, item)
  checkHeap(bare)
  const cellSteps = sum(bare, (load) => load.cellSteps)
  if (cellSteps > MOST_CELL_STEPS) {
    const reason = `it takes ${(cellSteps / MOST_CELL_STEPS).toFixed(1)} times the limit of 10¹² cell-steps`
    throw refusal(scenario, item, reason)
  }
  const loads = bare.map((bareLoad) => {
    const load = withObstacles(problem, bareLoad, sampleShare)
    const { bytesEach } = load.obstacles
    if (bytesEach <= MOST_SET_UP_BYTES) return load
    const reason =
      `its ${problem.solids.length.toLocaleString('en-US')} obstacles lie so close together that their faces need ` +
      `${gigabytes(bytesEach)} of memory, and the limit is ${MOST_SET_UP_BYTES / 1e9} GB`
    throw refusal(scenario, item, reason, [
      'fewer and larger boxes',
      'a rack in place of many small ones'
    ])
  })
  checkHeap(loads, ['fewer obstacles', 'a narrower antenna'])
  return loads
}
