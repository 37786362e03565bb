import { toDb } from '../../../src-solver/planning/link-budget'
import { thinning } from '../../../src-solver/planning/thinning'
import type { Survey } from '../../../src-solver/scenario/schema'
import { distanceFitOf, type SurveyComparison } from '../../../src-solver/survey/compare'
import {
  curvesOption,
  type ChartOption,
  type Curve,
  type CurveAxis
} from '../../ui/charts/chart-parts'
import { withTightLogAxis } from '../../ui/charts/log-axis'
import { fixed, significant } from '../../ui/controls/number-text'
import type { Palette } from '../../ui/theme/palette'
import { SURVEY_QUANTITY_LABELS, unitOf } from './quantities'

const MOST_PLOTTED = 2000

type Levels = Pick<Survey, 'quantity' | 'levelsDb'>
type Pairs = [number, number][]

const plotted = (points: Pairs): Pairs =>
  points.sort((a, b) => a[0] - b[0]).filter(thinning(MOST_PLOTTED, points.length))

const levelAxis = (survey: Pick<Survey, 'quantity'>, label: string): CurveAxis => ({
  label,
  unit: unitOf(survey),
  format: (value) => fixed(value, 1)
})

/** The levels with their own law of distance, and the predictions where there are any. */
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
  const sign = survey.quantity === 'pathLoss' ? 1 : -1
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

export function agreementOption(comparison: SurveyComparison, palette: Palette): ChartOption {
  const points = plotted(comparison.samples.map((each) => [each.predictedDb, each.measuredDb]))
  return curvesOption(
    palette,
    levelAxis(comparison, 'Predicted'),
    levelAxis(comparison, 'Measured'),
    [
      { name: 'Measured', colour: palette.series[0], line: 'none', points },
      {
        name: 'As predicted',
        colour: palette.text,
        line: 'dashed',
        points: points.map(([predictedDb]) => [predictedDb, predictedDb])
      }
    ]
  )
}
