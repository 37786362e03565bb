import { describe, expect, it } from 'vitest'
import { coverageMapsOf } from '../../../src-solver/planning/coverage'
import { serversAtReceiver } from '../../../src-solver/planning/servers'
import { parseScenario } from '../../../src-solver/checks/parse'
import { calibrate } from '../../../src-solver/survey/calibrate'
import { applyCalibration, applyToPlanning } from '../../../src-solver/survey/apply-calibration'
import { compareSurvey, distanceFitOf } from '../../../src-solver/survey/compare'
import { sample } from '../scenario/sample'

const scenario = parseScenario(sample())
const rangeOf = ([x, y]) => Math.hypot(x - 5, y - 10, 4.5)
const cleanDbm = (point) => -20 - 20 * Math.log10(rangeOf(point))
const cells = Array.from({ length: 800 }, (_, i) => [(i % 40) + 0.5, Math.floor(i / 40) + 0.5, 1.5])

/** A run in which the dust takes this much from each metre. The first cell is in an obstacle. */
function runWith(dustDbPerM) {
  const map = (perM) =>
    Float32Array.from(cells, (point, i) => (i ? cleanDbm(point) - perM * rangeOf(point) : NaN))
  const raster = { plane: 'horizontal', positionM: 1.5, columns: 40, rows: 20, cellM: [1, 1] }
  return {
    links: [],
    slices: [
      {
        ...raster,
        frequencyGHz: 3.5,
        transmitter: 'AP',
        slice: 'floor',
        localMeanDbm: map(dustDbPerM),
        localMeanNoDustDbm: map(0)
      }
    ]
  } as any
}

const spots = cells.filter((_, i) => i % 7 === 3)
/** Evenly spread, with an RMS of 1. */
const noise = (i) => Math.sqrt(12) * (((i * 0.618034) % 1) - 0.5)
const surveyOf = (level, more = {}) =>
  ({
    name: 'walk',
    quantity: 'power',
    offsetDb: 0,
    pointsM: spots,
    levelsDb: spots.map(level),
    ...more
  }) as any

describe('comparing', () => {
  it('gives mean, deviation and RMS, and counts the points without a prediction', () => {
    const pointsM = [cells[50], cells[300], cells[0], [50, 1, 1.5]]
    const levelsDb = [cleanDbm(cells[50]) - 1, cleanDbm(cells[300]) + 7, -50, -50]
    const { errors, notes } = compareSurvey(
      scenario,
      runWith(0),
      surveyOf(() => 0, { pointsM, levelsDb })
    )
    expect(errors).toEqual({
      count: 2,
      meanDb: expect.closeTo(3),
      standardDeviationDb: expect.closeTo(4),
      rmsDb: expect.closeTo(5)
    })
    expect(notes.join()).toMatch(/outside the hall: 1 point.*inside an obstacle.*1 point/)
  })

  it('predicts RSRP and path loss', () => {
    const planned = parseScenario(
      sample({
        planning: { linkBudget: { technology: 'nr', bandwidthMHz: 100, subcarrierSpacingKHz: 30 } }
      })
    )
    const rsrp = surveyOf((point) => cleanDbm(point) - 10 * Math.log10(273 * 12), {
      quantity: 'rsrp'
    })
    const loss = surveyOf((point) => 20 - cleanDbm(point), { quantity: 'pathLoss' })
    for (const survey of [rsrp, loss])
      expect(compareSurvey(planned, runWith(0), survey).errors.rmsDb).toBeLessThan(0.001)
  })

  it('holds distances against the run’s law of distance', () => {
    const survey = {
      name: 'd',
      quantity: 'pathLoss',
      offsetDb: 0,
      distancesM: [1, 10, 100],
      levelsDb: [40, 70, 100]
    } as any
    expect(
      compareSurvey(scenario, runWith(0), survey).samples.map(({ errorDb }) => errorDb)
    ).toEqual([0, 10, 20].map((db) => expect.closeTo(db)))
    expect(distanceFitOf(survey.distancesM, survey)).toMatchObject({
      exponent: expect.closeTo(3),
      interceptDb: expect.closeTo(40)
    })
  })

  it('says what the run or the scenario lacks', () => {
    expect(() =>
      compareSurvey(
        scenario,
        { slices: [] } as any,
        surveyOf(() => 0)
      )
    ).toThrow(/Add a horizontal slice/)
    expect(() =>
      compareSurvey(
        scenario,
        runWith(0),
        surveyOf(() => 0, { transmitter: 'B' })
      )
    ).toThrow(/"B"/)
  })
})

