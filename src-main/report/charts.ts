import { LineChart, ScatterChart } from 'echarts/charts'
import { GridComponent } from 'echarts/components'
import { init, use } from 'echarts/core'
import { SVGRenderer } from 'echarts/renderers'
import { swatch } from './map-image'
import { html, Markup } from './markup'
import { plain } from './wording'

use([LineChart, ScatterChart, GridComponent, SVGRenderer])

/** Okabe and Ito's hues, which people with any common colour blindness tell apart. */
export const SERIES = ['#0072b2', '#d55e00', '#009e73', '#b85f96', '#b88400', '#3f9fd6', '#1b2129']
export const GREY = '#b4bdc9'

const LOG_MARKS = [1, 10, 100, 1000].flatMap((decade) => [1, 2, 3, 5].map((n) => n * decade))

export interface Curve {
  readonly name: string
  readonly colour: string
  readonly style: 'solid' | 'dashed' | 'dots'
  /** Thin and behind the others, for what only gives them context. */
  readonly faint?: boolean
  readonly points: readonly (readonly [number, number])[]
}

export interface Axis {
  /** Never a user's text. */
  readonly title: string
  readonly log?: boolean
  readonly min?: number
  readonly max?: number
}

/** A chart as SVG. Its legend is HTML, so that names never pass through the charting library. */
export function chart(x: Axis, y: Axis, curves: readonly Curve[], widthPx = 680): Markup {
  const axis = ({ title, log, min, max }: Axis, nameGap: number): object => ({
    type: log ? 'log' : 'value',
    name: title,
    nameGap,
    nameLocation: 'middle',
    scale: true,
    min,
    max,
    axisLine: { onZero: false },
    axisLabel: { fontSize: 10, formatter: plain, customValues: log && LOG_MARKS },
    axisTick: { customValues: log && LOG_MARKS },
    splitLine: { show: !log }
  })
  const drawing = init(null, null, { renderer: 'svg', ssr: true, width: widthPx, height: 220 })
  drawing.setOption({
    animation: false,
    textStyle: { fontFamily: 'sans-serif', fontSize: 10 },
    grid: { left: 50, right: 14, top: 10, bottom: 38 },
    xAxis: axis(x, 22),
    yAxis: axis(y, 36),
    series: curves.map(({ colour, style, faint, points }) => ({
      color: colour,
      silent: true,
      data: points.map((point) => point.map((value) => (Number.isFinite(value) ? value : null))),
      ...(style === 'dots'
        ? { type: 'scatter', symbolSize: points.length > 100 ? 2.5 : 6, z: faint ? 0 : 1 }
        : {
            type: 'line',
            symbol: 'none',
            z: faint ? 0 : 2,
            lineStyle: { type: style, width: faint ? 0.75 : 1.5 }
          })
    }))
  })
  const svg = new Markup(drawing.renderToSVGString())
  drawing.dispose()
  return html`<div class="chart">
    ${svg}
    <div class="legend">${curves.map(({ colour, name }) => swatch(colour, name))}</div>
  </div>`
}
