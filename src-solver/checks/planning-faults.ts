import { least } from 'd3-array'
import { areaOf, crossingOf } from '../geometry/polygons'
import { channelOf, isCarrierAt } from '../radio/channels'
import { devicesOf } from '../radio/devices'
import { floorMapAt, heightOf, LIMIT_FIELDS, needsFloorMap } from '../radio/needs'
import { wifiNumbersOf } from '../radio/wifi-channels'
import { frequenciesOf, sendersAt } from '../scenario/frequencies'
import { bandwidthsMHzOf, subcarrierSpacingsKHzOf } from '../scenario/carriers'
import type { Fault, Path } from '../scenario/error'
import { gridShapeOf, MAX_CANDIDATES } from '../scenario/mount-grid'
import type { LinkBudget, PlacementSettings, Requirement, Scenario, Zone } from '../scenario/schema'
import { figure, listOf, shown } from '../scenario/wording'
import { frequencyFaults, repeatedNames } from './content-faults'
import { coordinateFaults, mountFaults } from './layout-faults'
import { nearest } from './nearest'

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

function carrierFaults(scenario: Scenario): Fault[] {
  return scenario.transmitters.flatMap((transmitter, index) =>
    (transmitter.carriers ?? []).flatMap((carrier, at): Fault[] => {
      const path = ['transmitters', index, 'carriers', at]
      if ('wifiGHz' in carrier && !wifiNumbersOf(carrier.wifiGHz).includes(carrier.number)) {
        const near = least(wifiNumbersOf(carrier.wifiGHz), (each) =>
          Math.abs(each - carrier.number)
        )
        const says = `is ${carrier.number}, which is no primary channel of the ${carrier.wifiGHz} GHz band. The nearest is ${near}.`
        return [{ path: [...path, 'number'], says }]
      }
      return frequenciesOf(scenario, transmitter).flatMap((frequencyGHz) => {
        const channel = channelOf(scenario, transmitter, frequencyGHz)
        if (!isCarrierAt(carrier, frequencyGHz)) return []
        if (channel.carrier !== carrier)
          return {
            path,
            says: `is a second carrier at ${frequencyGHz} GHz, but a transmitter has one in each band.`
          }
        const allowed = bandwidthsMHzOf(channel.budget)
        if (carrier.bandwidthMHz === undefined || allowed.includes(carrier.bandwidthMHz)) return []
        const says = `is ${carrier.bandwidthMHz}, but at ${channel.budget.subcarrierSpacingKHz} kHz spacing it must be ${listOf(allowed.map(String), 'or')}.`
        return { path: [...path, 'bandwidthMHz'], says }
      })
    })
  )
}

function outlineFaults(outlineM: Zone['outlineM'], path: Path): Fault[] {
  if (!outlineM) return []
  const says = crossingOf(outlineM)
    ? 'crosses itself.'
    : areaOf(outlineM) > 0
      ? undefined
      : 'has no area.'
  return says ? [{ path: [...path, 'outlineM'], says }] : []
}

/** What the requirement and a zone can both have wrong. */
function termFaults(scenario: Scenario, terms: Requirement | Zone, path: Path): Fault[] {
  const { frequencyGHz, receivers = [], device, minRsrpDbm } = terms
  const when = (holds: unknown, key: string | null, says: string): Fault[] =>
    holds ? [{ path: key ? [...path, key] : path, says }] : []
  const judgedGHz = frequencyGHz ?? scenario.frequenciesGHz[0]
  const isWifi = sendersAt(scenario, judgedGHz).some(
    (each) => channelOf(scenario, each, judgedGHz).budget.technology === 'wifi'
  )
  return [
    ...(frequencyGHz === undefined
      ? []
      : frequencyFaults(scenario, frequencyGHz, [...path, 'frequencyGHz'])),
    ...receivers.flatMap((name, at) =>
      referenceFaults(name, scenario.receivers, 'a receiver', [...path, 'receivers', at])
    ),
    ...referenceFaults(device, devicesOf(scenario), 'a device', [...path, 'device']),
    ...when(
      LIMIT_FIELDS.every((key) => terms[key] === undefined),
      null,
      `sets no limit. It needs at least one of ${listOf(LIMIT_FIELDS, 'or')}.`
    ),
    ...when(
      minRsrpDbm !== undefined && isWifi,
      'minRsrpDbm',
      `is ${minRsrpDbm}, but Wi-Fi has no RSRP. Use minPowerDbm.`
    ),
    ...when(
      !device && (terms.minUplinkMbps || terms.demand?.uplinkMbps),
      terms.minUplinkMbps ? 'minUplinkMbps' : 'demand',
      'asks for an uplink, which depends on the device. Choose a device.'
    ),
    ...when(
      device && scenario.planning?.linkBudget?.downlinkPercent === 100,
      'device',
      'needs an uplink, but the link budget gives all of the time to the downlink. Lower that share.'
    ),
    ...when(
      terms.maxDelaySpreadNs && !scenario.multipath,
      'maxDelaySpreadNs',
      'needs a run that finds the delays. Add "multipath": {} to the scenario.'
    )
  ]
}

function requirementFaults(scenario: Scenario, requirement: Requirement): Fault[] {
  const path = ['planning', 'requirement']
  const { slice, obstacles = [] } = requirement
  const floorMaps = scenario.slices.filter(({ plane }) => plane === 'horizontal')
  const says =
    'is judged on a floor map, but there is none. Add a horizontal slice, or name receivers only.'
  return [
    ...termFaults(scenario, requirement, path),
    ...referenceFaults(slice, floorMaps, 'a horizontal slice', [...path, 'slice']),
    ...obstacles.flatMap((name, at) =>
      referenceFaults(name, scenario.obstacles, 'an obstacle', [...path, 'obstacles', at])
    ),
    ...(slice === undefined && floorMaps.length === 0 && needsFloorMap(requirement)
      ? [{ path, says }]
      : [])
  ]
}

function zoneFaults(scenario: Scenario, zone: Zone, index: number): Fault[] {
  const path = ['planning', 'zones', index]
  const heightM = heightOf(scenario, zone)
  const at = heightM === undefined ? '' : ` at ${heightM} m`
  const says = `is judged on a floor map${at}, but there is none. Add a horizontal slice${at}.`
  return [
    ...termFaults(scenario, zone, path),
    ...outlineFaults(zone.outlineM, path),
    ...(needsFloorMap(zone) && floorMapAt(scenario, heightM) === undefined ? [{ path, says }] : [])
  ]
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
  const {
    linkBudget,
    requirement,
    placement,
    zones = [],
    exclusions = [],
    devices = []
  } = scenario.planning ?? {}
  return [
    ...(linkBudget ? budgetFaults(linkBudget) : []),
    ...(requirement ? requirementFaults(scenario, requirement) : []),
    ...carrierFaults(scenario),
    ...repeatedNames(zones, ['planning', 'zones']),
    ...repeatedNames(devices, ['planning', 'devices']),
    ...zones.flatMap((zone, index) => zoneFaults(scenario, zone, index)),
    ...exclusions.flatMap(({ outlineM }, index) =>
      outlineFaults(outlineM, ['planning', 'exclusions', index])
    ),
    ...(placement ? candidateFaults(scenario, placement) : []),
    ...referenceFaults(placement?.transmitter, scenario.transmitters, 'a transmitter', [
      'planning',
      'placement',
      'transmitter'
    ])
  ]
}
