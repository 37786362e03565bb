/** The charts of a channel, for the app and the report. */
import { max, range } from 'd3-array'
import { fromDb, toDb } from '../../src-solver/maths/decibels'
import type { ChannelFigure } from '../../src-solver/multipath/figures'
import { CHANNEL_FIGURES } from '../../src-solver/multipath/figures'
import type { ChannelLink } from '../../src-solver/multipath/link'
import type { Motion } from '../../src-solver/multipath/motion'
import type { Path } from '../../src-solver/multipath/path'
import { anglesDegOf, gainOf } from '../../src-solver/multipath/path'
import { responseDbAt } from '../../src-solver/multipath/profile'
import type { Chart, Curve, CurveAxis } from './chart'
import { fixed, labelWithUnit, significant } from './number-text'
import type { Palette } from './palette'

/** Charts show so much under the strongest echo. */
const SHOWN_RANGE_DB = 50
const RESPONSE_STEPS = 400

const axis = (label: string, unit: string, decimals = 1): CurveAxis => ({
  label,
  unit,
  format: (value) => fixed(value, decimals)
})

const line = (name: string, colour: string, points: Curve['points']): Curve => ({
  name,
  colour,
  line: 'solid',
  points
})

export const channelFigureText = (key: ChannelFigure, value: number | null | undefined): string =>
  value === null || value === undefined
    ? '–'
    : key === 'layers' || Math.abs(value) >= 100
      ? fixed(value, 0)
      : key === 'coherenceBandwidthMHz'
        ? significant(value)
        : fixed(value, 1)

export const channelFigureTitle = (key: ChannelFigure): string =>
  labelWithUnit(CHANNEL_FIGURES[key])

/** The mean profiles of some links, with the cyclic prefix of the first. */
export function profileChart(
  links: readonly { name: string; link: ChannelLink; position?: number }[],
  palette: Palette
): Chart {
  const curves = links.map(({ name, link: { profile }, position }, index) => {
    const least = (max(profile.shares) ?? 0) * fromDb(-SHOWN_RANGE_DB)
    const shares = profile.shares.slice(
      0,
      2 + profile.shares.findLastIndex((share) => share > least)
    )
    const points = shares.map(
      (share, step) => [step * profile.stepNs, toDb(Math.max(least, share))] as const
    )
    return {
      ...line(name, palette.series[(position ?? index) % palette.series.length], points),
      marked: points.length < 20
    }
  })
  const prefixNs = links[0].link.terms.cyclicPrefixNs
  const lastNs = max(curves, ({ points }) => points.at(-1)?.[0]) ?? 0
  return {
    x: { ...axis('Delay after the first path', 'ns', 0), min: 0 },
    y: axis('Share of the power', 'dB'),
    curves,
    limit:
      prefixNs <= 2 * lastNs
        ? { axis: 'xAxis', value: prefixNs, label: 'Cyclic prefix' }
        : undefined
  }
}

export function responseChart(
  { terms }: ChannelLink,
  paths: readonly Path[],
  palette: Palette
): Chart {
  const points = range(RESPONSE_STEPS + 1).map((step) => {
    const offsetMHz = (step / RESPONSE_STEPS - 0.5) * terms.bandwidthMHz
    return [offsetMHz, responseDbAt(paths, offsetMHz)] as const
  })
  return {
    x: axis('Offset from the carrier', 'MHz', 2),
    y: axis('Gain', 'dB'),
    curves: [line('Response', palette.series[0], points)]
  }
}

/** A dot for each path: its power against one of its angles, at both ends. */
export function anglesChart(
  { terms }: ChannelLink,
  paths: readonly Path[],
  angle: 'azimuthDeg' | 'elevationDeg',
  palette: Palette
): Chart {
  const least = (max(paths, gainOf) ?? 0) * fromDb(-SHOWN_RANGE_DB)
  const curves = (['arrival', 'departure'] as const).map((end, index): Curve => ({
    name: end === 'arrival' ? 'Arrival' : 'Departure',
    colour: palette.series[index],
    line: 'none',
    symbol: end === 'arrival' ? 'circle' : 'diamond',
    points: paths
      .filter((path) => gainOf(path) > least)
      .map((path) => [anglesDegOf(path[end])[angle], terms.powerDbm + toDb(gainOf(path))] as const)
      .sort((a, b) => a[0] - b[0])
  }))
  const reach = angle === 'azimuthDeg' ? 180 : 90
  const x = {
    ...axis(angle === 'azimuthDeg' ? 'Azimuth' : 'Elevation', '°'),
    min: -reach,
    max: reach,
    ticks: range(-reach, reach + 1, reach / 3)
  }
  return { x, y: axis('Power', 'dBm'), curves }
}

/** A figure at each point of a receiver, in their order. */
export function figureChart(link: ChannelLink, key: ChannelFigure, palette: Palette): Chart {
  const curveOf = (name: string, values: readonly (number | null)[], index: number): Curve => ({
    ...line(
      name,
      palette.series[index],
      values.map((value, point) => [point + 1, value])
    ),
    line: index ? 'dashed' : 'solid',
    marked: values.length <= 60
  })
  return {
    x: axis('Point', '', 0),
    y: { ...CHANNEL_FIGURES[key], format: (value) => significant(value) },
    curves: link.noDust
      ? [curveOf('With dust', link[key], 0), curveOf('Without dust', link.noDust[key], 1)]
      : [curveOf(CHANNEL_FIGURES[key].label, link[key], 0)]
  }
}

export function dopplerChart(
  { dopplerSpectrum, mostDopplerHz, speedMps }: Motion,
  palette: Palette
): Chart {
  const points = dopplerSpectrum.map(
    (share, bin) =>
      [mostDopplerHz * ((2 * bin + 1) / dopplerSpectrum.length - 1), 100 * share] as const
  )
  return {
    x: axis('Doppler shift', 'Hz'),
    y: { ...axis('Share of the power', '%', 2), min: 0 },
    curves: [line(`At ${speedMps} m/s`, palette.series[0], points)]
  }
}

export function fadingChart({ fadingDbm, stepS, speedMps }: Motion, palette: Palette): Chart {
  const points = fadingDbm.map((level, step) => [step * stepS, level] as const)
  return {
    x: axis('Time', 's', 3),
    y: axis('Coherent level', 'dBm'),
    curves: [line(`At ${speedMps} m/s`, palette.series[0], points)]
  }
}
