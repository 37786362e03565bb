import { bandwidthsMHzOf, subcarrierSpacingsKHzOf } from '../scenario/carriers'
import type { Fault, Path } from '../scenario/error'
import { gridShapeOf, MAX_CANDIDATES } from '../scenario/mount-grid'
import type { LinkBudget, PlacementSettings, Requirement, Scenario } from '../scenario/schema'
import { figure, listOf, shown } from '../scenario/wording'
import { frequencyFaults } from './content-faults'
import { coordinateFaults, mountFaults } from './layout-faults'
import { nearest } from './nearest'

const LIMITS = [
  'minPowerDbm',
  'minRsrpDbm',
  'minSinrDb',
  'minThroughputMbps',
  'minServers'
] as const

function referenceFaults(
  name: string | undefined,
  items: { name: string }[],
  noun: string,
  path: Path
): Fault[] {
  const names = items.map((item) => item.name)
  if (name === undefined || names.includes(name)) return []
  const hint =
    names.length > 0 ? `The nearest is ${shown(nearest(name, names))}.` : 'The scenario has none.'
  return [{ path, says: `is ${shown(name)}, but must be the name of ${noun}. ${hint}` }]
}

function budgetFaults(budget: LinkBudget): Fault[] {
  const choice = (
    key: 'bandwidthMHz' | 'subcarrierSpacingKHz',
    allowed: number[],
    when: string
  ): Fault[] => {
    if (allowed.includes(budget[key])) return []
    const says = `is ${budget[key]}, but ${when} it must be ${listOf(allowed.map(String), 'or')}.`
    return [{ path: ['planning', 'linkBudget', key], says }]
  }
  const spacing = choice(
    'subcarrierSpacingKHz',
    subcarrierSpacingsKHzOf(budget.technology),
    `for "${budget.technology}"`
  )
  if (spacing.length > 0) return spacing
  return choice(
    'bandwidthMHz',
    bandwidthsMHzOf(budget),
    `at ${budget.subcarrierSpacingKHz} kHz spacing`
  )
}

function requirementFaults(scenario: Scenario, requirement: Requirement): Fault[] {
  const path = ['planning', 'requirement']
  const { frequencyGHz, slice, receivers = [], obstacles = [] } = requirement
  const floorMaps = scenario.slices.filter(({ plane }) => plane === 'horizontal')
  const faults = [
    ...(frequencyGHz === undefined
      ? []
      : frequencyFaults(scenario, frequencyGHz, [...path, 'frequencyGHz'])),
    ...referenceFaults(slice, floorMaps, 'a horizontal slice', [...path, 'slice']),
    ...receivers.flatMap((name, at) =>
      referenceFaults(name, scenario.receivers, 'a receiver', [...path, 'receivers', at])
    ),
    ...obstacles.flatMap((name, at) =>
      referenceFaults(name, scenario.obstacles, 'an obstacle', [...path, 'obstacles', at])
    )
  ]
  if (LIMITS.every((key) => requirement[key] === undefined)) {
    faults.push({ path, says: `sets no limit. It needs at least one of ${listOf(LIMITS, 'or')}.` })
  }
  if (
    slice === undefined &&
    floorMaps.length === 0 &&
    (obstacles.length > 0 || receivers.length === 0)
  ) {
    const says =
      'is judged on a floor map, but there is none. Add a horizontal slice, or name receivers only.'
    faults.push({ path, says })
  }
  if (
    requirement.minRsrpDbm !== undefined &&
    scenario.planning?.linkBudget?.technology === 'wifi'
  ) {
    const says = `is ${requirement.minRsrpDbm}, but Wi-Fi has no RSRP. Use minPowerDbm.`
    faults.push({ path: [...path, 'minRsrpDbm'], says })
  }
  return faults
}

function candidateFaults(scenario: Scenario, { candidates }: PlacementSettings): Fault[] {
  const path = ['planning', 'placement', 'candidates']
  if ('pointsM' in candidates) {
    return candidates.pointsM.flatMap((point, at) =>
      mountFaults(scenario, point, [...path, 'pointsM', at])
    )
  }
  const [columns, rows] = gridShapeOf(scenario.hall, candidates.spacingM)
  const says = `is ${candidates.spacingM}, which gives ${figure(columns * rows, 9)} mounts, but there may be at most ${figure(MAX_CANDIDATES)}. Widen it.`
  return [
    ...coordinateFaults(scenario, 2, candidates.heightM, [...path, 'heightM']),
    ...(columns * rows > MAX_CANDIDATES ? [{ path: [...path, 'spacingM'], says }] : [])
  ]
}

export function planningFaults(scenario: Scenario): Fault[] {
  const { linkBudget, requirement, placement } = scenario.planning ?? {}
  return [
    ...(linkBudget ? budgetFaults(linkBudget) : []),
    ...(requirement ? requirementFaults(scenario, requirement) : []),
    ...(placement ? candidateFaults(scenario, placement) : []),
    ...referenceFaults(placement?.transmitter, scenario.transmitters, 'a transmitter', [
      'planning',
      'placement',
      'transmitter'
    ])
  ]
}
