import {
  coverageMapsOf,
  QUANTITIES,
  routeCoverageOf,
  type Quantity
} from '../../../src-solver/planning/coverage'
import { distributionOf } from '../../../src-solver/planning/distribution'
import { linkBudgetOf } from '../../../src-solver/planning/link-budget'
import { PATH_LOSS_MODELS, type PathLossStudy } from '../../../src-solver/planning/path-loss'
import { plannedFrequencyGHzOf } from '../../../src-solver/planning/servers'
import type { LimitKey } from '../../../src-solver/planning/verdict'
import { averagingOf, type Averaging } from '../../../src-solver/run/link-levels'
import type { RunResult } from '../../../src-solver/run/result'
import type { Scenario } from '../../../src-solver/scenario/schema'
import {
  curvesOption,
  type ChartOption,
  type Curve,
  type CurveAxis
} from '../../ui/charts/chart-parts'
import { fixed } from '../../ui/controls/number-text'
import { DECIMALS } from '../../state/maps/coverage-layers'
import type { Palette } from '../../ui/theme/palette'
import { labelOf } from './figures'

const CURVE_STEPS = 160

const LIMIT_OF: Partial<Record<Quantity, LimitKey>> = {
  powerDbm: 'minPowerDbm',
  rsrpDbm: 'minRsrpDbm',
  sinrDb: 'minSinrDb',
  throughputMbps: 'minThroughputMbps'
}

export interface Subject {
  readonly scenario: Scenario
  readonly result: RunResult
  readonly frequencyGHz: number
  readonly quantity: Quantity
}

function axisOf({ scenario, frequencyGHz, quantity }: Subject): CurveAxis {
  return {
    label: labelOf(quantity, linkBudgetOf(scenario, frequencyGHz)),
    unit: QUANTITIES[quantity].unit,
    format: (value) => fixed(value, DECIMALS[quantity])
  }
}

/** The quantities on which the requirement sets a limit. */
export const limitedOf = ({ planning }: Scenario): Quantity[] =>
  (Object.entries(LIMIT_OF) as [Quantity, LimitKey][]).flatMap(([quantity, key]) =>
    planning?.requirement?.[key] === undefined ? [] : quantity
  )

function limitOf({ scenario, frequencyGHz, quantity }: Subject): number | undefined {
  const key = LIMIT_OF[quantity]
  const isJudged = frequencyGHz === plannedFrequencyGHzOf(scenario)
  return key && isJudged ? scenario.planning?.requirement?.[key] : undefined
}

/** `option` with a line across it at the requirement's limit, which the axis is widened to show. */
function withLimit(
  option: ChartOption,
  axis: 'xAxis' | 'yAxis',
  limit: number | undefined,
  palette: Palette
): ChartOption {
  if (limit === undefined) return option
  const markLine = {
    silent: true,
    symbol: 'none',
    lineStyle: { color: palette.danger, type: 'dashed' },
    label: {
      formatter: 'Required',
      position: axis === 'xAxis' ? 'insideEndTop' : 'insideStartTop',
      color: palette.danger,
      backgroundColor: palette.panel,
      padding: [1, 3]
    },
    data: [{ [axis]: limit }]
  } as const
  const reach = axis === 'xAxis' ? [limit, null] : [null, limit]
  const line = { type: 'line', silent: true, tooltip: { show: false }, data: [reach], markLine }
  return { ...option, series: [...[option.series ?? []].flat(), line] } as ChartOption
}

function airsOf({ scenario, quantity }: Subject): { name: string; withDust: boolean }[] {
  if (quantity === 'dustLossDb') return [{ name: 'Loss to dust', withDust: true }]
  if (scenario.dust.length === 0) return [{ name: 'Clear air', withDust: true }]
  return [
    { name: 'With dust', withDust: true },
    { name: 'Without dust', withDust: false }
  ]
}

const styleOf = (withDust: boolean, palette: Palette): Pick<Curve, 'colour' | 'line'> => ({
  colour: palette.series[withDust ? 0 : 1],
  line: withDust ? 'solid' : 'dashed'
})

