import { expect, it } from 'vitest'
import { asPlanned } from '../../../src-solver/planning/as-planned'
import { coverageMapsOf } from '../../../src-solver/planning/coverage'
import { limitOutcomesOf } from '../../../src-solver/planning/limits'
import { bandOf } from '../../../src-solver/radio/link-budget'
import { servedPercentsOf } from '../../../src-solver/planning/statistics'
import {
  accessPoint,
  cellCentres,
  distance,
  friisDb,
  n78,
  openAirResult,
  scenarioWith
} from './open-air'

const pair = [accessPoint('A', [10, 10, 5]), accessPoint('B', [30, 10, 5])]

it('judges each limit alone', () => {
  const requirement = { minPowerDbm: -68, minSinrDb: -20, coveragePercent: 90 }
  const scenario = scenarioWith({ planning: { linkBudget: n78, requirement } })
  const cells = cellCentres(scenario)
  const reached = cells.filter((cell) => friisDb(distance(cell, [10, 10, 5])) <= 68)
  const powers = cells.map((cell) => -friisDb(distance(cell, [10, 10, 5]))).sort((a, b) => a - b)
  expect(limitOutcomesOf(scenario, openAirResult(scenario))).toMatchObject([
    {
      text: 'Power ≥ −68 dBm',
      passes: false,
      reached: expect.closeTo(powers[cells.length / 10]),
      withDustPercent: expect.closeTo((100 * reached.length) / cells.length)
    },
    { text: 'SINR ≥ −20 dB', passes: true, withDustPercent: 100 }
  ])
})

it('shares the floor out among equal servers at the line halfway between them', () => {
  const scenario = scenarioWith({ transmitters: pair })
  const view = { frequencyGHz: 3.5, withDust: true }
  const shares = servedPercentsOf(coverageMapsOf(scenario, openAirResult(scenario), view)!)
  expect(shares).toEqual([expect.closeTo(100 / 3), expect.closeTo(200 / 3)])
})

it('holds a run against later planning, unless that names what the run lacks', () => {
  const solved = scenarioWith({ transmitters: pair, planning: { requirement: { minSinrDb: 5 } } })
  const edited = (requirement: object) =>
    scenarioWith({
      transmitters: [accessPoint('B', [30, 10, 5], { channel: 7 })],
      receivers: [{ name: 'new', pointsM: [[1, 1, 1]] }],
      planning: { requirement }
    })
  const planned = asPlanned(solved, edited({ minSinrDb: 20 }))
  expect(planned.planning?.requirement?.minSinrDb).toBe(20)
  expect(planned.transmitters).toMatchObject([
    { name: 'A', channel: undefined },
    { name: 'B', channel: 7, positionM: [30, 10, 5] }
  ])
  const replaced = { ...planned, transmitters: [accessPoint('B', [50, 5, 5], { channel: 1 })] }
  expect(asPlanned(solved, replaced, planned).transmitters[1].channel).toBe(7)
  expect(asPlanned(solved, edited({ minSinrDb: 20, receivers: ['new'] }))).toBe(solved)
  expect(asPlanned(solved, { ...edited({ minSinrDb: 20 }), frequenciesGHz: [28] })).toBe(solved)
})

it('names the narrowest band that holds a frequency', () => {
  const labels = [3.75, 4, 26, 10].map((frequencyGHz) => bandOf('nr', frequencyGHz)?.label)
  expect(labels).toEqual(['5G n78', '5G n77', '5G n258', undefined])
})
