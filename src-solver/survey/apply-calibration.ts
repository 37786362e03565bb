import { parseScenario } from '../checks/parse'
import { clamp } from '../maths/ramps'
import { linkBudgetOf } from '../radio/link-budget'
import { plannedFrequencyGHzOf } from '../radio/needs'
import { refusal } from '../scenario/error'
import { MAX_ERROR_DB } from '../scenario/planning-schema'
import type { Scenario } from '../scenario/schema'
import { signOf } from '../scenario/survey-schema'
import type { Calibration } from './calibrate'

/** Local means are no more repeatable than this on site, however well a few of them fit. */
const LEAST_ERROR_DB = 1

const tenths = (db: number): number => Math.round(10 * db) / 10 + 0

/** Sets the surveys' offsets, and the amounts of dust where they were determined. */
export function applyCalibration({ offsets, dust }: Calibration, scenario: Scenario): Scenario {
  const amounts = dust?.determined ? dust.concentrationsMgM3 : undefined
  if (amounts && amounts.length !== scenario.dust.length)
    throw refusal('The dusts have changed since the run. Run and calibrate again.')
  return parseScenario({
    ...scenario,
    surveys: scenario.surveys?.map((each) => ({
      ...each,
      offsetDb: offsets.find(({ survey }) => survey === each.name)?.offsetDb ?? each.offsetDb
    })),
    dust: scenario.dust.map((each, i) =>
      amounts ? { ...each, amount: { concentrationMgM3: amounts[i] } } : each
    )
  })
}

/** Points to which the hall was fitted earlier are not unseen, so that fit's own error is the least to claim. */
function errorDbOf({ heldOut, offsets }: Calibration, { hallFit }: Scenario): number {
  const wereSeen = offsets.some(({ survey }) => hallFit?.surveys.includes(survey))
  const errorDb = Math.max(heldOut.rmsDb, hallFit && wereSeen ? hallFit.heldOutDb : 0)
  return tenths(clamp(errorDb, LEAST_ERROR_DB, MAX_ERROR_DB))
}

/**
 * As `applyCalibration`, but for maps and verdicts to follow. The mean offset goes into the link budget,
 * where it also holds for transmitters that were not surveyed, and each transmitter gets what it differs by.
 */
export function applyToPlanning(calibration: Calibration, scenario: Scenario): Scenario {
  const budget = linkBudgetOf(scenario, plannedFrequencyGHzOf(scenario))
  const survey = scenario.surveys?.find(({ name }) => name === calibration.survey)
  const sign = signOf(survey?.quantity)
  const excessOf = (transmitter?: string): number => {
    const own = calibration.offsets.filter((each) => each.transmitter === transmitter)
    const count = own.reduce((sum, each) => sum + each.count, 0)
    if (transmitter === undefined || count === 0) return 0
    return own.reduce(
      (sum, each) => sum + each.offsetDb * (each.count / count),
      -calibration.offsetDb
    )
  }
  const transmitters = scenario.transmitters.map((each) => {
    const calibrationDb = tenths((each.calibrationDb ?? 0) + sign * excessOf(each.name))
    return calibrationDb === (each.calibrationDb ?? 0) ? each : { ...each, calibrationDb }
  })
  const offsets = calibration.offsets.map((each) => ({
    ...each,
    offsetDb: tenths(each.offsetDb - calibration.offsetDb - excessOf(each.transmitter))
  }))
  const linkBudget = {
    ...budget,
    calibrationDb: tenths((budget.calibrationDb ?? 0) + sign * calibration.offsetDb),
    errorDb: errorDbOf(calibration, scenario)
  }
  return applyCalibration(
    { ...calibration, offsets },
    { ...scenario, transmitters, planning: { ...scenario.planning, linkBudget } }
  )
}
