import { routeCoverageOf, withNeed, type Quantity } from '../../src-solver/planning/coverage'
import { averagingOf } from '../../src-solver/run/link-levels'
import { DEFAULT_AVERAGING_M } from '../../src-solver/scenario/receivers'
import type { Receiver, Scenario } from '../../src-solver/scenario/schema'
import { counted } from '../../src-solver/scenario/wording'
import { routeChart } from '../graphics/coverage-charts'
import { LIGHT } from '../graphics/palette'
import { chartFigure } from './charts'
import { html, paragraph, section, table, type Content } from './markup'
import type { Study } from './study'
import { fixed, placeText, plain } from './wording'
import { decimalsOf, titleOf } from '../graphics/quantity-text'
import type { View } from '../../src-solver/planning/servers'
import { needsOf, plannedFrequencyGHzOf } from '../../src-solver/radio/needs'

const CHARTED_RECEIVERS = 6
const LISTED_POINTS = 20
const LISTED_QUANTITIES: Quantity[] = ['sinrDb', 'throughputMbps', 'uplinkMbps', 'dustLossDb']

const hasMeans = ({ result }: Study): boolean => averagingOf(result.links) === 'localMean'

/** As a receiver is judged, or else at the planned frequency. */
function viewAt(scenario: Scenario, receiver: string): View {
  const need = needsOf(scenario).find(({ receivers }) => receivers?.includes(receiver))
  const frequencyGHz = need?.frequencyGHz ?? plannedFrequencyGHzOf(scenario)
  return withNeed(scenario, { frequencyGHz, withDust: true, need }, receiver)
}

function pointsTable(study: Study, { name }: Receiver): Content {
  const { scenario, result } = study
  const view = viewAt(scenario, name)
  const route = routeCoverageOf(scenario, result, name, view)
  const coherent = routeCoverageOf(scenario, result, name, view, 'coherent')
  if (!route || !coherent) return undefined
  const { powerDbm } = route.values
  const listed = LISTED_QUANTITIES.filter(
    (key) => route.quantities.includes(key) && (key !== 'dustLossDb' || scenario.dust.length > 0)
  )
  const columns = [
    ...(hasMeans(study) ? [{ title: 'Local mean (dBm)', values: powerDbm, decimals: 1 }] : []),
    ...listed.map((key) => ({
      title: titleOf(key, scenario, view),
      values: route.values[key],
      decimals: decimalsOf(key)
    })),
    { title: 'Coherent (dBm)', values: coherent.values.powerDbm, decimals: 1 }
  ]
  const rows = route.pointsM.map((point, n) => [
    `${placeText(point)} m`,
    ...columns.map(({ values, decimals }, at) => {
      if (!Number.isNaN(powerDbm[n])) return fixed(values[n], decimals)
      return at === 0 ? 'in an obstacle' : ''
    })
  ])
  return table([name, ...columns.map(({ title }) => title)], rows, 1)
}

function routeFigure(study: Study, receiver: Receiver): Content {
  if ('pointsM' in receiver && receiver.pointsM.length <= LISTED_POINTS)
    return pointsTable(study, receiver)
  const { scenario, result } = study
  const { name, averagingM = DEFAULT_AVERAGING_M } = receiver
  const view = viewAt(scenario, name)
  const quantity = view.need?.minRsrpDbm === undefined ? 'powerDbm' : 'rsrpDbm'
  const chart = routeChart({ scenario, result, view, quantity }, name, LIGHT)
  if (!chart) return undefined
  const shown = hasMeans(study)
    ? `the local mean over ${plain(averagingM)} m, and in a paler colour the coherent level`
    : 'the coherent level'
  return chartFigure(chart, html`<b>${name}</b> at ${view.frequencyGHz} GHz: ${shown}.`)
}

export function routesSection(study: Study): Content {
  const { receivers } = study.scenario
  const left = receivers.length - CHARTED_RECEIVERS
  const basis = hasMeans(study)
    ? 'Figures go by the local mean. The coherent level is that of the point itself, fading included.'
    : 'This run has no local means at its receivers, so all figures here go by the coherent level, fading included.'
  return (
    receivers.length > 0 &&
    section(
      'Routes and points',
      paragraph(`Levels are from the strongest access point, after the fade margin. ${basis}`),
      receivers.slice(0, CHARTED_RECEIVERS).map((receiver) => routeFigure(study, receiver)),
      left > 0 && paragraph(`Not charted: ${counted(left, 'more receiver')}.`)
    )
  )
}
