/** Site surveys: a level for each place or distance. */
import type { COLUMN_ROLES } from '../../src-solver/previews/options'
import type { SurveyPreview, SurveySample } from '../../src-solver/previews/previews'
import type { Survey } from '../../src-solver/scenario/schema'
import { shown } from '../../src-solver/scenario/wording'
import { coordinateRole, keyOf, METRES, type Roles, unitsOf } from './columns'
import { Unsettled } from './refusals'
import type { Row } from './sheet'
import { badRow, type Table } from './table'

type Name = (typeof COLUMN_ROLES.survey)[number]

export const SURVEY_ROLES: Roles<Name> = {
  x: coordinateRole('x'),
  y: coordinateRole('y'),
  z: coordinateRole('z', '|height'),
  distance: { titles: '(3d)?distance(3d)?|dist|range|d', units: METRES },
  level: {
    titles:
      '(measured|mean|avg)?((nr|lte)?(ss)?rsrp|rssi?|(rx|signal|received)?(level|lev)|signal(strength)?|(rx|received)power|prx|pl|pathloss)|dbm|(measured)?power',
    units: new Map([...unitsOf({ 'dbm db': 1 }), ['dbw', (dbw) => dbw + 30]])
  },
  cell: { titles: '(serving)?cell(id|name)?|(nr)?pci|bssid|ap(name)?|accesspoint|transmitter|tx' }
}

const HIGHEST_LEVEL_DBM = 20
const LEVEL_RANGE_DB = [-250, 300]

function quantityOf(table: Table<Name>): Survey['quantity'] {
  if (table.options.quantity) return table.options.quantity
  const title = keyOf(table.titleOf('level'))
  if (/loss|^(measured|mean|avg)?pl/.test(title)) return 'pathLoss'
  if (title.includes('rsrp')) return 'rsrp'
  table.note('The levels were read as power over the whole channel, in dBm, and not as RSRP.')
  return 'power'
}

export function readSurvey(table: Table<Name>, name: string): SurveyPreview {
  const placed = table.has('x') || table.has('y') || !table.has('distance')
  if (placed && !table.has('x') && table.titles.some((title) => /^lat(itude)?/i.test(title)))
    throw new Unsettled(
      'columns',
      `Latitude and longitude cannot be placed in a hall: the survey needs x and y from its corner. ${table.offer()}`
    )
  table.need(...(placed ? (['x', 'y', 'level'] as const) : (['distance', 'level'] as const)))
  const quantity = quantityOf(table)

  const placeOf = (row: Row): Pick<SurveySample, 'positionM' | 'distanceM'> | string => {
    if (!placed) {
      const distanceM = table.number(row, 'distance')
      if (distanceM === undefined) return 'without a distance'
      if (distanceM < 0) throw badRow(row, `the distance is ${distanceM} m, but cannot be negative`)
      return distanceM < 0.001 ? 'at no distance' : { distanceM }
    }
    const [x, y, z] = (['x', 'y', 'z'] as const).map((axis) => table.number(row, axis))
    if (x === undefined || y === undefined) return 'without a position'
    return { positionM: z === undefined ? [x, y] : [x, y, z] }
  }
  const samples = table.collect((row): SurveySample | string => {
    const levelDb = table.number(row, 'level')
    if (levelDb === undefined) return 'without a level'
    const isOdd = quantity === 'pathLoss' ? levelDb <= 0 : levelDb > HIGHEST_LEVEL_DBM
    if (isOdd || levelDb < LEVEL_RANGE_DB[0] || levelDb > LEVEL_RANGE_DB[1])
      throw badRow(
        row,
        `${shown(table.text(row, 'level'))} cannot be ${quantity === 'pathLoss' ? 'a path loss in dB' : 'a received level in dBm'}. Check its sign, and what the column holds`
      )
    const place = placeOf(row)
    if (typeof place === 'string') return place
    return {
      line: row.line,
      ...place,
      levelDb,
      ...(table.has('cell') && { cell: table.text(row, 'cell') || '(none)' })
    }
  })

  const counts = new Map<string, number>()
  for (const { cell } of samples) if (cell) counts.set(cell, (counts.get(cell) ?? 0) + 1)
  if (!placed)
    table.note(
      'The survey has distances only, so it can be plotted against distance but not placed on the plan.'
    )
  const cells = [...counts]
    .map(([cell, count]) => ({ name: cell, count }))
    .sort((a, b) => b.count - a.count)
  return {
    kind: 'survey',
    name,
    quantity,
    placed,
    sampleCount: samples.length,
    cells,
    notes: table.notes,
    samples
  }
}
