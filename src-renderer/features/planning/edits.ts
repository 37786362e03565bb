import { candidatesOf } from '../../../src-solver/planning/candidates'
import { linkBudgetOf } from '../../../src-solver/radio/link-budget'
import type { Placement } from '../../../src-solver/planning/placement'
import { floorMapAt, needsOf, plannedFrequencyGHzOf } from '../../../src-solver/radio/needs'
import { frequenciesOf } from '../../../src-solver/scenario/frequencies'
import type {
  LinkBudget,
  PlacementSettings,
  Point,
  Requirement,
  Scenario
} from '../../../src-solver/scenario/schema'
import { freeName } from '../../state/editor/edits'
import type { Spot } from '../../state/editor/new-objects'
import { DEFAULT_REQUIREMENT, newSlice } from '../../state/editor/new-objects'
import { tidy } from '../../state/editor/objects'
import { withValueAt } from '../../ui/forms/path'
import { gridShapeOf, MAX_CANDIDATES } from '../../../src-solver/scenario/mount-grid'
import { channelNameOf, channelOf } from '../../../src-solver/radio/channels'

/**
 * The default grid has about this many mounts. That is few enough to solve them all, which proves
 * that the answer has the fewest access points.
 */
const DEFAULT_MOUNTS = 10
/** A click this near to a mount takes it away. */
const SAME_MOUNT_M = 0.5
/** The level that Wi-Fi for voice and for moving devices is usually planned to. */
export const USUAL_WIFI_DBM = -67

export const budgetOf = (scenario: Scenario): LinkBudget =>
  linkBudgetOf(scenario, plannedFrequencyGHzOf(scenario))

export const withPlanning = (scenario: Scenario, key: string, value: unknown): Scenario =>
  withValueAt(scenario, ['planning', key], value)

const mapNameAt = (heightM: number): string => `Map at ${heightM} m`

/** Adds one at a height, or at hand height, unless there is one. */
export function withFloorMap(scenario: Scenario, heightM?: number): Scenario {
  if (floorMapAt(scenario, heightM) !== undefined) return scenario
  const usual = newSlice(scenario.hall.sizeM, 'horizontal')
  const slice =
    heightM === undefined ? usual : { ...usual, name: mapNameAt(heightM), positionM: heightM }
  const name = freeName(slice.name, new Set(scenario.slices.map((each) => each.name)))
  return { ...scenario, slices: [...scenario.slices, { ...slice, name }] }
}

/** Adds the map for a zone, and drops those added for one before that nothing is judged on now. A survey may use any. */
export function withZoneMap(scenario: Scenario, heightM?: number): Scenario {
  const mapped = withFloorMap(scenario, heightM)
  if (mapped.surveys?.length) return mapped
  const judged = new Set(needsOf(mapped).map(({ slice }) => slice))
  const slices = mapped.slices.filter(
    ({ name, positionM }) => judged.has(name) || name !== mapNameAt(positionM)
  )
  return { ...mapped, slices }
}

export function usualLimitsOf(scenario: Scenario): Requirement {
  const { minRsrpDbm: _, ...others } = DEFAULT_REQUIREMENT
  return budgetOf(scenario).technology === 'nr'
    ? DEFAULT_REQUIREMENT
    : { minPowerDbm: USUAL_WIFI_DBM, ...others }
}

/** A requirement to start from, with the floor map that it is judged on. */
export const withRequirement = (scenario: Scenario): Scenario =>
  withPlanning(withFloorMap(scenario), 'requirement', usualLimitsOf(scenario))

/** The scenario's own settings, or else a ceiling grid at the height of its first access point. */
export function placementOf(scenario: Scenario): PlacementSettings {
  if (scenario.planning?.placement) return scenario.planning.placement
  const [lengthM, widthM, heightM] = scenario.hall.sizeM
  const channels = scenario.transmitters.map((each) =>
    channelNameOf(channelOf(scenario, each, plannedFrequencyGHzOf(scenario)))
  )
  const spacingM = Math.max(
    Math.sqrt((lengthM * widthM) / DEFAULT_MOUNTS),
    Math.max(lengthM, widthM) / DEFAULT_MOUNTS
  )
  return {
    candidates: {
      spacingM: Math.ceil(spacingM),
      heightM: Math.min(heightM, scenario.transmitters[0].positionM[2])
    },
    maxCount: 8,
    channelCount: Math.min(32, new Set(channels).size)
  }
}

export const withPlacement = (scenario: Scenario, settings: PlacementSettings): Scenario =>
  withPlanning(scenario, 'placement', settings)

export function isWithinLimit({ hall }: Scenario, spacingM: number): boolean {
  const [columns, rows] = gridShapeOf(hall, spacingM)
  return columns * rows <= MAX_CANDIDATES
}

/** Adds a mount at the spot, or removes the one that is there. A grid becomes the list of its mounts. */
export function withMountToggled(scenario: Scenario, [xM, yM]: Spot): Scenario {
  const settings = placementOf(scenario)
  const { candidates } = settings
  if ('spacingM' in candidates && !isWithinLimit(scenario, candidates.spacingM)) return scenario
  const mounts = candidatesOf(scenario, settings)
  const heightM = 'pointsM' in candidates ? mounts[mounts.length - 1][2] : candidates.heightM
  const others = mounts.filter(([x, y]) => Math.hypot(x - xM, y - yM) > SAME_MOUNT_M)
  const added: Point = [tidy(xM), tidy(yM), heightM]
  const pointsM = others.length < mounts.length ? others : [...mounts, added]
  return pointsM.length > 0
    ? withPlacement(scenario, { ...settings, candidates: { pointsM } })
    : scenario
}

/** The placed access points, in place of those that the scenario has on their frequency. */
export function withPlaced(scenario: Scenario, { transmitters, verdict }: Placement): Scenario {
  const kept = scenario.transmitters.filter(
    (each) => !frequenciesOf(scenario, each).includes(verdict.frequencyGHz)
  )
  const taken = new Set(kept.map(({ name }) => name))
  const placed = transmitters.map((each) => {
    const name = freeName(each.name, taken)
    taken.add(name)
    return { ...each, name }
  })
  const next = { ...scenario, transmitters: [...placed, ...kept] }
  return scenario.planning?.placement?.transmitter === undefined
    ? next
    : withValueAt(next, ['planning', 'placement', 'transmitter'], placed[0].name)
}
