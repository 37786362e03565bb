/** Least squares give an offset for any two lists of levels. These checks tell when it means nothing. */
import { concentrationMgM3Of } from '../media/dust'
import { DUST_SCALE } from '../media/dust-presets'
import { linkBudgetOf } from '../radio/link-budget'
import type { Scenario, Survey } from '../scenario/schema'
import { signOf } from '../scenario/survey-schema'
import type { Warning } from '../scenario/warning'
import { concentrationText, counted, figure, listOf, shown } from '../scenario/wording'
import { correlationOf, errorFiguresOf } from './error-figures'

/** Fewer points than this can neither be calibrated on nor show a pattern. */
export const LEAST_SAMPLES = 10
/**
 * The losses of a person's body, a cable and a phone's antenna together stay under this. Mistaking
 * RSRP for the power of the whole channel gives more.
 */
const PLAUSIBLE_OFFSET_DB = 15
/** The 3GPP factory models, which know only the distance, scatter by at most 7.2 dB. */
const PLAUSIBLE_SCATTER_DB = 10
/**
 * Levels that correlate with the prediction by less than this are doubted: it explains under a
 * tenth of their variance.
 */
const LEAST_CORRELATION = 0.3
/** Predictions that are flatter than this have no pattern for the levels to follow. */
const LEAST_PATTERN_DB = 1
/**
 * A fit that asks for more than this many times the dust more likely sees walls or goods that the
 * plan lacks.
 */
const PLAUSIBLE_DUST_FACTOR = 10

interface Levels {
  readonly measuredDb: number
  readonly predictedDb: number
}

/** `offsetDb` is the offset that the predictions already have in them. */
type Terms = Pick<Survey, 'quantity' | 'offsetDb'> & {
  readonly frequencyGHz: number
  readonly transmitter?: string
}

function offsetDoubts(scenario: Scenario, terms: Terms, meanErrorDb: number): Warning[] {
  // What was applied earlier counts too, or applying a fit would silence the doubt about it.
  const { calibrationDb = 0 } = linkBudgetOf(scenario, terms.frequencyGHz)
  const sign = signOf(terms.quantity)
  const ownDb = scenario.transmitters.find(({ name }) => name === terms.transmitter)?.calibrationDb
  const gainDb = calibrationDb + (ownDb ?? 0) + sign * (terms.offsetDb + meanErrorDb)
  if (Math.abs(gainDb) <= PLAUSIBLE_OFFSET_DB) return []
  const message = `The signal is ${Math.abs(gainDb).toFixed(1)} dB ${gainDb < 0 ? 'weaker' : 'stronger'} than predicted before any calibration, which is more than measuring kit explains. Check the transmitter, its power, the frequency, and whether the levels are RSRP or power over the whole channel.`
  return [{ code: 'surveyOffset', message }]
}

function patternDoubts(levels: readonly Levels[], scatterDb: number): Warning[] {
  if (levels.length < LEAST_SAMPLES) return []
  const measured = levels.map(({ measuredDb }) => measuredDb)
  const predicted = levels.map(({ predictedDb }) => predictedDb)
  const [measuredDb, patternDb] = [measured, predicted].map(
    (each) => errorFiguresOf(each).standardDeviationDb
  )
  const correlation = correlationOf(measured, predicted)
  // Noise alone lowers the correlation, so the slope must also be two standard errors short of 1.
  const standardError = Math.sqrt(Math.max(0, 1 - correlation ** 2) / (levels.length - 2))
  const steepestSlope = ((correlation + 2 * standardError) * measuredDb) / patternDb
  const advice =
    "Check the transmitter, the survey's origin, unit and axes, and what the plan lacks."
  if (patternDb >= LEAST_PATTERN_DB && correlation < LEAST_CORRELATION && steepestSlope < 1) {
    const message = `The levels do not rise and fall with the prediction: their correlation is ${correlation.toFixed(2)}. ${advice}`
    return [{ code: 'surveyUnrelated', message }]
  }
  if (scatterDb <= PLAUSIBLE_SCATTER_DB) return []
  const message = `The errors scatter by ${scatterDb.toFixed(1)} dB, which no offset mends. ${advice}`
  return [{ code: 'surveyScatter', message }]
}

export function fitDoubtsOf(
  scenario: Scenario,
  terms: Terms,
  levels: readonly Levels[]
): Warning[] {
  const errors = errorFiguresOf(levels.map((each) => each.measuredDb - each.predictedDb))
  return [
    ...patternDoubts(levels, errors.standardDeviationDb),
    ...offsetDoubts(scenario, terms, errors.meanDb)
  ]
}

/** These are worked out anew when a fit of the dust has changed the predictions. */
export const isFitDoubt = ({ code }: Warning): boolean =>
  ['surveyUnrelated', 'surveyScatter', 'surveyOffset'].includes(code)

/** The doubts about several surveys. Each kind is told once, for the first survey that has it. */
export function pooledDoubtsOf(
  all: readonly { readonly survey: string; readonly doubts: readonly Warning[] }[]
): Warning[] {
  if (all.length === 1) return [...all[0].doubts]
  const each = all.flatMap(({ survey, doubts }) => doubts.map((doubt) => ({ ...doubt, survey })))
  return [...new Set(each.map(({ code }) => code))].map((code) => {
    const [{ survey, message }, ...others] = each.filter((doubt) => doubt.code === code)
    const more =
      others.length > 0
        ? ` The like holds for ${listOf(
            others.map((other) => shown(other.survey)),
            'and'
          )}.`
        : ''
    return { code, message: `Survey ${shown(survey)}: ${message}${more}` }
  })
}

export function placeDoubtsOf(compared: number, surveyed: number): Warning[] {
  if (2 * compared >= surveyed) return []
  const message = `There is a prediction for only ${figure(compared, 15)} of ${counted(surveyed, 'point')}. Check the transmitter, and the survey's origin and unit.`
  return [{ code: 'surveyPlaces', message }]
}

export function dustDoubtsOf(scenario: Scenario, factor: number): Warning[] {
  const { fromMgM3 } = DUST_SCALE.explosible
  const doubted = scenario.dust.find((dust) => {
    const mgM3 = concentrationMgM3Of(dust)
    return (
      mgM3 > 0 && (factor > PLAUSIBLE_DUST_FACTOR || (mgM3 < fromMgM3 && factor * mgM3 >= fromMgM3))
    )
  })
  if (!doubted) return []
  const message = `Dust ${shown(doubted.name)} would have to be ${figure(factor)} times as thick, at ${concentrationText(factor * concentrationMgM3Of(doubted))}. More likely the loss is that of walls or goods: add what the plan lacks, or measure the dust.`
  return [{ code: 'surveyDust', message }]
}
