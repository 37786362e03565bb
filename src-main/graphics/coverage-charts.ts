import { bisectRight, extent } from 'd3-array'
import {
  coverageMapsOf,
  QUANTITIES,
  routeCoverageOf,
  withNeed,
  type Quantity
} from '../../src-solver/planning/coverage'
import { normalShareUnder } from '../../src-solver/maths/normal'
import { factorySpreadsOf } from '../../src-solver/multipath/indoor-factory'
import type { View } from '../../src-solver/planning/servers'
import type { LIMIT_FIELDS } from '../../src-solver/radio/needs'
import { averagingOf, type Averaging } from '../../src-solver/run/link-levels'
import type { RunResult } from '../../src-solver/run/result'
import type { Scenario } from '../../src-solver/scenario/schema'
import type { Chart, Curve, CurveAxis } from './chart'
import { fixed } from './number-text'
import type { Palette } from './palette'
import { decimalsOf, labelOf } from './quantity-text'
import { ECHO_QUANTITIES } from '../../src-solver/multipath/link'

const CURVE_STEPS = 160

const LIMIT_OF: Partial<Record<Quantity, (typeof LIMIT_FIELDS)[number]>> = {
  powerDbm: 'minPowerDbm',
  rsrpDbm: 'minRsrpDbm',
  sinrDb: 'minSinrDb',
  throughputMbps: 'minThroughputMbps',
  uplinkSinrDb: 'minSinrDb',
  uplinkMbps: 'minUplinkMbps',
  delaySpreadNs: 'maxDelaySpreadNs'
}

interface Subject {
  readonly scenario: Scenario
  readonly result: RunResult
  readonly view: View
  readonly quantity: Quantity
}

const axisOf = ({ scenario, view, quantity }: Subject): CurveAxis => ({
  label: labelOf(quantity, scenario, view),
  unit: QUANTITIES[quantity].unit,
  format: (value) => fixed(value, decimalsOf(quantity))
})

function limitOn(quantity: Quantity, { need, frequencyGHz }: View): number | undefined {
  const key = LIMIT_OF[quantity]
  return key && need?.frequencyGHz === frequencyGHz ? need[key] : undefined
}

export const isLimited = (quantity: Quantity, view: View): boolean =>
  limitOn(quantity, view) !== undefined

function limitOf({ view, quantity }: Subject, axis: 'xAxis' | 'yAxis'): Chart['limit'] {
  const value = limitOn(quantity, view)
  return value === undefined ? undefined : { axis, value }
}

/** 3GPP's distributions of a spread in a factory of this size, at the same levels as the hall's own. */
function factoryCurves(
  { scenario, view, quantity }: Subject,
  levels: readonly number[],
  palette: Palette
): Curve[] {
  if (quantity !== 'delaySpreadNs' && quantity !== 'azimuthSpreadDeg') return []
  return factorySpreadsOf(scenario.hall, view.frequencyGHz)[quantity].map(
    ({ label, median, sigma }, index) => ({
      name: label,
      colour: palette.series[2 + index],
      line: 'dotted',
      points: levels.map((level) => [
        level,
        level > 0 ? 100 * normalShareUnder(Math.log10(level / median) / sigma) : 0
      ])
    })
  )
}

/** The span of levels that shows those distributions too. */
function factoryEnds({ scenario, view, quantity }: Subject): number[] {
  if (quantity === 'azimuthSpreadDeg') return [0, 120]
  if (quantity !== 'delaySpreadNs') return []
  return [
    0,
    ...factorySpreadsOf(scenario.hall, view.frequencyGHz)[quantity].map(
      ({ median, sigma }) => median * 10 ** (2 * sigma)
    )
  ]
}

function airsOf({ scenario, quantity }: Subject): { name: string; withDust: boolean }[] {
  if (quantity === 'dustLossDb') return [{ name: 'Loss to dust', withDust: true }]
  if (scenario.dust.length === 0) return [{ name: 'Clear air', withDust: true }]
  return [
    { name: 'With dust', withDust: true },
    { name: 'Without dust', withDust: false }
  ]
}

/** Clear air is dashed and drawn on top, so that both curves show where they coincide. */
const styleOf = (withDust: boolean, palette: Palette): Pick<Curve, 'colour' | 'line'> => ({
  colour: palette.series[withDust ? 0 : 1],
  line: withDust ? 'solid' : 'dashed'
})

/** The share of the free floor at or under each level; undefined without a floor map. */
export function distributionChart(given: Subject, palette: Palette): Chart | undefined {
  const { scenario, result, quantity } = given
  const subject = { ...given, view: withNeed(scenario, given.view) }
  const floors = airsOf(subject).flatMap((air) => {
    const maps = coverageMapsOf(scenario, result, { ...subject.view, withDust: air.withDust })
    const values = maps?.values[quantity].filter((value) => !Number.isNaN(value)).sort()
    return values?.some(Number.isFinite) ? { ...air, values } : []
  })
  if (floors.length === 0) return undefined
  const ends = floors.flatMap(({ values }) => extent(values.filter(Number.isFinite)).map(Number))
  ends.push(...factoryEnds(subject))
  const [low, high] = [Math.min(...ends), Math.max(...ends)]
  // One set of levels for all curves, so that the pointer reads them side by side.
  const levels = Array.from({ length: CURVE_STEPS + 1 }, (_, step) =>
    step === CURVE_STEPS ? high : low + ((high - low) * step) / CURVE_STEPS
  )
  const curves = floors.map(({ name, withDust, values }): Curve => {
    const points = levels.map(
      (level) => [level, (100 * bisectRight(values, level)) / values.length] as const
    )
    return { name, ...styleOf(withDust, palette), points }
  })
  const share = {
    label: 'Floor at or under it',
    unit: '%',
    min: 0,
    max: 100,
    format: (value: number) => fixed(value, 1)
  }
  return {
    x: axisOf(subject),
    y: share,
    curves: [...curves, ...factoryCurves(subject, levels, palette)],
    limit: limitOf(subject, 'xAxis')
  }
}

/** A quantity along a receiver, from whichever access point serves each of its points. */
export function routeChart(given: Subject, receiver: string, palette: Palette): Chart | undefined {
  const { scenario, result, quantity } = given
  const subject = { ...given, view: withNeed(scenario, given.view, receiver) }
  const isLine = scenario.receivers.some((each) => each.name === receiver && 'count' in each)
  const curveOf = (name: string, withDust: boolean, averaging?: Averaging): Curve[] => {
    const route = routeCoverageOf(
      scenario,
      result,
      receiver,
      { ...subject.view, withDust },
      averaging
    )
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
  if (hasMeans && quantity !== 'dustLossDb' && !(quantity in ECHO_QUANTITIES))
    curves.push(...curveOf('Coherent', true, 'coherent'))
  if (curves.length === 0) return undefined
  const distance = {
    label: isLine ? 'Distance along the route' : 'Distance from point to point',
    unit: 'm',
    format: (value: number) => fixed(value, 2)
  }
  return { x: distance, y: axisOf(subject), curves, limit: limitOf(subject, 'yAxis') }
}
