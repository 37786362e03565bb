import { median } from 'd3-array'
import type { ChannelFigure } from '../../src-solver/multipath/figures'
import { factorySpreadsOf } from '../../src-solver/multipath/indoor-factory'
import type { ChannelLink } from '../../src-solver/multipath/link'
import { counted } from '../../src-solver/scenario/wording'
import {
  channelFigureText,
  channelFigureTitle,
  dopplerChart,
  profileChart
} from '../graphics/channel-charts'
import { LIGHT } from '../graphics/palette'
import { chartFigure } from './charts'
import { html, paragraph, section, table, type Content } from './markup'
import type { Study } from './study'
import { fixed, plain } from './wording'

const MOST_LINKS = { listed: 24, charted: 4 }
const COLUMNS: ChannelFigure[] = [
  'delaySpreadNs',
  'latePercent',
  'coherenceBandwidthMHz',
  'kFactorDb',
  'azimuthSpreadDeg',
  'layers',
  'capacityMbps'
]

const nameOf = ({ transmitter, receiver, frequencyGHz }: ChannelLink): string =>
  `${transmitter} to ${receiver}, ${frequencyGHz} GHz`

export function channelSection({ scenario, result: { channels = [] } }: Study): Content {
  const strengthOf = ({ totalPowerDbm }: ChannelLink): number => median(totalPowerDbm) ?? -Infinity
  const links = channels
    .filter((link) => strengthOf(link) > -Infinity)
    .sort((a, b) => strengthOf(b) - strengthOf(a))
  if (links.length === 0) return undefined
  const rows = links
    .slice(0, MOST_LINKS.listed)
    .map((link) => [
      nameOf(link),
      ...COLUMNS.map((key) => channelFigureText(key, median(link[key])))
    ])
  const [inSight, outOfSight] = factorySpreadsOf(scenario.hall, links[0].frequencyGHz).delaySpreadNs
  const { dynamicRangeDb } = scenario.multipath ?? {}
  const { motion } = links[0]
  const charted = links.slice(0, MOST_LINKS.charted).map((link) => ({ name: nameOf(link), link }))
  return section(
    'The channel',
    paragraph(
      `It is found by rays, ${dynamicRangeDb ? `within ${plain(dynamicRangeDb)} dB of the strongest echo` : 'with every echo'}. In a factory of this size, 3GPP TR 38.901 has a median delay spread of ` +
        `${fixed(inSight.median, 0)} ns in line of sight and ${fixed(outOfSight.median, 0)} ns without. Capacity is Shannon’s bound, and no data rate.`
    ),
    table(['Median over the points', ...COLUMNS.map(channelFigureTitle)], rows, 1),
    links.length > rows.length &&
      paragraph(`Not listed: ${counted(links.length - rows.length, 'weaker link')}.`),
    chartFigure(
      profileChart(charted, LIGHT),
      html`<b>Power delay profile</b>: the mean over each receiver’s points.`
    ),
    motion &&
      chartFigure(dopplerChart(motion, LIGHT), html`<b>Doppler spectrum</b>: ${nameOf(links[0])}.`)
  )
}
