import { expect, it } from 'vitest'
import {
  widthsMHzOf,
  withBand,
  withSpacing
} from '../../../../src-renderer/features/planning/band-edits'
import * as edits from '../../../../src-renderer/features/planning/edits'
import { checkScenario } from '../../../../src-solver/checks/parse'
import { candidatesOf } from '../../../../src-solver/planning/candidates'
import { BAND_PRESETS } from '../../../../src-solver/radio/link-budget'
import type { Placement } from '../../../../src-solver/planning/placement'
import { hall } from '../../fixtures'

const at = (name: string, xM: number, more = {}) => ({
  ...hall().transmitters[0],
  name,
  positionM: [xM, 10, 6] as [number, number, number],
  ...more
})

it('keeps a scenario valid from any band to any other', () => {
  const start = edits.withRequirement(
    hall({ transmitters: [at('A', 2, { frequenciesGHz: [3.5] })] })
  )
  for (const first of Object.values(BAND_PRESETS)) {
    for (const second of Object.values(BAND_PRESETS)) {
      const scenario = withBand(withBand(start, first).scenario, second).scenario
      expect(checkScenario(scenario)).toEqual([])
      expect(scenario.frequenciesGHz).toEqual([second.frequencyGHz])
    }
  }
})

it('keeps margins and a frequency in the band, and tells of the limit that replaces an RSRP for Wi-Fi', () => {
  const linkBudget = { ...BAND_PRESETS.n78.linkBudget, fadeMarginDb: 6 }
  const planning = { linkBudget, requirement: { minRsrpDbm: -100 } }
  const scenario = hall({ frequenciesGHz: [3.75], planning })
  expect(withBand(scenario, BAND_PRESETS.n78).scenario.frequenciesGHz).toEqual([3.75])
  const wifi = withBand(scenario, BAND_PRESETS.wifi5)
  expect(wifi.told.join()).toMatch(/no RSRP.*−100 dBm.*−67 dBm/)
  expect(wifi.scenario.planning).toEqual({
    linkBudget: { ...BAND_PRESETS.wifi5.linkBudget, fadeMarginDb: 6 },
    requirement: { minPowerDbm: -67, coveragePercent: 95 }
  })
})

it('takes the nearest bandwidth that a new spacing has', () => {
  const { linkBudget } = BAND_PRESETS.n78
  expect([15, 60].map((kHz) => withSpacing(linkBudget, kHz).bandwidthMHz)).toEqual([50, 100])
})

it('offers no width that the band lacks', () => {
  expect(widthsMHzOf(BAND_PRESETS.wifi2.linkBudget, 2.44)).toEqual([20, 40])
  expect(widthsMHzOf(BAND_PRESETS.wifi5.linkBudget, 5.5)).toEqual([20, 40, 80, 160])
})

it('keeps the grid when one mount is picked or taken away', () => {
  const scenario = hall({ planning: { placement: { candidates: { spacingM: 10, heightM: 6 } } } })
  const mountsOf = (each) => candidatesOf(each, each.planning.placement)
  const grid = mountsOf(scenario)
  expect(mountsOf(edits.withMountToggled(scenario, [1, 1]))).toEqual([...grid, [1, 1, 6]])
  expect(mountsOf(edits.withMountToggled(scenario, [grid[0][0], grid[0][1]]))).toEqual(
    grid.slice(1)
  )
})

it.each([
  [40, 20],
  [300, 12],
  [26, 26]
])('offers a hall of %d × %d m a grid small enough to solve in full', (lengthM, widthM) => {
  const scenario = hall({ hall: { ...hall().hall, sizeM: [lengthM, widthM, 8] } })
  const { length } = candidatesOf(scenario, edits.placementOf(scenario))
  expect(length).toBeGreaterThan(5)
  expect(length).toBeLessThanOrEqual(12)
})

it('replaces only the access points on the planned frequency, and shares no name', () => {
  const scenario = hall({
    frequenciesGHz: [3.5, 5.5],
    transmitters: [at('Old', 2), at('AP 1', 4, { frequenciesGHz: [5.5] })],
    planning: { placement: { candidates: { spacingM: 10, heightM: 6 }, transmitter: 'Old' } }
  })
  const placement = { transmitters: [at('AP 1', 30)], verdict: { frequencyGHz: 3.5 } }
  const placed = edits.withPlaced(scenario, placement as Placement)
  expect(placed.transmitters.map(({ name, positionM }) => [name, positionM[0]])).toEqual([
    ['AP 2', 30],
    ['AP 1', 4]
  ])
  expect(checkScenario(placed)).toEqual([])
})

it('leaves no map behind when a zone moves to another height', () => {
  const zoneAt = (scenario, heightM) =>
    edits.withZoneMap(
      edits.withPlanning(scenario, 'zones', [
        { name: 'Crane', heightM, minSinrDb: 0, coveragePercent: 95 }
      ]),
      heightM
    )
  const start = edits.withFloorMap(hall())
  const names = zoneAt(zoneAt(start, 3), 5).slices.map(({ name }) => name)
  expect(names).toEqual([...start.slices.map(({ name }) => name), 'Map at 5 m'])
})
