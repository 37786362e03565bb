import type { CustomSeriesOption, LineSeriesOption, ScatterSeriesOption } from 'echarts/charts'
import type {
  DataZoomComponentOption,
  GraphicComponentOption,
  GridComponentOption,
  LegendComponentOption,
  TooltipComponentOption
} from 'echarts/components'
import type { ComposeOption } from 'echarts/core'
import type { Chart, Curve, CurveAxis } from './chart'
import { labelWithUnit, significant } from './number-text'
import { FONT_FAMILY, type Palette } from './palette'

export type ChartOption = ComposeOption<
  | LineSeriesOption
  | ScatterSeriesOption
  | CustomSeriesOption
  | GraphicComponentOption
  | GridComponentOption
  | LegendComponentOption
  | TooltipComponentOption
  | DataZoomComponentOption
>

type Axis = Extract<NonNullable<ChartOption['xAxis'] & ChartOption['yAxis']>, { type?: 'value' }>

export const FAINT_OPACITY = 0.35
export const GRID_TOP_PX = 30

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

function curveAxisOption(palette: Palette, axis: CurveAxis, nameGap: number): Axis {
  const { log, min, max, ticks } = axis
  const plain = axisOption(palette, labelWithUnit(axis), nameGap)
  const customValues = ticks && [...ticks]
  return {
    ...plain,
    type: log ? 'log' : 'value',
    min,
    max,
    ...(customValues && {
      axisLabel: { ...plain.axisLabel, customValues },
      axisTick: { customValues }
    })
  } as Axis
}

function curveSeries({
  name,
  colour,
  line,
  symbol = 'circle',
  marked,
  faint,
  points
}: Curve): LineSeriesOption {
  return {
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
  }
}

function cloudSeries(points: Curve['points'], palette: Palette): ScatterSeriesOption {
  return {
    type: 'scatter',
    silent: true,
    tooltip: { show: false },
    symbolSize: points.length > 100 ? 2.5 : 6,
    itemStyle: { color: palette.muted, opacity: 0.45 },
    z: 1,
    data: points.map((point) => [...point])
  }
}

function limitSeries(
  { axis, value, label = 'Required' }: NonNullable<Chart['limit']>,
  palette: Palette
): LineSeriesOption {
  return {
    type: 'line',
    silent: true,
    tooltip: { show: false },
    // ECharts fits an axis to data and not to mark lines, so this undrawn point widens it.
    data: [axis === 'xAxis' ? [value, null] : [null, value]],
    markLine: {
      silent: true,
      symbol: 'none',
      lineStyle: { color: palette.danger, type: 'dashed' },
      label: {
        formatter: label,
        position: axis === 'xAxis' ? 'insideEndTop' : 'insideStartTop',
        color: palette.danger,
        backgroundColor: palette.panel,
        padding: [1, 3]
      },
      data: [{ [axis]: value }]
    }
  }
}

/** The axes and series of a chart. The app and the report each add a legend of their own. */
export function chartOption({ x, y, curves, cloud, limit }: Chart, palette: Palette): ChartOption {
  return {
    ...baseOption(palette),
    xAxis: curveAxisOption(palette, x, 22),
    yAxis: { ...curveAxisOption(palette, y, 44), splitNumber: y.log ? 10 : 5 },
    series: [
      ...curves.map(curveSeries),
      ...(cloud ? [cloudSeries(cloud.points, palette)] : []),
      ...(limit ? [limitSeries(limit, palette)] : [])
    ]
  }
}
