import { describe, expect, it } from 'vitest'
import {
  coverageMapsOf,
  figuresAt,
  routeCoverageOf,
  withNeed
} from '../../../src-solver/planning/coverage'
import { quantilesOf } from '../../../src-solver/maths/quantiles'
import { BAND_PRESETS, linkBudgetOf, noiseDbmOf } from '../../../src-solver/radio/link-budget'
import {
  fitPathLoss,
  PATH_LOSS_MODELS,
  pathLossStudyOf
} from '../../../src-solver/planning/path-loss'
import { accessPoint, friisDb, n78, NOISE_DBM, openAirResult, scenarioWith } from './open-air'

const view = { frequencyGHz: 3.5, withDust: true }
const near = (value, digits = 2) => expect.closeTo(value, digits)

/** At (21, 11) A is 10 m away and B 20 m: −63.329 and −69.350 dBm. */
function twoCells({ b = {}, budget = {}, ...changes } = {}) {
  const scenario = scenarioWith({
    transmitters: [accessPoint('A', [11, 11, 1.001]), accessPoint('B', [41, 11, 1.001], b)],
    planning: { linkBudget: { ...n78, ...budget } },
    ...changes
  })
  return coverageMapsOf(scenario, openAirResult(scenario), view)
}

describe('link budget', () => {
  it('has the noise of its occupied band', () => {
    const { linkBudget } = scenarioWith({ planning: { linkBudget: n78 } }).planning
    expect(noiseDbmOf(linkBudget)).toBeCloseTo(NOISE_DBM, 3)
    // 242 × 78.125 kHz = 18.906 MHz is 72.766 dBHz.
    expect(noiseDbmOf(BAND_PRESETS.wifi2.linkBudget)).toBeCloseTo(-173.975 + 72.766 + 9, 2)
  })

  it.each(Object.entries(BAND_PRESETS))(
    'offers %s as valid, in band and its own default',
    (_, band) => {
      const scenario = scenarioWith({ planning: { linkBudget: band.linkBudget } })
      expect(scenario.planning.linkBudget).toEqual(band.linkBudget)
      expect(band.frequencyGHz).toBeGreaterThan(band.rangeGHz[0])
      expect(band.frequencyGHz).toBeLessThan(band.rangeGHz[1])
      expect(linkBudgetOf({}, band.frequencyGHz)).toBe(band.linkBudget)
    }
  )
})