describe('calibrating', () => {
  const calibrated = (runDbPerM, survey, dust = true) =>
    calibrate(scenario, compareSurvey(scenario, runWith(runDbPerM), survey), { dust })

  it('finds the offset and the amount of dust that made the data', () => {
    const survey = surveyOf((point, i) => cleanDbm(point) - 4 - 0.3 * rangeOf(point) + noise(i), {
      offsetDb: 9
    })
    const calibration = calibrated(0.2, survey)
    expect(calibration.offsetDb).toBeCloseTo(-4, 0)
    expect(calibration.dust).toMatchObject({ determined: true, factor: expect.closeTo(1.5, 1) })
    expect(calibration.heldOut.rmsDb).toBeCloseTo(1, 1)
    const after = applyCalibration(calibration, { ...scenario, surveys: [survey] })
    expect(after.dust[0].amount).toEqual({ concentrationMgM3: expect.closeTo(22.5, 0) })
    expect(after.surveys[0].offsetDb).toBe(calibration.offsetDb)
  })

  it.each([
    ['power', (point) => cleanDbm(point) - 6],
    ['pathLoss', (point) => scenario.transmitters[0].powerDbm - cleanDbm(point) + 6]
  ])('moves the offset of a %s survey into maps and links, and only once', (quantity, level) => {
    const run = runWith(0)
    const once = (before) => {
      const comparison = compareSurvey(before, run, before.surveys[0])
      return applyToPlanning(calibrate(before, comparison), before)
    }
    const after = once(once({ ...scenario, surveys: [surveyOf(level, { quantity, offsetDb: 2 })] }))
    expect(after.planning.linkBudget.calibrationDb).toBe(-6)
    expect(compareSurvey(after, run, after.surveys[0]).errors.rmsDb).toBeCloseTo(0, 3)
    const view = { frequencyGHz: 3.5, withDust: true, slice: 'floor' }
    expect(coverageMapsOf(after, run, view).values.powerDbm[300]).toBeCloseTo(
      cleanDbm(cells[300]) - 6,
      3
    )
    const links = [{ frequencyGHz: 3.5, transmitter: 'AP', receiver: 'R', localMeanDbm: [6] }]
    expect(
      serversAtReceiver(after, { ...run, links }, { name: 'R', gainDbi: 0 }, view)[0].milliwatts[0]
    ).toBeCloseTo(1)
  })

  it('does not let a fit see the points on which it is judged', () => {
    const pointsM = cells.slice(41, 51)
    const levelsDb = pointsM.map((point, i) => cleanDbm(point) + (i === 0 ? 8 : 0))
    const { fitted, heldOut } = calibrated(
      0,
      surveyOf(() => 0, { pointsM, levelsDb }),
      false
    )
    expect(fitted.rmsDb).toBeCloseTo(2.4)
    // The outlier misses by all of 8 dB, its fold's other point by nothing, and the other eight by 1 dB.
    expect(heldOut.rmsDb).toBeCloseTo(Math.sqrt((64 + 8) / 10))
  })

  it.each([
    [1e-5, 0, /less than 0.01 dB/],
    [0.005, 0, /leaves the amount open/],
    [0.2, 0.3, /stronger than predicted/]
  ])('says so when %d dB/m cannot tell the amount', (runDbPerM, gainDbPerM, reason) => {
    const calibration = calibrated(
      runDbPerM,
      surveyOf((point, i) => cleanDbm(point) + gainDbPerM * rangeOf(point) + 3 * noise(i))
    )
    expect(calibration.dust).toEqual({ determined: false, reason: expect.stringMatching(reason) })
    expect(applyCalibration(calibration, scenario).dust).toEqual(scenario.dust)
  })
})
