import { ScenarioError } from '../../src-solver/scenario/error'
import type { Scenario, Survey } from '../../src-solver/scenario/schema'
import { counted } from '../../src-solver/scenario/wording'
import { calibrate } from '../../src-solver/survey/calibrate'
import { compareSurvey, type SurveyComparison } from '../../src-solver/survey/compare'
import { LEAST_SAMPLES } from '../../src-solver/survey/doubts'
import type { ErrorFigures } from '../../src-solver/survey/error-figures'
import {
  isAsFitted,
  PARAMETER_HEADINGS,
  parameterRowsOf,
  UNTOLD_NOTE
} from '../../src-solver/survey/hall/record'
import { LIGHT } from '../graphics/palette'
import { SURVEY_QUANTITY_LABELS } from '../graphics/quantity-text'
import { agreementChart } from '../graphics/survey-chart'
import { chartMarkup } from './charts'
import { html, paragraph, section, table, type Content } from './markup'
import type { HeldSurvey, Study } from './study'
import { fixed, plain } from './wording'
import { calibrationDbOf } from '../../src-solver/planning/servers'
import { signOf } from '../../src-solver/scenario/survey-schema'
import { plannedFrequencyGHzOf } from '../../src-solver/radio/needs'

export function heldSurveysOf({ scenario, result }: Study): HeldSurvey[] {
  return (scenario.surveys ?? []).map((survey) => {
    try {
      return { survey, comparison: compareSurvey(scenario, result, survey) }
    } catch (error) {
      if (error instanceof ScenarioError) return { survey, refusal: error.message }
      throw error
    }
  })
}

function errorRows(scenario: Scenario, comparison: SurveyComparison): Content[][] {
  const { errors, offsetDb, quantity, frequencyGHz } = comparison
  const sender = scenario.transmitters.find(({ name }) => name === comparison.transmitter)
  const calibrationDb = calibrationDbOf(scenario, sender ?? {}, frequencyGHz)
  const row = (label: string, { meanDb, standardDeviationDb }: ErrorFigures): Content[] => [
    label,
    ...[meanDb, standardDeviationDb, Math.hypot(meanDb, standardDeviationDb)].map((db) => fixed(db))
  ]
  const lessBy = (db: number): ErrorFigures => ({ ...errors, meanDb: errors.meanDb + db })
  const plannedDb = signOf(quantity) * calibrationDb
  const isFitted =
    (calibrationDb !== 0 || offsetDb !== 0) &&
    errors.count >= LEAST_SAMPLES &&
    !scenario.hallFit?.surveys.includes(comparison.survey)
  return [
    row('As solved', lessBy(offsetDb + plannedDb)),
    calibrationDb !== 0 &&
      row(`With the calibration of ${fixed(calibrationDb)} dB`, lessBy(offsetDb)),
    offsetDb !== 0 &&
      row(`With this survey's own offset of ${fixed(offsetDb)} dB, which no map has`, errors),
    isFitted &&
      row('With a fitted offset, on points held out', calibrate(scenario, comparison).heldOut)
  ].filter((each) => each !== false)
}

function comparisonOf(scenario: Scenario, survey: Survey, comparison: SurveyComparison): Content {
  const { transmitter = 'the strongest access point', frequencyGHz, errors } = comparison
  return [
    paragraph(
      `${SURVEY_QUANTITY_LABELS[survey.quantity]} from ${transmitter} at ${frequencyGHz} GHz, compared at ${counted(errors.count, 'point')}. ${comparison.notes.join(' ')}`
    ),
    comparison.doubts.map(({ message }) =>
      paragraph(html`<strong class="fail">In doubt.</strong> ${message}`)
    ),
    table(
      ['Measured less predicted', 'Mean (dB)', 'Deviation (dB)', 'RMS (dB)'],
      errorRows(scenario, comparison),
      1
    ),
    html`<figure>${chartMarkup(agreementChart(comparison, LIGHT))}</figure>`
  ]
}

function hallFitOf(scenario: Scenario): Content {
  const { hallFit } = scenario
  if (!hallFit) return undefined
  const { surveys, frequencyGHz, heldOutDb, drawnDb, lineDb, parameters } = hallFit
  return [
    html`<h3>The fit of the hall</h3>`,
    paragraph(
      `The hall was fitted to ${counted(surveys.length, 'survey')} at ${frequencyGHz} GHz, with an offset for each. On points that the fit did not see, the RMS error was ${fixed(heldOutDb)} dB, against ${fixed(drawnDb)} dB for the hall as drawn and ${fixed(lineDb)} dB for a line fitted to the distances. The errors below are of points that it did see.`
    ),
    !isAsFitted(scenario, hallFit) &&
      paragraph(
        html`<strong class="fail">The hall has been edited since.</strong> This run does not have
          all of these values.`
      ),
    table(PARAMETER_HEADINGS, parameterRowsOf(hallFit), 1),
    parameters.some(({ told }) => !told) && paragraph(UNTOLD_NOTE)
  ]
}

export function surveySection({ scenario }: Study, surveys: readonly HeldSurvey[]): Content {
  if (surveys.length === 0 && !scenario.hallFit) return undefined
  return section(surveys.length === 1 ? 'Site survey' : 'Site surveys', [
    hallFitOf(scenario),
    surveys.map(({ survey, comparison, refusal }) => [
      html`<h3>${survey.name}</h3>`,
      comparison
        ? comparisonOf(scenario, survey, comparison)
        : paragraph(`It could not be compared with this run. ${refusal}`)
    ])
  ])
}

/** What the link budget and the transmitters add to the levels, in words, if they add anything. */
export function calibrationText(scenario: Scenario): string | undefined {
  const frequencyGHz = plannedFrequencyGHzOf(scenario)
  const offsetsDb = scenario.transmitters.map((each) =>
    calibrationDbOf(scenario, each, frequencyGHz)
  )
  if (offsetsDb.every((db) => db === 0)) return undefined
  const ends = new Set([Math.min(...offsetsDb), Math.max(...offsetsDb)].map((db) => plain(db)))
  return `${[...ends].join(' to ')} dB`
}

/**
 * This warning is printed under the verdict, because the calibration shifts every level that is
 * judged.
 */
export function calibrationCaveat({ scenario }: Study, surveys: readonly HeldSurvey[]): Content {
  const calibration = calibrationText(scenario)
  if (!calibration || !surveys.some(({ comparison }) => comparison?.doubts.length)) return undefined
  return paragraph(
    html`<strong class="fail">The calibration is in doubt.</strong> The levels in this report have
      ${calibration} added, but a site survey does not agree with the prediction. See the warnings
      below.`
  )
}
