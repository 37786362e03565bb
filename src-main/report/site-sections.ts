import { boundingCornersOf } from '../../src-solver/geometry/bounds'
import { concentrationMgM3Of, dustLossDbPerKm } from '../../src-solver/media/dust'
import { heightOf, isJudged, outlinesOf, plannedFrequencyGHzOf } from '../../src-solver/radio/needs'
import type { Dust, Scenario } from '../../src-solver/scenario/schema'
import { concentrationText, counted, figure } from '../../src-solver/scenario/wording'
import { finishSwatches, swatch } from './map-image'
import type { Content, Markup } from './markup'
import { facts, html, paragraph, section, table } from './markup'
import { LIGHT } from '../graphics/palette'
import { planDrawing, stretchNote } from './plan-drawing'
import { LISTED } from './plan-labels'
import { hallFacts, shapeCells } from './shape-wording'
import type { Study } from './study'
import { fillingText, grainText, placeText, plain } from './wording'
import { areaOf, type Polygon } from '../../src-solver/geometry/polygons'
import { lossRateText } from '../../src-solver/media/dust-summary'

function layoutKeys(scenario: Scenario): Content {
  const { obstacles, receivers, dust } = scenario
  return [
    swatch(LIGHT.transmitter, 'Access point'),
    finishSwatches(obstacles),
    outlinesOf(scenario).some(({ isExcluded }) => !isExcluded) && swatch(LIGHT.selection, 'Zone'),
    receivers.length > 0 && swatch(LIGHT.receiver, 'Receivers'),
    dust.some(({ region }) => region) && swatch(LIGHT.dust, 'Dust')
  ]
}

function clutterTable({ clutter = [] }: Scenario): Content {
  const rows = clutter
    .slice(0, LISTED.obstacles)
    .map(({ name, region, meanFreePathM, absorption }) => [
      name,
      region ? shapeCells(region).slice(1).join('; ') : 'The whole hall',
      plain(meanFreePathM),
      plain(100 * absorption)
    ])
  const unlisted = clutter.length - rows.length
  return [
    rows.length > 0 &&
      table(['Clutter', 'Place; size (m)', 'Mean free path (m)', 'Absorbs (%)'], rows, 2),
    unlisted > 0 && paragraph(`The scenario has ${counted(unlisted, 'more region')} of clutter.`)
  ]
}

function zoneTable(scenario: Scenario): Content {
  const { zones = [], exclusions = [] } = scenario.planning ?? {}
  const areaText = (outlineM?: Polygon): string =>
    outlineM ? `${figure(areaOf(outlineM))} m²` : 'The whole floor'
  const rows = [
    ...zones.map((zone) => {
      const { name, outlineM, receivers, device, demand } = zone
      const heightM = heightOf(scenario, zone)
      return [
        name,
        receivers
          ? `Along ${receivers.join(', ')}`
          : areaText(outlineM) + (heightM === undefined ? '' : `, ${plain(heightM)} m up`),
        device ?? 'any',
        demand
          ? `${demand.count}, each ${plain(demand.downlinkMbps)} down and ${plain(demand.uplinkMbps)} up`
          : ''
      ]
    }),
    ...exclusions.map(({ name, outlineM }) => [
      name,
      areaText(outlineM),
      'none: no coverage is needed',
      ''
    ])
  ]
  const header = ['Zone', 'Where', 'Device', 'How many; Mbit/s']
  const columns = header.length - Number(rows.every((row) => !row.at(-1)))
  return (
    rows.length > 0 &&
    table(
      header.slice(0, columns),
      rows.map((row) => row.slice(0, columns))
    )
  )
}

export function layoutSection({ scenario, picture }: Study): Markup {
  const { hall, obstacles } = scenario
  const rows = obstacles
    .slice(0, LISTED.obstacles)
    .map((obstacle, index) => [
      `${index + 1}. ${obstacle.name}`,
      fillingText(obstacle),
      ...shapeCells(obstacle)
    ])
  const unlisted = obstacles.length - rows.length
  return section(
    'Layout',
    html`<figure>
      ${planDrawing(scenario, { title: 'Layout', picture })}
      <figcaption>
        <span><b>The hall from above.</b>${stretchNote(scenario)}</span>
        <span class="legend">${layoutKeys(scenario)}</span>
      </figcaption>
    </figure>`,
    facts(hallFacts(hall)),
    rows.length > 0 && table(['Obstacle', 'Material', 'Shape', 'Place (m)', 'Size (m)'], rows, 4),
    unlisted > 0 && paragraph(`The drawing shows ${counted(unlisted, 'more obstacle')}.`),
    clutterTable(scenario),
    zoneTable(scenario)
  )
}

function dustRow(scenario: Scenario, dust: Dust): Content[] {
  const { name, region, scaleHeightM } = dust
  const frequencyHz = 1e9 * plannedFrequencyGHzOf(scenario)
  const dbPer100M = dustLossDbPerKm(dust, frequencyHz, 'mie', scenario.atmosphere) / 10
  const where = region
    ? `(${boundingCornersOf(region).map(placeText).join(') to (')}) m`
    : 'The whole hall'
  return [
    name,
    grainText(dust),
    scaleHeightM ? `${where}, falling by 1/e every ${plain(scaleHeightM)} m up` : where,
    concentrationText(concentrationMgM3Of(dust)),
    dbPer100M > 0 ? lossRateText(dbPer100M, 2) : '0'
  ]
}

export function dustSection({ scenario, result, margin }: Study): Markup {
  const rows = scenario.dust.map((dust) => dustRow(scenario, dust))
  const header = ['Dust', 'Grains', 'Where', 'Amount', 'Loss (dB/100 m)']
  return section(
    'Dust',
    rows.length > 0
      ? [table(header, rows, 3), result.dustCosts.map(({ summary }) => paragraph(summary))]
      : paragraph('The air was taken to be clear.'),
    isJudged(scenario) &&
      paragraph(html`<b>Dust margin.</b> ${margin?.summary ?? 'It was not worked out.'}`)
  )
}
