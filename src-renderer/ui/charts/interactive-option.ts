import type { TooltipComponentOption } from 'echarts/components'
import type { Chart, Curve, CurveAxis } from '../../../src-main/graphics/chart'
import { chartOption, GRID_TOP_PX, type ChartOption } from '../../../src-main/graphics/chart-option'
import { FONT_FAMILY, type Palette } from '../../../src-main/graphics/palette'
import type { Readout } from '../controls/readout'

const LEGEND_ROW_PX = 16
const MOST_LEGEND_ROWS = 3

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

/** Adds a legend, figures at the pointer and zoom by the wheel to a chart. */
export function interactiveOption(chart: Chart, palette: Palette): ChartOption {
  const { x, y, curves } = chart
  return {
    ...chartOption(chart, palette),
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
    dataZoom: [{ type: 'inside', xAxisIndex: 0, filterMode: 'filter', minSpan: 1 }]
  }
}

export const curvesOption = (
  palette: Palette,
  x: CurveAxis,
  y: CurveAxis,
  curves: readonly Curve[]
): ChartOption => interactiveOption({ x, y, curves }, palette)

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
