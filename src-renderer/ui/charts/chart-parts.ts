import type { CustomSeriesOption, LineSeriesOption } from 'echarts/charts'
import type {
  DataZoomComponentOption,
  GraphicComponentOption,
  GridComponentOption,
  LegendComponentOption,
  TooltipComponentOption
} from 'echarts/components'
import type { ComposeOption } from 'echarts/core'
import { significant } from '../controls/number-text'
import type { Readout } from '../controls/readout'
import { FONT_FAMILY, type Palette } from '../theme/palette'

export type ChartOption = ComposeOption<
  | LineSeriesOption
  | CustomSeriesOption
  | GraphicComponentOption
  | GridComponentOption
  | LegendComponentOption
  | TooltipComponentOption
  | DataZoomComponentOption
>

type Axis = Extract<NonNullable<ChartOption['xAxis'] & ChartOption['yAxis']>, { type?: 'value' }>

export interface Curve {
  readonly name: string
  readonly colour: string
  readonly line: 'solid' | 'dashed' | 'dotted' | 'none'
  readonly symbol?: 'circle' | 'emptyCircle' | 'diamond'
  /** Whether a line also shows its points. */
  readonly marked?: boolean
  /** Thin, pale and behind the others, for what only gives them context. */
  readonly faint?: boolean
  readonly points: readonly (readonly [number, number | null])[]
}

export interface CurveAxis {
  readonly label: string
  readonly unit: string
  readonly log?: boolean
  readonly min?: number
  readonly max?: number
  format(value: number): string
}

const FAINT_OPACITY = 0.35
const GRID_TOP_PX = 30
const LEGEND_ROW_PX = 16
const MOST_LEGEND_ROWS = 3

export function baseOption(palette: Palette): ChartOption {
  return {
    animation: false,
    textStyle: { fontFamily: FONT_FAMILY, fontSize: 11, color: palette.muted },
    grid: { left: 60, right: 20, top: GRID_TOP_PX, bottom: 38 }
  }
}

export function axisOption(
  palette: Palette,
  name: string,
  nameGap: number,
  labels?: { showMaxLabel: boolean }
): Axis {
  return {
    type: 'value',
    name,
    nameGap,
    nameLocation: 'middle',
    nameTextStyle: { color: palette.muted, fontSize: 11 },
    scale: true,
    axisLine: { show: true, onZero: false, lineStyle: { color: palette.axis } },
    axisTick: { show: false },
    axisLabel: {
      color: palette.muted,
      fontSize: 10.5,
      hideOverlap: true,
      ...labels,
      formatter: (value: number) => significant(value, 5)
    },
    splitLine: { lineStyle: { color: palette.grid } }
  }
}

/** Built from text nodes, so that no name can become markup. */
function readoutElement({ title, rows }: Readout): HTMLElement {
  const element = (className: string, ...children: (Node | string)[]): HTMLElement => {
    const node = Object.assign(document.createElement('span'), { className })
    node.append(...children)
    return node
  }
  const cells = rows.flatMap(({ label, value, colour = 'transparent' }) => {
    const swatch = element('swatch')
    swatch.style.background = colour
    return [element('muted', swatch, label), element('value', value)]
  })
  return element('readout', element('title', title), ...cells)
}

function tooltipOption(palette: Palette, x: CurveAxis, y: CurveAxis): TooltipComponentOption {
  return {
    trigger: 'axis',
    appendTo: 'body',
    confine: true,
    transitionDuration: 0,
    padding: [5, 8],
    backgroundColor: palette.panel,
    borderColor: palette.axis,
    textStyle: { color: palette.text, fontFamily: FONT_FAMILY },
    axisPointer: { lineStyle: { color: palette.muted } },
    formatter(hits) {
      const samples = [hits].flat().map(({ seriesName = '', color, value }) => ({
        label: seriesName,
        colour: String(color),
        point: value as Curve['points'][number]
      }))
      return readoutElement({
        title: `${x.label} ${x.format(samples[0].point[0])} ${x.unit}`,
        rows: samples.map(({ label, colour, point: [, level] }) => ({
          label,
          colour,
          value: level === null ? 'no value' : `${y.format(level)} ${y.unit}`
        }))
      })
    }
  }
}

/** Curves with a legend, figures at the pointer, and zoom by the wheel. */
export function curvesOption(
  palette: Palette,
  x: CurveAxis,
  y: CurveAxis,
  curves: readonly Curve[]
): ChartOption {
  const axis = ({ label, unit, log, min, max }: CurveAxis, nameGap: number): Axis =>
    ({
      ...axisOption(palette, `${label} (${unit})`, nameGap),
      type: log ? 'log' : 'value',
      min,
      max
    }) as Axis
  return {
    ...baseOption(palette),
    legend: {
      type: 'scroll',
      top: 4,
      itemWidth: 20,
      itemStyle: curves.some(({ line }) => line === 'none') ? {} : { opacity: 0 },
      itemHeight: 8,
      itemGap: 10,
      textStyle: { color: palette.text, fontSize: 10.5 },
      inactiveColor: palette.axis,
      pageIconSize: 10,
      pageIconColor: palette.text,
      pageIconInactiveColor: palette.axis,
      pageTextStyle: { color: palette.muted }
    },
    tooltip: tooltipOption(palette, x, y),
    xAxis: axis(x, 22),
    yAxis: { ...axis(y, 44), splitNumber: y.log ? 10 : 5 },
    dataZoom: [{ type: 'inside', xAxisIndex: 0, filterMode: 'filter', minSpan: 1 }],
    series: curves.map(({ name, colour, line, symbol = 'circle', marked, faint, points }) => ({
      type: 'line',
      name,
      data: points.map((point) => [...point]),
      color: colour,
      symbol: line === 'none' || marked ? symbol : 'none',
      symbolSize: faint ? 5 : 7,
      ...(faint && { z: 1, itemStyle: { opacity: FAINT_OPACITY } }),
      emphasis: { disabled: true },
      lineStyle:
        line === 'none'
          ? { opacity: 0 }
          : faint
            ? { type: line, width: 1, opacity: FAINT_OPACITY }
            : { type: line, width: line === 'solid' ? 1.75 : 1.25 }
    }))
  }
}

/** Gives each group of curves a row of the legend. With many groups it stays one row, which scrolls. */
export function withLegendRows(
  option: ChartOption,
  groups: readonly (readonly Curve[])[]
): ChartOption {
  if (groups.length > MOST_LEGEND_ROWS) return option
  // An empty name ends a row.
  const data = groups.flatMap((curves) => ['', ...curves.map(({ name }) => name)]).slice(1)
  return {
    ...option,
    legend: { ...option.legend, type: 'plain', itemGap: 6, data },
    grid: { ...option.grid, top: GRID_TOP_PX + LEGEND_ROW_PX * (groups.length - 1) }
  }
}
