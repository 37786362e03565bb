import type { Curve, CurveAxis } from '../../../src-main/graphics/chart'
import type { ChartOption } from '../../../src-main/graphics/chart-option'
import { compareLinks } from '../../../src-solver/compare/difference'
import type { Compared, LinkDifference } from '../../../src-solver/compare/types'
import { minus, norm } from '../../../src-solver/maths/vectors'
import { averagingOf, levelsOf, type Averaging } from '../../../src-solver/run/link-levels'
import type { Link } from '../../../src-solver/run/result'
import type { Point } from '../../../src-solver/scenario/schema'
import type { Air } from '../../state/maps/layers'
import { AXIS_NAMES } from '../../ui/canvas/viewport'
import { curvesOption } from '../../ui/charts/interactive-option'
import { fixed } from '../../ui/controls/number-text'
import { colourAt, type Palette } from '../../ui/theme/palette'
import { captionOf, type ShownPart } from './run-parts'

const SAME_PLACE_M = 1e-6

export interface Overlay {
  /**
   * The averaging of the main curves and of their differences. It is coherent, whatever was asked
   * for, if any run has no local means.
   */
  readonly averaging: Averaging
  readonly levels: ChartOption
  /** The chart of differences is undefined if no run can be subtracted from the first. */
  readonly differences: ChartOption | undefined
  /** There is one entry for each run after the first. */
  readonly outcomes: { readonly title: string; readonly outcome: Compared<LinkDifference> }[]
}

function walkedM(points: readonly Point[]): number[] {
  let sumM = 0
  return points.map((point, i) => {
    if (i > 0) sumM += norm(minus(point, points[i - 1]))
    return sumM
  })
}

/** The axis along which every route runs straight, so that equal abscissas are equal places. */
export function sharedAxis(routes: readonly (readonly Point[])[]): number | undefined {
  const runsAlong = (points: readonly Point[], axis: number): boolean => {
    const spanM = Math.abs(points[points.length - 1][axis] - points[0][axis])
    return Math.abs(spanM - walkedM(points)[points.length - 1]) < SAME_PLACE_M
  }
  return [0, 1, 2].find((axis) => routes.every((points) => runsAlong(points, axis)))
}

export function overlayOf(
  shown: readonly ShownPart[],
  air: Air,
  asked: Averaging,
  palette: Palette
): Overlay {
  const links = shown.map(({ run, part }) => run.head.links[part.indices[0]])
  const averaging = asked === 'coherent' ? asked : averagingOf(links)
  const withDust = air === 'dusty'
  const axis = sharedAxis(links.map(({ pointsM }) => pointsM))
  const abscissaM = ({ pointsM }: Link, alongM: number): number => {
    if (axis === undefined) return alongM
    const [fromM, toM] = [pointsM[0][axis], pointsM[pointsM.length - 1][axis]]
    return Number((fromM + Math.sign(toM - fromM) * alongM).toFixed(6))
  }
  const curve = (n: number, name: string, points: [number, number | null][]): Curve => {
    const { run, part } = shown[n]
    const isRoute = run.record.scenario.receivers.some(
      (receiver) => receiver.name === part.name && 'count' in receiver
    )
    const hasOwnColour = run.position < palette.series.length
    return {
      name,
      colour: colourAt(palette, run.position),
      line: isRoute && points.length > 1 ? (hasOwnColour ? 'solid' : 'dashed') : 'none',
      symbol: hasOwnColour ? 'circle' : 'diamond',
      points: points.sort((a, b) => a[0] - b[0])
    }
  }

  const levelCurve = (n: number, name: string, kind: Averaging): Curve => {
    const levelsDbm = levelsOf(links[n], kind, withDust)
    const alongM = walkedM(links[n].pointsM)
    return curve(
      n,
      name,
      alongM.map((at, i) => [abscissaM(links[n], at), levelsDbm[i]])
    )
  }
  const levels = shown.map((part, n) => levelCurve(n, captionOf(part, shown), averaging))
  const fading = (averaging === 'localMean' ? shown : []).map(({ run }, n) => ({
    ...levelCurve(n, `${run.letter} coherent`, 'coherent'),
    faint: true
  }))
  const outcomes = links.slice(1).map((link, n) => ({
    title: `${shown[n + 1].run.letter} − ${shown[0].run.letter}`,
    outcome: compareLinks(links[0], link, averaging, withDust)
  }))
  const differences = outcomes.flatMap(({ title, outcome }, n) => {
    if (!outcome.comparable) return []
    const { distanceM, differenceDb } = outcome.difference
    return curve(
      n + 1,
      title,
      distanceM.map((alongM, i) => [abscissaM(links[0], alongM), differenceDb[i]])
    )
  })

  const format = (value: number): string => fixed(value, 2)
  const places = levels.flatMap(({ points }) => [points[0][0], points[points.length - 1][0]])
  const x: CurveAxis = {
    label: axis === undefined ? 'Distance from the first point' : AXIS_NAMES[axis],
    unit: 'm',
    min: Math.floor(Math.min(...places)),
    max: Math.floor(Math.max(...places) - SAME_PLACE_M) + 1,
    format
  }
  const apartDb = differences.flatMap(({ points }) => points.map(([, level]) => level ?? 0))
  // The axis keeps a least span, or rounding noise would fill the chart.
  const difference: CurveAxis = {
    label: 'Difference',
    unit: 'dB',
    min: apartDb.every((level) => level > -1e-3) ? 0 : undefined,
    max: apartDb.every((level) => level < 1e-3) ? 0 : undefined,
    format
  }
  const isFlat = difference.min === difference.max && difference.min === 0
  const label = averaging === 'coherent' ? 'Coherent power' : 'Local mean'
  return {
    averaging,
    levels: curvesOption(palette, x, { label, unit: 'dBm', format }, [...levels, ...fading]),
    differences:
      differences.length > 0
        ? curvesOption(
            palette,
            x,
            { ...difference, ...(isFlat && { min: -0.1, max: 0.1 }) },
            differences
          )
        : undefined,
    outcomes
  }
}
