/** Site surveys: levels, each with its place and perhaps its cell. */
import { groups } from 'd3-array'
import { cellKeyOf } from '../../src-solver/previews/names'
import type { SurveyPreview, SurveySample } from '../../src-solver/previews/previews'
import type { Survey } from '../../src-solver/scenario/schema'
import { HIGHEST_LEVEL_DBM } from '../../src-solver/scenario/survey-schema'
import { listOf, shown } from '../../src-solver/scenario/wording'
import { isBlank, valuesIn } from './cells'
import { keyOf } from './columns'
import type { Row } from './sheet'
import { type LevelColumn, levelsOf, NOT_HEARD_DBM } from './survey-levels'
import { checkNotDegrees, placeReaderOf } from './survey-places'
import type { SurveyTable } from './survey-titles'
import { badRow } from './table'

const LEVEL_RANGE_DB = [-250, 300]
/** Phone apps write these where there is no signal. The second is Android's "unavailable". */
const NO_SIGNAL_DBM = [-200, 2 ** 31 - 1]
/** Among levels that all lie under this, an exact 0 is a logger's mark and no measurement. */
const FAR_UNDER_ZERO_DBM = -20
const SPELLINGS_TOLD = 5
/** Titles of columns whose values part the rows into surveys that do not belong together. */
const SETS_APART = /^(freq(uency)?|band|floor|storey)([mg]hz|id|no|number)?$/

/** Returns the levels that stand for no signal in a column. */
function standInsOf({ rows }: SurveyTable, { column, cell }: LevelColumn): number[] {
  if (cell !== undefined) return [...NO_SIGNAL_DBM, ...NOT_HEARD_DBM]
  const others = valuesIn(rows, column).filter((dbm) => dbm !== 0 && !NO_SIGNAL_DBM.includes(dbm))
  const isZeroApart = others.length > 0 && others.every((dbm) => dbm < FAR_UNDER_ZERO_DBM)
  return isZeroApart ? [...NO_SIGNAL_DBM, 0] : NO_SIGNAL_DBM
}

function levelIn(
  table: SurveyTable,
  row: Row,
  { column, heading }: LevelColumn,
  quantity: Survey['quantity'],
  standIns: number[]
): number | undefined {
  const cell = row.cells[column]
  if (isBlank(cell)) return undefined
  const levelDb = table.measure(row, 'level', cell, heading)
  const isLoss = quantity === 'pathLoss'
  if (!isLoss && standIns.includes(levelDb)) {
    table.note(`A level of ${levelDb} was read as no signal, and left out.`)
    return undefined
  }
  const isOdd = isLoss ? levelDb <= 0 : levelDb > HIGHEST_LEVEL_DBM
  if (isOdd || levelDb < LEVEL_RANGE_DB[0] || levelDb > LEVEL_RANGE_DB[1])
    throw badRow(
      row,
      `${shown(String(cell))} cannot be ${isLoss ? 'a path loss in dB' : 'a received level in dBm'}. Check its sign, and what the column holds`
    )
  return levelDb
}

const countsOf = (names: string[]): { name: string; count: number }[] =>
  groups(names, (name) => name)
    .map(([name, { length }]) => ({ name, count: length }))
    .sort((a, b) => b.count - a.count)

/** Gives all rows of a cell its commonest spelling. */
function withCellsUnified(table: SurveyTable, samples: SurveySample[]): SurveySample[] {
  const spellings = new Map<string, string[]>()
  const usual = new Map<string | undefined, string>()
  for (const { name } of countsOf(samples.flatMap(({ cell }) => cell ?? []))) {
    const alike = spellings.get(cellKeyOf(name)) ?? []
    alike.push(name)
    spellings.set(cellKeyOf(name), alike)
    usual.set(name, alike[0])
  }
  for (const alike of [...spellings.values()]
    .filter(({ length }) => length > 1)
    .slice(0, SPELLINGS_TOLD))
    table.note(`${listOf(alike.slice(0, SPELLINGS_TOLD).map(shown), 'and')} were read as one cell.`)
  return samples.map((each) =>
    each.cell === undefined ? each : { ...each, cell: usual.get(each.cell) }
  )
}

/** Tells where the rows of one cell are of several frequencies or floors. */
function noteMixtures(table: SurveyTable, samples: SurveySample[]): void {
  const rows = new Map(table.rows.map(({ line, cells }) => [line, cells]))
  for (const [column, title] of table.titles.entries()) {
    if (!SETS_APART.test(keyOf(title)) || table.candidatesOf('cell').includes(column)) continue
    const firsts = new Map<string | undefined, string>()
    for (const { line, cell } of samples) {
      const value = String(rows.get(line)?.[column] ?? '')
      if (isBlank(value)) continue
      const first = firsts.get(cell) ?? value
      firsts.set(cell, first)
      if (first === value) continue
      table.note(
        `${shown(title)} has both ${shown(first)} and ${shown(value)}, but the rows were not told apart by it. To choose among them, make it the cell.`
      )
      break
    }
  }
}

function placingNoteOf(samples: SurveySample[]): string {
  const hasDistances = samples.some(({ distanceM }) => distanceM)
  if (samples.some(({ latLonDeg }) => latLonDeg))
    return hasDistances
      ? 'Two known points place the survey on the plan by its latitude and longitude. Without them its distances are used.'
      : 'The survey has only latitude and longitude, so two known points are needed to place it on the plan.'
  return hasDistances
    ? 'The survey has distances only. It can be plotted against distance, or put on the plan by clicking in the app.'
    : 'No column was found for x and y, for latitude and longitude, or for a distance. The points can be put on the plan by clicking in the app.'
}

export function readSurvey(table: SurveyTable, name: string): SurveyPreview {
  const { columns, quantity } = levelsOf(table)
  const placeOf = placeReaderOf(
    table,
    columns.map(({ column }) => column)
  )
  const standIns = columns.map((each) => standInsOf(table, each))
  const points = table.collect((row): SurveySample[] | string => {
    const levels = columns.flatMap((each, i) => {
      const levelDb = levelIn(table, row, each, quantity, standIns[i])
      const cell = table.has('cell')
        ? table.text(row, 'cell').normalize('NFC') || '(none)'
        : each.cell
      return levelDb === undefined ? [] : { levelDb, ...(cell !== undefined && { cell }) }
    })
    if (levels.length === 0) return 'without a level'
    const place = placeOf(row)
    return typeof place === 'string'
      ? place
      : levels.map((level) => ({ line: row.line, ...place, ...level }))
  })
  const samples = withCellsUnified(table, points.flat())
  noteMixtures(table, samples)
  const placed = table.has('x')
  if (placed) checkNotDegrees(table, samples)
  else table.note(placingNoteOf(samples))
  if (columns[0].cell !== undefined)
    table.note('Each column of levels was read as the cell that its title names.')
  return {
    kind: 'survey',
    name,
    quantity,
    placed,
    pointCount: points.length,
    sampleCount: samples.length,
    cells: countsOf(samples.flatMap(({ cell }) => cell ?? [])),
    notes: table.notes,
    samples
  }
}
