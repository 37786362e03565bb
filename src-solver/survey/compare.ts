/** A survey against a run. An error is the measured value less the predicted one. */
import { linkBudgetOf } from '../radio/link-budget'
import type { PathLossFit } from '../planning/path-loss'
import { fitPathLoss } from '../planning/path-loss'
import type { RunResult } from '../run/result'
import { refusal } from '../scenario/error'
import type { Point, Scenario, Survey } from '../scenario/schema'
import { signOf } from '../scenario/survey-schema'
import type { Warning } from '../scenario/warning'
import { shown } from '../scenario/wording'
import { fitDoubtsOf, placeDoubtsOf } from './doubts'
import type { ErrorFigures } from './error-figures'
import { errorFiguresOf } from './error-figures'
import { type Prediction, predictAtDistances, predictAtPoints, sourcesOf } from './predict'
import { rivalDoubtsOf } from './rivals'

export interface ComparedSample {
  /** The index of the point in the survey's lists. */
  readonly index: number
  readonly positionM?: Point
  readonly distanceM: number
  readonly measuredDb: number
  /** The prediction, with the survey's offset included. */
  readonly predictedDb: number
  readonly errorDb: number
  /** The part of the prediction that is due to the dust. */
  readonly dustDb: number
}

export interface SurveyComparison {
  readonly survey: string
  readonly quantity: Survey['quantity']
  /** This is left out if the survey is held against the strongest transmitter at each point. */
  readonly transmitter?: string
  readonly frequencyGHz: number
  readonly offsetDb: number
  readonly errors: ErrorFigures
  readonly samples: ComparedSample[]
  readonly notes: string[]
  /** Signs that the survey and the prediction are not of the same thing. */
  readonly doubts: Warning[]
}

/** `scenario` is the one that was run; the survey may have been imported since. Throws `ScenarioError`. */
export function compareSurvey(
  scenario: Scenario,
  result: RunResult,
  survey: Survey
): SurveyComparison {
  const notes: string[] = []
  const predictions =
    'pointsM' in survey
      ? predictAtPoints(scenario, result, survey, notes)
      : predictAtDistances(scenario, result, survey, notes)
  const comparison = comparisonOf(scenario, survey, predictions, notes)
  return {
    ...comparison,
    doubts: [...rivalDoubtsOf(scenario, result, survey), ...comparison.doubts]
  }
}

/** `predictions` has an entry for each of the survey's places. */
export function comparisonOf(
  scenario: Scenario,
  survey: Survey,
  predictions: readonly (Prediction | undefined)[],
  notes: string[]
): SurveyComparison {
  const { frequencyGHz, transmitters } = sourcesOf(scenario, survey)
  const samples = predictions.flatMap((prediction, index): ComparedSample[] => {
    if (!prediction) return []
    const { withDustDb, noDustDb, ...place } = prediction
    const measuredDb = survey.levelsDb[index]
    const predictedDb = withDustDb + survey.offsetDb
    return [
      {
        index,
        ...place,
        measuredDb,
        predictedDb,
        errorDb: measuredDb - predictedDb,
        dustDb: withDustDb - noDustDb
      }
    ]
  })
  if (samples.length === 0)
    throw refusal(`No point of survey ${shown(survey.name)} has a prediction. ${notes.join(' ')}`)
  if (survey.frequencyGHz === undefined && scenario.frequenciesGHz.length > 1)
    notes.push(`The survey names no frequency, and was compared at ${frequencyGHz} GHz.`)
  if (survey.quantity === 'rsrp' && !scenario.planning?.linkBudget)
    notes.push(
      `The scenario has no link budget, so RSRP is that of a ${linkBudgetOf(scenario, frequencyGHz).bandwidthMHz} MHz channel.`
    )
  const { name, quantity, offsetDb } = survey
  const comparison = {
    survey: name,
    quantity,
    transmitter: transmitters.length === 1 ? transmitters[0].name : undefined,
    frequencyGHz,
    offsetDb,
    errors: errorFiguresOf(samples.map(({ errorDb }) => errorDb)),
    samples,
    notes
  }
  const doubts = [
    ...placeDoubtsOf(samples.length, predictions.length),
    ...fitDoubtsOf(scenario, comparison, samples)
  ]
  return { ...comparison, doubts }
}

/** The errors of several surveys together. */
export const pooledErrorsOf = (comparisons: readonly SurveyComparison[]): ErrorFigures =>
  errorFiguresOf(comparisons.flatMap(({ samples }) => samples.map(({ errorDb }) => errorDb)))

/** The survey's own law of distance, which needs no run. A level's intercept is its negative at 1 m. */
export function distanceFitOf(
  distancesM: readonly number[],
  { levelsDb, quantity }: Pick<Survey, 'levelsDb' | 'quantity'>
): PathLossFit | undefined {
  const sign = -signOf(quantity)
  return fitPathLoss(distancesM.map((distanceM, i) => ({ distanceM, lossDb: sign * levelsDb[i] })))
}