describe('maps', () => {
  it('gives the figures of two cells on one channel', () => {
    // Noise is 17.70 dB under B, and adds 0.073 dB to it. 3276 subcarriers are 35.153 dB.
    expect(figuresAt(twoCells(), 21, 11)).toEqual({
      powerDbm: near(-63.329),
      rsrpDbm: near(-98.482),
      pathLossDb: near(63.329),
      bestServer: 0,
      sinrDb: near(5.947),
      // That allows 0.6 × log₂(1 + SINR) = 1.38 bit/s/Hz. MCS 6, 16-QAM at 434/1024, needs 1.36.
      mcs: 6,
      throughputMbps: near(4 * (434 / 1024) * 3276 * 0.028 * 0.86),
      serverCount: 2,
      dustLossDb: 0
    })
    expect(figuresAt(twoCells(), 31, 11).bestServer).toBe(1)
  })

  it('counts no interference from another channel', () => {
    const { sinrDb } = figuresAt(twoCells({ b: { channel: 2 } }), 21, 11)
    expect(sinrDb).toBeCloseTo(-63.329 - NOISE_DBM, 2)
  })

  it('takes the fade margin off the wanted signal only, and leaves the path loss alone', () => {
    const budget = { fadeMarginDb: 4, receiverGainDbi: 3, interferenceMarginDb: 3 }
    expect(figuresAt(twoCells({ budget }), 21, 11)).toMatchObject({
      powerDbm: near(-64.329),
      pathLossDb: near(63.329),
      sinrDb: near(1.947)
    })
  })

  it('counts the servers that reach the required level', () => {
    const maps = twoCells({ planning: { linkBudget: n78, requirement: { minRsrpDbm: -100 } } })
    expect([21, 27].map((x) => figuresAt(maps, x, 11).serverCount)).toEqual([1, 0])
  })

  it('shows the loss to dust, and nothing inside an obstacle or outside the hall', () => {
    const maps = twoCells({
      dust: [{ name: 'd', material: 'mineral', amount: { concentrationMgM3: 4_380_000 } }],
      obstacles: [{ name: 'o', minM: [0, 0, 0], maxM: [4, 4, 3], material: 'metal' }]
    })
    expect(figuresAt(maps, 21, 11)).toMatchObject({
      dustLossDb: near(0.99),
      powerDbm: near(-64.319)
    })
    expect([figuresAt(maps, 1, 1), figuresAt(maps, 61, 1)]).toEqual([undefined, undefined])
  })

  it('gives no NaN where nothing arrives', () => {
    const scenario = scenarioWith({})
    const result = openAirResult(scenario)
    result.slices[0].localMeanDbm[0] = result.slices[0].localMeanNoDustDbm[0] = -Infinity
    const figures = figuresAt(coverageMapsOf(scenario, result, view), 0, 0)
    expect(figures).toMatchObject({ sinrDb: -Infinity, throughputMbps: 0, bestServer: -1 })
    expect(Object.values(figures).some(Number.isNaN)).toBe(false)
  })

  it("follows a route with the receiver's own gain", () => {
    const pointsM = [
      [20, 10, 5],
      [20, 14, 2]
    ]
    const scenario = scenarioWith({ receivers: [{ name: 'r', pointsM, gainDbi: 2 }] })
    const route = routeCoverageOf(scenario, openAirResult(scenario), 'r', view)
    expect(route.distanceM).toEqual([0, 5])
    expect([route.values.powerDbm[0], route.values.pathLossDb[0]]).toEqual([
      near(-61.329),
      near(63.329)
    ])
  })

  it('ranks values, without those in obstacles', () => {
    const values = Float32Array.of(10, NaN, -Infinity, 2, -30)
    expect(quantilesOf(values, [0, 0.25, 1 / 3, 0.5, 0.75, 1])).toEqual([
      -Infinity,
      -Infinity,
      -30,
      -14,
      4,
      10
    ])
  })
})

describe('second opinion', () => {
  it('finds free space in open air, whatever the power and cable', () => {
    const transmitters = [accessPoint('A', [10, 10, 5], { powerDbm: 17, cableLossDb: 3 })]
    const scenario = scenarioWith({ transmitters })
    const { fit, sampleCount } = pathLossStudyOf(scenario, openAirResult(scenario), view)
    expect(fit).toEqual({ exponent: near(2, 4), interceptDb: near(43.329), spreadDb: near(0, 4) })
    expect(sampleCount).toBe(300)
  })

  it("takes out the gain of the requirement's device", () => {
    const requirement = { minSinrDb: 0, device: 'vehicle' }
    const scenario = scenarioWith({ planning: { linkBudget: n78, requirement } })
    const { fit } = pathLossStudyOf(scenario, openAirResult(scenario), withNeed(scenario, view))
    expect(fit.interceptDb).toBeCloseTo(friisDb(1), 2)
  })

  it('fits slope and spread, and declines one distance', () => {
    const samples = [
      [1, 42],
      [1, 38],
      [10, 72],
      [10, 68]
    ].map(([distanceM, lossDb]) => ({ distanceM, lossDb }))
    expect(fitPathLoss(samples)).toEqual({
      exponent: near(3),
      interceptDb: near(40),
      spreadDb: near(2)
    })
    expect(fitPathLoss([samples[0], samples[1], samples[0]])).toBeUndefined()
  })

  it('has the indoor-factory laws of TR 38.901', () => {
    const at = (metres) => Object.values(PATH_LOSS_MODELS).map((model) => model.lossDb(metres, 10))
    expect(at(100)).toEqual([friisDb(100, 10), 93.84, 104, 110, 98.4, 97.43].map((db) => near(db)))
    expect(PATH_LOSS_MODELS.denseLow.lossDb(10, 10)).toBeCloseTo(78.5)
  })
})
