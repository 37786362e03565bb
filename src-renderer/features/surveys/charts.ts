import type { Curve } from '../../../src-main/graphics/chart'
import type { ChartOption } from '../../../src-main/graphics/chart-option'
import { SURVEY_QUANTITY_LABELS } from '../../../src-main/graphics/quantity-text'
import { levelAxis, plotted } from '../../../src-main/graphics/survey-chart'
import { toDb } from '../../../src-solver/maths/decibels'
import type { Survey } from '../../../src-solver/scenario/schema'
import { distanceFitOf, type SurveyComparison } from '../../../src-solver/survey/compare'
import { curvesOption } from '../../ui/charts/interactive-option'
import { withTightLogAxis } from '../../ui/charts/log-axis'
import { fixed, significant } from '../../ui/controls/number-text'
import type { Palette } from '../../ui/theme/palette'
import { signOf } from '../../../src-solver/scenario/survey-schema'

type Levels = Pick<Survey, 'quantity' | 'levelsDb'>

/**
 * Charts the measured levels over distance with their fit, and the predictions if there are any.
 */
export function distanceOption(
  survey: Levels,
  distancesM: readonly number[],
  palette: Palette,
  comparison?: SurveyComparison
): ChartOption {
  const measured = plotted(distancesM.map((distanceM, i) => [distanceM, survey.levelsDb[i]]))
  const curves: Curve[] = [
    { name: 'Measured', colour: palette.series[0], line: 'none', points: measured }
  ]
  if (comparison)
    curves.push({
      name: 'Predicted',
      colour: palette.series[1],
      line: comparison.samples[0].positionM ? 'none' : 'solid',
      symbol: 'diamond',
      points: plotted(comparison.samples.map((each) => [each.distanceM, each.predictedDb]))
    })
  const fit = distanceFitOf(distancesM, survey)
  const sign = -signOf(survey.quantity)
  if (fit)
    curves.push({
      name: `Fit to the survey, exponent ${fixed(fit.exponent, 2)}`,
      colour: palette.text,
      line: 'dashed',
      points: measured.map(([at]) => [at, sign * (fit.interceptDb + fit.exponent * toDb(at))])
    })
  const option = curvesOption(
    palette,
    { label: 'Distance', unit: 'm', log: true, format: (value) => significant(value) },
    levelAxis(survey, SURVEY_QUANTITY_LABELS[survey.quantity]),
    curves
  )
  return withTightLogAxis(option, distancesM)
}
