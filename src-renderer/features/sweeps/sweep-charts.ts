import type { CustomSeriesOption } from 'echarts'
import type { Curve, CurveAxis } from '../../../src-main/graphics/chart'
import { axisOption, baseOption } from '../../../src-main/graphics/chart-option'
import type { ChartOption } from '../../../src-main/graphics/chart-option'
import { shadesOf, type ColourScale } from '../../../src-main/graphics/colour-scale'
import { FONT_FAMILY } from '../../../src-main/graphics/palette'
import { sweepValues } from '../../../src-solver/compare/sweep'
import type { SweepAxis } from '../../../src-solver/compare/sweep-axes'
import { curvesOption } from '../../ui/charts/interactive-option'
import { fixed, roundStep, significant } from '../../ui/controls/number-text'
import type { Palette } from '../../ui/theme/palette'
import type { Series } from './series'
import { axisLabel, axisTitle, FIGURES, stepText, type FigureKey } from './sweep-text'
import { INPUTS } from '../../../src-solver/compare/sweep-axes'

const MOST_MARKED_POINTS = 60
const SMALLEST_SPAN_DB = 0.01
const SMALLEST_LABELLED_CELL_PX = [48, 16]

const stepsOf = (axis: SweepAxis): number[] => sweepValues([axis]).flat()

export const levelsOf = ({ figures }: Series, key: FigureKey): (number | null)[] =>
  figures.map((figure) => figure?.[key] ?? null)

/** Returns a scale with round ends, wide enough that rounding noise does not fill the chart. */
export function scaleOf(levels: readonly (number | null)[], key: FigureKey): ColourScale {
  const known = levels.filter((level) => level !== null)
  const low = known.reduce((a, b) => Math.min(a, b), key === 'dustLossDb' ? 0 : (known[0] ?? 0))
  const high = known.reduce((a, b) => Math.max(a, b), low + SMALLEST_SPAN_DB)
  const step = roundStep((high - low) / 8)
  const [min, max] = [Math.floor(low / step + 1e-3), Math.ceil(high / step)].map((steps) =>
    Number((steps * step).toPrecision(10))
  )
  return { ramp: key === 'dustLossDb' ? 'inferno' : 'viridis', min, max }
}

/**
 * Over one input, a curve for each of `series`. Over two, the first series along the axis `along`,
 * with a curve for each value of the other.
 */
export function sweepCurvesOption(
  axes: readonly SweepAxis[],
  series: readonly Series[],
  { key, along }: { key: FigureKey; along: number },
  palette: Palette
): ChartOption {
  const x = axes[along]
  const other = axes.at(1) && axes[1 - along]
  const firstLevels = levelsOf(series[0], key)
  const lines = other
    ? stepsOf(other).map((value, j) => ({
        name: stepText(other, value),
        levels: stepsOf(x).map(
          (_, i) => firstLevels[along === 0 ? i * other.count + j : j * x.count + i]
        )
      }))
    : series.map((one) => ({ name: one.source, levels: levelsOf(one, key) }))
  // The ramp's two ends are hard to see on a dark or a light ground.
  const ramp = shadesOf({ ramp: 'viridis', min: 0, max: 1 }, Math.ceil(1.4 * lines.length))
  const colours =
    lines.length > palette.series.length
      ? ramp.slice(Math.floor(0.25 * lines.length))
      : palette.series
  const curves = lines.map(({ name, levels }, n): Curve => ({
    name,
    colour: colours[n],
    line: 'solid',
    marked: x.count <= MOST_MARKED_POINTS,
    points: stepsOf(x)
      .map((value, i) => [value, levels[i]] as const)
      .sort((a, b) => a[0] - b[0])
  }))
  const abscissa: CurveAxis = {
    label: axisLabel(x),
    unit: INPUTS[x.input].unit,
    log: x.scale === 'log',
    min: Math.min(x.from, x.to),
    max: Math.max(x.from, x.to),
    format: (value) => significant(value, 4)
  }
  const { label, unit, decimals } = FIGURES[key]
  const { min, max } = scaleOf(
    lines.flatMap(({ levels }) => levels),
    key
  )
  // The chart finds better ticks by itself, where it has a span to go by.
  const ends = max - min < 2 * SMALLEST_SPAN_DB ? { min, max } : { min: min === 0 ? 0 : undefined }
  const format = (value: number): string => fixed(value, decimals)
  return curvesOption(palette, abscissa, { label, unit, ...ends, format }, curves)
}

/** A cell for each point: the first input across, the second up. */
export function sweepGridOption(
  axes: readonly SweepAxis[],
  levels: readonly (number | null)[],
  { key, scale }: { key: FigureKey; scale: ColourScale },
  palette: Palette
): ChartOption {
  const shades = shadesOf(scale)
  const rows = axes[1].count
  const [xAxis, yAxis] = axes.map((axis, n) => {
    const { name, nameGap, nameLocation, nameTextStyle, axisLine, axisTick } = axisOption(
      palette,
      axisTitle(axis),
      [24, 44][n]
    )
    return {
      ...{ name, nameGap, nameLocation, nameTextStyle, axisLine, axisTick },
      type: 'category' as const,
      data: stepsOf(axis).map((value) => significant(value, 4)),
      axisLabel: { color: palette.muted, fontSize: 10.5 }
    }
  })
  const cells: CustomSeriesOption = {
    type: 'custom',
    silent: true,
    progressive: 0,
    data: levels.map((_, index) => [Math.floor(index / rows), index % rows]),
    renderItem({ dataIndex }, api) {
      const [x, y] = api.coord([api.value(0), api.value(1)])
      const [width, height] = api.size?.([1, 1]) as number[]
      const level = levels[dataIndex]
      const share = Math.max(0, ((level ?? 0) - scale.min) / (scale.max - scale.min))
      const fill = level === null ? palette.grid : shades[Math.round(share * (shades.length - 1))]
      const [widePx, highPx] = SMALLEST_LABELLED_CELL_PX
      const isLabelled = level !== null && width >= widePx && height >= highPx
      const text = {
        text: isLabelled ? fixed(level, FIGURES[key].decimals) : '',
        fill: share > 0.6 ? '#000' : '#fff',
        font: `11px ${FONT_FAMILY}`
      }
      return {
        type: 'rect',
        shape: { x: x - width / 2, y: y - height / 2, width, height },
        style: { fill, stroke: width >= widePx ? palette.panel : fill, lineWidth: 1 },
        textContent: { type: 'text', style: text },
        textConfig: { position: 'inside' }
      }
    }
  }
  const grid = { left: 64, right: 8, top: 12, bottom: 44 }
  return { ...baseOption(palette), grid, xAxis, yAxis, series: [cells] }
}
