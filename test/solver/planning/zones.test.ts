import { describe, expect, it } from 'vitest'
import { standingOf } from '../../../src-solver/compare/standing'
import { adviceOn } from '../../../src-solver/planning/advice'
import { coverageMapsOf, figuresAt } from '../../../src-solver/planning/coverage'
import { findDustMargin } from '../../../src-solver/planning/dust-margin'
import { limitOutcomesOf } from '../../../src-solver/planning/limits'
import { findPlacement } from '../../../src-solver/planning/placement'
import { verdictOf } from '../../../src-solver/planning/verdict'
import { BAND_PRESETS } from '../../../src-solver/radio/link-budget'
import {
  accessPoint,
  cellCentres,
  distance,
  DUST_DB_PER_M_PER_MG,
  friisDb,
  n78,
  NOISE_DBM,
  openAirResult,
  openAirSolver,
  scenarioWith
} from './open-air'
import { verdictRowsOf } from '../../../src-solver/planning/verdict-rows'

const judge = (scenario) => verdictOf(scenario, openAirResult(scenario))
const between = (fromM, toM) => [
  [fromM, 0],
  [toM, 0],
  [toM, 20],
  [fromM, 20]
]
const within = (metres) => ({ minPowerDbm: -friisDb(metres) })
const tag = { name: 'tag', powerDbm: -10, gainDbi: 2, heightM: 1, noiseFigureDb: 10, layers: 1 }
/** The cell at (21, 11) is 10 m from it. */
const atTenMetres = (powerDbm) => [accessPoint('A', [11, 11, 1.001], { powerDbm })]
const figuresOf = (scenario) =>
  figuresAt(
    coverageMapsOf(scenario, openAirResult(scenario), {
      frequencyGHz: scenario.frequenciesGHz[0],
      withDust: true
    }),
    21,
    11
  )

describe('both directions', () => {
  const withTag = (powerDbm, requirement = {}) =>
    scenarioWith({
      transmitters: atTenMetres(powerDbm),
      planning: {
        linkBudget: n78,
        devices: [tag],
        requirement: { device: 'tag', minSinrDb: 10, ...requirement }
      }
    })

  it('has each end’s own power and noise figure, and the device’s antenna both ways', () => {
    // `NOISE_DBM` is for a noise figure of 7 dB. The tag has 10, and an access point 5.
    const { sinrDb, uplinkSinrDb } = figuresOf(withTag(20))
    expect(sinrDb).toBeCloseTo(20 + 2 - friisDb(10) - (NOISE_DBM + 3), 2)
    expect(uplinkSinrDb).toBeCloseTo(-10 + 2 - friisDb(10) - (NOISE_DBM - 2), 2)
    expect(figuresOf(withTag(30)).uplinkSinrDb).toBeCloseTo(uplinkSinrDb, 3)
  })

  it('names the weaker, and covers only as far as that reaches', () => {
    const scenario = withTag(20)
    const cells = cellCentres(scenario)
    const heard = cells.filter(
      (cell) => -8 - friisDb(distance(cell, [11, 11, 1.001])) >= NOISE_DBM - 2 + 10
    )
    const { withDust, summary } = judge(scenario)
    expect(withDust.places[0]).toMatchObject({
      weaker: 'uplink',
      downlinkPercent: 100,
      coveredPercent: (100 * heard.length) / cells.length
    })
    expect(summary).toContain('The uplink has less to spare')
    expect(judge(withTag(-20)).summary).toContain('The downlink has less to spare')
  })
})

