import { LineChart, ScatterChart } from 'echarts/charts'
import { GridComponent, MarkLineComponent } from 'echarts/components'
import { init, use } from 'echarts/core'
import { SVGRenderer } from 'echarts/renderers'
import type { Chart } from '../graphics/chart'
import { chartOption, FAINT_OPACITY } from '../graphics/chart-option'
import { LIGHT } from '../graphics/palette'
import { swatch } from './map-image'
import { html, Markup } from './markup'
import { WIDTH_PX } from './style'

use([LineChart, ScatterChart, GridComponent, MarkLineComponent, SVGRenderer])

const HEIGHT_PX = 220
export const HALF_WIDTH_PX = 335

const faded = (colour: string): string => colour + Math.round(255 * FAINT_OPACITY).toString(16)

/** A chart as SVG. Its legend is HTML, which wraps and is escaped like the rest of the report. */
export function chartMarkup(chart: Chart, widthPx = WIDTH_PX): Markup {
  const option = chartOption(chart, LIGHT)
  const drawing = init(null, null, {
    renderer: 'svg',
    ssr: true,
    width: widthPx,
    height: HEIGHT_PX
  })
  drawing.setOption({
    ...option,
    textStyle: { fontFamily: 'sans-serif' },
    grid: { ...option.grid, top: 10 }
  })
  const svg = new Markup(drawing.renderToSVGString())
  drawing.dispose()
  const { cloud, curves } = chart
  const keys = [
    cloud && swatch(faded(LIGHT.muted), cloud.name),
    curves.map(({ colour, name, faint }) => swatch(faint ? faded(colour) : colour, name))
  ]
  return html`<div class="chart">
    ${svg}
    <div class="legend">${keys}</div>
  </div>`
}

export const chartFigure = (chart: Chart, caption: Markup): Markup =>
  html`<figure>
    ${chartMarkup(chart)}
    <figcaption><span>${caption}</span></figcaption>
  </figure>`
