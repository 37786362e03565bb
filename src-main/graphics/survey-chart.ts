import { thinning } from '../../src-solver/planning/thinning'
import type { Survey } from '../../src-solver/scenario/schema'
import type { SurveyComparison } from '../../src-solver/survey/compare'
import type { Chart, CurveAxis } from './chart'
import { fixed } from './number-text'
import type { Palette } from './palette'
import { unitOf } from './quantity-text'

const MOST_PLOTTED = 2000

type Pairs = [number, number][]

/** Sorts the points along x, and keeps an even selection that is small enough to draw. */
export const plotted = (points: Pairs): Pairs =>
  points.sort((a, b) => a[0] - b[0]).filter(thinning(MOST_PLOTTED, points.length))

export const levelAxis = (survey: Pick<Survey, 'quantity'>, label: string): CurveAxis => ({
  label,
  unit: unitOf(survey),
  format: (value) => fixed(value, 1)
})

/** A survey's measured levels against the predicted ones, with the line on which they would agree. */
export function agreementChart(comparison: SurveyComparison, palette: Palette): Chart {
  const points = plotted(comparison.samples.map((each) => [each.predictedDb, each.measuredDb]))
  return {
    x: levelAxis(comparison, 'Predicted'),
    y: levelAxis(comparison, 'Measured'),
    curves: [
      { name: 'Measured', colour: palette.series[0], line: 'none', points },
      {
        name: 'As predicted',
        colour: palette.text,
        line: 'dashed',
        points: points.map(([predictedDb]) => [predictedDb, predictedDb])
      }
    ]
  }
}