/** The share of the free floor at or under each level; undefined without a floor map. */
export function distributionOption(subject: Subject, palette: Palette): ChartOption | undefined {
  const { scenario, result, frequencyGHz, quantity } = subject
  const floors = airsOf(subject).flatMap((air) => {
    const maps = coverageMapsOf(scenario, result, { frequencyGHz, withDust: air.withDust })
    const values = maps?.values[quantity].filter((value) => !Number.isNaN(value)).sort()
    return values?.some(Number.isFinite) ? { ...air, values } : []
  })
  if (floors.length === 0) return undefined
  const ends = floors.flatMap(({ values }) => {
    const { percentiles } = distributionOf(values.filter(Number.isFinite))
    return [percentiles[0], percentiles[100]]
  })
  const [low, high] = [Math.min(...ends), Math.max(...ends)]
  // One set of levels for all curves, so that the pointer reads them side by side.
  const levels = Array.from({ length: CURVE_STEPS + 1 }, (_, step) =>
    step === CURVE_STEPS ? high : low + ((high - low) * step) / CURVE_STEPS
  )
  const curves = floors.map(({ name, withDust, values }): Curve => {
    let under = 0
    const points = levels.map((level) => {
      while (under < values.length && values[under] <= level) under++
      return [level, (100 * under) / values.length] as const
    })
    return { name, ...styleOf(withDust, palette), points }
  })
  const share = {
    label: 'Floor at or under it',
    unit: '%',
    min: 0,
    max: 100,
    format: (value: number) => fixed(value, 1)
  }
  const option = curvesOption(palette, axisOf(subject), share, curves)
  return withLimit(option, 'xAxis', limitOf(subject), palette)
}

/** A quantity along a receiver, from whichever access point serves each of its points. */
export function routeOption(
  subject: Subject,
  receiver: string,
  palette: Palette
): ChartOption | undefined {
  const { scenario, result, frequencyGHz, quantity } = subject
  const isLine = scenario.receivers.some((each) => each.name === receiver && 'count' in each)
  const curveOf = (name: string, withDust: boolean, averaging?: Averaging): Curve[] => {
    const route = routeCoverageOf(scenario, result, receiver, { frequencyGHz, withDust }, averaging)
    if (!route) return []
    const points = route.distanceM.map((distanceM, index) => {
      const value = route.values[quantity][index]
      return [distanceM, Number.isFinite(value) ? value : null] as const
    })
    const style = styleOf(withDust, palette)
    const symbol = withDust ? 'circle' : 'diamond'
    const faint = averaging === 'coherent'
    return [{ name, ...style, line: isLine ? style.line : 'none', symbol, faint, points }]
  }
  const curves = airsOf(subject).flatMap(({ name, withDust }) => curveOf(name, withDust))
  const hasMeans = averagingOf(result.links) === 'localMean'
  if (hasMeans && quantity !== 'dustLossDb') curves.push(...curveOf('Coherent', true, 'coherent'))
  if (curves.length === 0) return undefined
  const distance = {
    label: isLine ? 'Distance along the route' : 'Distance from point to point',
    unit: 'm',
    format: (value: number) => fixed(value, 2)
  }
  const option = curvesOption(palette, distance, axisOf(subject), curves)
  return withLimit(option, 'yAxis', limitOf(subject), palette)
}

/** The hall's samples and their fit, beside free space and the 3GPP models. */
export function pathLossOption(
  { samples, fit }: PathLossStudy,
  frequencyGHz: number,
  palette: Palette
): ChartOption {
  const distances = samples.map(({ distanceM }) => distanceM)
  const [nearM, farM] = [Math.min(...distances), Math.max(...distances)]
  const line = (lossDb: (distanceM: number) => number): Curve['points'] =>
    Array.from({ length: CURVE_STEPS + 1 }, (_, step) => {
      const distanceM = nearM * (farM / nearM) ** (step / CURVE_STEPS)
      return [distanceM, lossDb(distanceM)]
    })
  const fitted: Curve[] = (fit ? [fit] : []).map(({ interceptDb, exponent }) => ({
    name: 'Fit',
    colour: palette.text,
    line: 'solid',
    points: line((distanceM) => interceptDb + 10 * exponent * Math.log10(distanceM))
  }))
  const models = Object.values(PATH_LOSS_MODELS).map((model, index): Curve => ({
    name: model.shortLabel,
    colour: palette.series[index],
    line: 'dashed',
    points: line((distanceM) => model.lossDb(distanceM, frequencyGHz))
  }))
  const [min, max] = [Math.floor(nearM), Math.ceil(farM)]
  const option = curvesOption(
    palette,
    { label: 'Distance', unit: 'm', log: true, min, max, format: (value) => fixed(value, 1) },
    { label: 'Path loss', unit: 'dB', format: (value) => fixed(value, 1) },
    [...fitted, ...models]
  )
  const cloud = {
    type: 'scatter',
    silent: true,
    tooltip: { show: false },
    symbolSize: samples.length > 100 ? 2.5 : 6,
    itemStyle: { color: palette.muted, opacity: 0.45 },
    z: 1,
    data: samples.map(({ distanceM, lossDb }) => [distanceM, lossDb])
  }
  const marks = [1, 10, 100, 1000].flatMap((decade) => [1, 2, 3, 5].map((n) => n * decade))
  const customValues = marks.filter((mark) => min <= mark && mark <= max)
  const [xAxis] = [option.xAxis ?? {}].flat()
  return {
    ...option,
    xAxis: {
      ...xAxis,
      axisLabel: { ...xAxis.axisLabel, customValues },
      axisTick: { customValues }
    },
    series: [...[option.series ?? []].flat(), cloud]
  } as ChartOption
}
