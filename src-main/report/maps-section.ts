import { range } from 'd3-array'
import {
  coverageMapsOf,
  QUANTITIES,
  type CoverageMaps,
  type Quantity
} from '../../src-solver/planning/coverage'
import { spreadOf, spreadRemarkOf } from '../../src-solver/planning/statistics'
import { floorViewsOf, type FloorView } from '../../src-solver/planning/views'
import type { Scenario } from '../../src-solver/scenario/schema'
import { distributionChart } from '../graphics/coverage-charts'
import { LIGHT } from '../graphics/palette'
import { decimalsOf, labelOf, titleOf } from '../graphics/quantity-text'
import { chartMarkup, HALF_WIDTH_PX } from './charts'
import { mapImageOf } from './map-image'
import { html, paragraph, section, table, type Content } from './markup'
import { planDrawing, stretchNote } from './plan-drawing'
import { sectionFigures } from './section-figures'
import type { Study } from './study'
import { fixed, plain } from './wording'

const RESOLVED_DB = 0.001
/** The maps of a hall that is at most so many times as long as it is wide stand two abreast. */
const LONGEST_PAIRED = 2.5

const NOTES: Record<Quantity, string> = {
  powerDbm: 'from the strongest access point, after the fade margin',
  rsrpDbm: 'the power of one subcarrier',
  pathLossDb: 'from the EIRP of the strongest access point',
  bestServer: 'the strongest access point',
  sinrDb: 'against noise and overlapping channels',
  mcs: 'the index of the downlink’s rate',
  throughputMbps: 'in the downlink, for one device alone',
  uplinkSinrDb: 'at the best server, against noise',
  uplinkMbps: 'for one device alone',
  serverCount: 'at the required level, or else above the noise',
  chancePercent: 'that a spot meets its limits on site',
  delaySpreadNs: 'of the best server',
  azimuthSpreadDeg: 'of arrival, from the best server',
  lineOfSightPercent:
    'the share of the best server’s direct wave that gets past obstacles and clutter',
  latePercent: 'from the best server',
  dustLossDb: 'how much weaker than in clear air'
}

/** A map of one colour says less than its row of the table. */
function isPlain(maps: CoverageMaps, quantity: Quantity): boolean {
  if (quantity === 'bestServer') return maps.transmitters.length === 1
  if (quantity === 'dustLossDb')
    return maps.values.dustLossDb.every((db) => !(Math.abs(db) >= RESOLVED_DB))
  const { p5, p95 } = spreadOf(maps, quantity)
  return fixed(p5, decimalsOf(quantity)) === fixed(p95, decimalsOf(quantity))
}

const inPairs = (items: readonly Content[]): Content =>
  range(0, items.length, 2).map((at) => html`<div class="pair">${items.slice(at, at + 2)}</div>`)

function mapFigures(
  scenario: Scenario,
  view: FloorView,
  maps: CoverageMaps,
  quantities: Quantity[]
): Content {
  const [lengthM, widthM] = scenario.hall.sizeM
  const widthPx = lengthM <= LONGEST_PAIRED * widthM ? HALF_WIDTH_PX : undefined
  const figures = quantities.map((quantity) => {
    const title = labelOf(quantity, scenario, view)
    const map = {
      ...mapImageOf(maps, quantity, QUANTITIES[quantity].unit),
      heightM: maps.raster.positionM
    }
    return html`<figure>
      ${planDrawing(scenario, { title, map, widthPx })}
      <figcaption>
        <span><b>${title}</b>: ${NOTES[quantity]}.</span>
        <span class="legend">${map.legend}</span>
      </figcaption>
    </figure>`
  })
  return widthPx ? inPairs(figures) : figures
}

function floorPart({ scenario, result }: Study, view: FloorView): Content {
  const maps = coverageMapsOf(scenario, result, view)
  if (!maps) return undefined
  const quantities = maps.quantities.filter(
    (key) => key !== 'dustLossDb' || scenario.dust.length > 0
  )
  const rows = quantities
    .filter((quantity) => quantity !== 'bestServer')
    .map((quantity) => [
      titleOf(quantity, scenario, view),
      ...Object.values(spreadOf(maps, quantity)).map((value: number) =>
        fixed(value, decimalsOf(quantity))
      )
    ])
  const level = quantities.includes('rsrpDbm') ? 'rsrpDbm' : 'powerDbm'
  const charts = ([level, 'sinrDb', 'delaySpreadNs', 'azimuthSpreadDeg'] as const).flatMap(
    (quantity) => {
      const chart =
        quantities.includes(quantity) &&
        distributionChart({ scenario, result, view, quantity }, LIGHT)
      return chart ? chartMarkup(chart, HALF_WIDTH_PX) : []
    }
  )
  const device = view.need?.device && `, for the device “${view.need.device.name}”`
  return [
    html`<h3>
      ${view.slice}: ${plain(maps.raster.positionM)} m up, at ${view.frequencyGHz} GHz${device}
    </h3>`,
    table(
      [
        `On the whole free floor${spreadRemarkOf(scenario)}`,
        '5th percentile',
        'Median',
        '95th percentile'
      ],
      rows,
      1
    ),
    mapFigures(
      scenario,
      view,
      maps,
      quantities.filter((quantity) => !isPlain(maps, quantity))
    ),
    inPairs(charts)
  ]
}

export function mapsSection(study: Study): Content {
  const { scenario, result } = study
  if (result.slices.length === 0)
    return section('Maps', paragraph('The scenario has no floor map.'))
  return section(
    'Maps',
    paragraph(
      `Maps show the local mean${scenario.dust.length > 0 ? ' with the dust' : ''}, so fast fading is averaged out. A quantity that is the same on nine tenths of the floor has no map.${stretchNote(scenario)}`
    ),
    floorViewsOf(scenario, result).map((view) => floorPart(study, view)),
    sectionFigures(result)
  )
}