describe('throughput and load', () => {
  const wifi = (powerDbm, requirement, budget = {}) =>
    scenarioWith({
      frequenciesGHz: [2.44],
      transmitters: atTenMetres(powerDbm),
      planning: {
        linkBudget: { ...BAND_PRESETS.wifi2.linkBudget, ...budget },
        devices: [{ ...tag, powerDbm: 40, gainDbi: 0, layers: 2 }],
        requirement
      }
    })
  // 802.11ax in 20 MHz: MCS 4 is 51.6 Mbit/s and MCS 11 143.4, of which 70% is left.
  const TOP_MBPS = 0.7 * 143.38

  it('steps with the SINR', () => {
    // 18 dB over the noise of −92.2 dBm lies between the 16 dB of MCS 4 and the 20 dB of MCS 5.
    const figures = figuresOf(wifi(18 - 92.21 + friisDb(10, 2.44), { minSinrDb: 0 }))
    expect([figures.mcs, figures.throughputMbps]).toEqual([4, expect.closeTo(0.7 * 51.6, 1)])
  })

  it('counts the layers, and each direction’s share of the time', () => {
    const figures = figuresOf(wifi(40, { minSinrDb: 0, device: 'tag' }, { downlinkPercent: 75 }))
    expect([figures.throughputMbps, figures.uplinkMbps]).toEqual([
      expect.closeTo(1.5 * TOP_MBPS, 1),
      expect.closeTo(0.5 * TOP_MBPS, 1)
    ])
  })

  it('fails a plan whose devices need more time than there is', () => {
    const loaded = (count) =>
      judge(
        wifi(
          40,
          { minSinrDb: 0, device: 'tag', demand: { count, downlinkMbps: 1, uplinkMbps: 2 } },
          { downlinkPercent: 75 }
        )
      )
    expect(loaded(20).withDust.loads).toMatchObject([
      {
        devices: expect.closeTo(20),
        downlinkPercent: expect.closeTo(2000 / (1.5 * TOP_MBPS), 1),
        uplinkPercent: expect.closeTo(4000 / (0.5 * TOP_MBPS), 1)
      }
    ])
    expect([loaded(25).passes, loaded(26).passes]).toEqual([true, false])
    expect(loaded(26).summary).toMatch(/"A" is overloaded.*104% of its uplink/)
  })

  it('covers no spot that cannot carry one of its devices, nor one without a downlink', () => {
    const demand = { count: 1, downlinkMbps: 150, uplinkMbps: 0 }
    expect(
      judge(wifi(40, { minPowerDbm: -90, device: 'tag', demand })).withDust.coveredPercent
    ).toBe(0)
    expect(judge(wifi(-60, { minUplinkMbps: 1, device: 'tag' })).summary).toMatch(
      /^Fail.*downlink has less to spare/
    )
    expect(() => wifi(40, { minSinrDb: 0, device: 'tag' }, { downlinkPercent: 100 })).toThrow(
      /needs an uplink/
    )
  })

  it('gives the advice that fits the cause', () => {
    const causeOf = (scenario) => {
      const result = openAirResult(scenario)
      return adviceOn(
        scenario,
        result,
        verdictOf(scenario, result),
        limitOutcomesOf(scenario, result)
      )?.cause
    }
    const pair = (powerDbm) => [10, 50].map((x) => accessPoint(`AP ${x}`, [x, 10, 5], { powerDbm }))
    const shared = (powerDbm) =>
      scenarioWith({ transmitters: pair(powerDbm), planning: { requirement: { minSinrDb: 15 } } })
    expect(causeOf(wifi(40, { minThroughputMbps: 500 }))).toBe('ceiling')
    expect([causeOf(shared(30)), causeOf(shared(-20))]).toEqual(['interference', 'signal'])
    const alsoWeak = { minSinrDb: 15, minPowerDbm: -30 }
    expect(
      causeOf({ ...shared(30), planning: { requirement: { ...alsoWeak, coveragePercent: 95 } } })
    ).toBe('interference')
    expect(causeOf(wifi(40, { minThroughputMbps: 100 }))).toBeUndefined()
  })
})

