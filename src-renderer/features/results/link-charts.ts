import { max } from 'd3-array'
import type { Curve, CurveAxis } from '../../../src-main/graphics/chart'
import type { ChartOption } from '../../../src-main/graphics/chart-option'
import { minus, norm } from '../../../src-solver/maths/vectors'
import { averagingOf } from '../../../src-solver/run/link-levels'
import type { Link } from '../../../src-solver/run/result'
import type { Point, Scenario } from '../../../src-solver/scenario/schema'
import { curvesOption, withLegendRows } from '../../ui/charts/interactive-option'
import { fixed, gigahertz } from '../../ui/controls/number-text'
import { colourAt, type Palette } from '../../ui/theme/palette'

/** Off a narrow beam, Friis falls by hundreds of dB, which would flatten every other curve. */
const DEEPEST_SHOWN_DB = 80

export interface Abscissa {
  readonly label: string
  readonly valuesM: number[]
  /** Whether the points follow each other along a route. */
  readonly joined: boolean
}

const apart = (a: Point, b: Point): number => norm(minus(a, b))

/**
 * The x axis is the range from the transmitter, unless the route passes the transmitter and so
 * meets each range twice.
 */
export function abscissaOf(scenario: Scenario, link: Link): Abscissa {
  const source = scenario.transmitters.find(({ name }) => name === link.transmitter)
  const joined = scenario.receivers.some(
    (receiver) => receiver.name === link.receiver && 'count' in receiver
  )
  const rangesM = link.pointsM.map((point) => apart(point, source?.positionM ?? link.pointsM[0]))
  const steps = rangesM.slice(1).map((rangeM, index) => rangeM - rangesM[index])
  if (!joined || steps.every((step) => step > 0) || steps.every((step) => step < 0)) {
    return { label: 'Range', valuesM: rangesM, joined }
  }
  return {
    label: 'Distance along the route',
    valuesM: link.pointsM.map((point) => apart(point, link.pointsM[0])),
    joined
  }
}

export function dustLossDb(link: Link): (number | null)[] {
  return link.localMeanDbm.map((dusty, index) => {
    const clear = link.localMeanNoDustDbm[index]
    return dusty === null || clear === null ? null : clear - dusty
  })
}

function curve(
  abscissa: Abscissa,
  levels: readonly (number | null)[],
  style: Omit<Curve, 'points'>
): Curve {
  const points = levels.map((level, index) => [abscissa.valuesM[index], level] as const)
  return {
    ...style,
    line: abscissa.joined ? style.line : 'none',
    points: points.sort((a, b) => a[0] - b[0])
  }
}

const distanceAxis = ({ label }: Abscissa): CurveAxis => ({
  label,
  unit: 'm',
  format: (value) => fixed(value, 2)
})

function lowestShownDbm(curves: readonly Curve[]): number | undefined {
  const levels = curves.flatMap(({ points }) => points.flatMap(([, level]) => level ?? []))
  const peak = max(levels) ?? -Infinity
  const cut = 10 * Math.floor((peak - DEEPEST_SHOWN_DB) / 10)
  return levels.some((level) => level < cut) ? cut : undefined
}

/** `links` are those of one transmitter and one receiver, one for each frequency. */
export function powerOption(
  scenario: Scenario,
  links: readonly Link[],
  palette: Palette
): ChartOption {
  const abscissa = abscissaOf(scenario, links[0])
  const bands = links.map((link, index) => {
    const [band, colour] = [gigahertz(link.frequencyGHz), colourAt(palette, index)]
    const kind = link.coherentOnly ? 'coherent' : 'local mean'
    const coherent = { name: `${band} coherent`, colour, line: 'solid', faint: true } as const
    return [
      curve(abscissa, link.localMeanDbm, { name: `${band} ${kind}`, colour, line: 'solid' }),
      ...(scenario.dust.length === 0
        ? []
        : [
            curve(abscissa, link.localMeanNoDustDbm, {
              name: `${band} no dust`,
              colour,
              line: 'dashed',
              symbol: 'emptyCircle'
            })
          ]),
      ...(link.coherentOnly ? [] : [curve(abscissa, link.powerDbm, coherent)]),
      curve(abscissa, link.freeSpaceDbm, {
        name: `${band} Friis`,
        colour,
        line: 'dotted',
        symbol: 'diamond'
      })
    ]
  })
  const curves = bands.flat()
  const power: CurveAxis = {
    label: averagingOf(links) === 'coherent' ? 'Coherent power' : 'Received power',
    unit: 'dBm',
    min: lowestShownDbm(curves),
    format: (value) => fixed(value, 2)
  }
  return withLegendRows(curvesOption(palette, distanceAxis(abscissa), power, curves), bands)
}

export function dustLossOption(
  scenario: Scenario,
  links: readonly Link[],
  palette: Palette
): ChartOption {
  const abscissa = abscissaOf(scenario, links[0])
  const curves = links.map((link, index) =>
    curve(abscissa, dustLossDb(link), {
      name: gigahertz(link.frequencyGHz),
      colour: colourAt(palette, index),
      line: 'solid'
    })
  )
  const losses = curves.flatMap(({ points }) => points.flatMap(([, level]) => level ?? []))
  // The axis keeps a least span, or rounding noise would fill the chart.
  const loss: CurveAxis = {
    label: averagingOf(links) === 'coherent' ? 'Coherent loss to dust' : 'Loss to dust',
    unit: 'dB',
    min: losses.every((level) => level > -1e-3) ? 0 : undefined,
    max: losses.every((level) => level < 0.01) ? 0.01 : undefined,
    format: (value) => fixed(value, 3)
  }
  return curvesOption(palette, distanceAxis(abscissa), loss, curves)
}