describe('zones', () => {
  const slices = [1, 4].map((positionM) => ({
    name: `at ${positionM}`,
    plane: 'horizontal',
    positionM,
    spacingM: 2
  }))

  it('judges each inside its outline, and names the one that falls short', () => {
    const zones = [
      { name: 'dock', outlineM: between(0, 20), ...within(30) },
      { name: 'store', outlineM: between(30, 50), ...within(30) }
    ]
    const scenario = scenarioWith({ planning: { zones } })
    const cells = cellCentres(scenario).filter(([x]) => x > 30 && x < 50)
    const percent =
      (100 * cells.filter((cell) => distance(cell, [10, 10, 5]) <= 30).length) / cells.length
    const verdict = judge(scenario)
    expect(
      verdict.withDust.places.map(({ name, coveredPercent }) => [name, coveredPercent])
    ).toEqual([
      ['dock', 100],
      ['store', percent]
    ])
    expect(verdict.summary).toMatch(/^Fail.*"store" falls short/)
    expect(standingOf(scenario, openAirResult(scenario)).verdict).toMatchObject({
      mark: 'Fail',
      coveredPercent: percent
    })
    expect(
      judge(
        scenarioWith({
          planning: { zones, exclusions: [{ name: 'pit', outlineM: between(36, 60) }] }
        })
      ).passes
    ).toBe(true)
  })

  it('takes each zone’s own height and band, and does not pass over a floor map in silence', () => {
    const base = { frequenciesGHz: [3.5, 28], slices }
    const faded = (scenario) => {
      const result = openAirResult(scenario)
      for (const map of result.slices) if (map.slice === 'at 4') map.localMeanDbm.fill(-120, 0, 150)
      return verdictOf(scenario, result)
    }
    const zones = [
      { name: 'floor', ...within(60) },
      { name: 'mezzanine', heightM: 4, ...within(60) },
      { name: 'fast', frequencyGHz: 28, ...within(1) }
    ]
    expect(
      faded(scenarioWith({ ...base, planning: { zones } })).withDust.places.map(
        (place) => place.coveredPercent
      )
    ).toEqual([100, 50, 0])
    expect(faded(scenarioWith({ ...base, planning: { requirement: within(60) } })).summary).toMatch(
      /"at 4" is not judged, and only 50%/
    )
  })

  it('judges the requirement at the height of its device', () => {
    const planning = {
      devices: [{ ...tag, heightM: 4 }],
      requirement: { device: 'tag', minSinrDb: 0 }
    }
    expect(judge(scenarioWith({ slices, planning })).withDust.floors[0].slice).toBe('at 4')
  })

  it('finds the handover and the longest gap along a route', () => {
    const pointsM = Array.from({ length: 41 }, (_, i) => [10 + i, 10, 1])
    const scenario = scenarioWith({
      transmitters: [accessPoint('A', [10, 10, 1.01]), accessPoint('B', [50, 10, 1.01])],
      receivers: [{ name: 'lane', pointsM }],
      planning: { zones: [{ name: 'vehicles', receivers: ['lane'], ...within(15.5) }] }
    })
    // B is 3 dB the stronger from 40·√2/(1 + √2) = 23.4 m on. Neither is within 15.5 m from there to 24.5 m.
    expect(judge(scenario).withDust.places[0].route).toMatchObject({
      handovers: [{ distanceM: 24, from: 'A', to: 'B' }],
      longestGapM: 9,
      gapFromM: 15.5
    })
  })

  it('places access points, and finds the dust margin, for all zones', async () => {
    const zones = [between(0, 10), between(50, 60)].map((outlineM, i) => ({
      name: `end ${i}`,
      outlineM,
      coveragePercent: 100,
      ...within(15)
    }))
    const placement = { candidates: { pointsM: [5, 30, 55].map((x) => [x, 10, 5]) } }
    const { transmitters } = await findPlacement(
      scenarioWith({ planning: { zones, placement } }),
      openAirSolver()
    )
    expect(transmitters.map(({ positionM }) => positionM[0]).sort()).toEqual([5, 55])

    const receivers = [20, 50].map((x) => ({ name: `at ${x}`, pointsM: [[x, 10, 5]] }))
    const spared = receivers.map(({ name, pointsM }) => ({
      name,
      receivers: [name],
      minPowerDbm: -friisDb(pointsM[0][0] - 10) - 0.5
    }))
    const { failsAtMgM3 } = await findDustMargin(
      scenarioWith({ receivers, planning: { zones: spared } }),
      openAirSolver()
    )
    expect(failsAtMgM3 * 40 * DUST_DB_PER_M_PER_MG).toBeCloseTo(0.51, 1)
  })
})

it('gives a spot one deviation over its limit a chance of 84%, and 95% a margin of 1.645 deviations', () => {
  const scenario = scenarioWith({
    transmitters: atTenMetres(0),
    planning: {
      linkBudget: { ...n78, errorDb: 4, fadeMarginDb: 3 },
      requirement: { minPowerDbm: -friisDb(10) - 4 }
    }
  })
  expect(figuresOf(scenario).chancePercent).toBeCloseTo(84.13, 1)
  expect(judge(scenario).confidence).toMatchObject({
    isStated: true,
    fadeMarginDb: expect.closeTo(6.58, 2)
  })
})

it('gives a bare receiver its device’s gain, and lists a limit under the worst of its places', () => {
  const receivers = [
    { name: 'bare', pointsM: [[30, 10, 5]] },
    { name: 'own gain', pointsM: [[20, 10, 5]], gainDbi: 5 }
  ]
  const scenarioFor = (names) =>
    scenarioWith({
      receivers,
      planning: { devices: [tag], requirement: { device: 'tag', receivers: names, ...within(12) } }
    })
  const limitsIn = (scenario) => limitOutcomesOf(scenario, openAirResult(scenario))
  expect(limitsIn(scenarioFor(['bare']))[0].reached).toBeCloseTo(2 - friisDb(20), 3)
  expect(limitsIn(scenarioFor(['own gain']))[0].reached).toBeCloseTo(5 - friisDb(10), 3)

  const both = scenarioFor(['bare', 'own gain'])
  const rows = verdictRowsOf(both, judge(both), limitsIn(both))
  expect(rows.slice(0, 4).map(({ name, mark }) => `${name.split(' ≥')[0]}: ${mark}`)).toEqual([
    'bare: Fail',
    'own gain: Pass',
    'The worst of these 2: Fail',
    'Power: Fail'
  ])
})
