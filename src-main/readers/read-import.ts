/** Tells what a file is by its content, and reads it. */
import { isUtf8 } from 'node:buffer'
import type { ReadOptions } from '../../src-solver/previews/options-schema'
import { MAX_IMPORT_BYTES } from '../../src-solver/previews/options'
import type { Preview, Reading } from '../../src-solver/previews/previews'
import { listOf, shown } from '../../src-solver/scenario/wording'
import { refused } from '../contract/failure'
import type { FileData } from '../contract/records'
import { decodeText } from '../formats/text'
import type { Roles } from './columns'
import { readDelimited } from './delimited'
import { declaredEncodingOf, looksLikeDrawing, readPlan } from './dxf'
import { EQUIPMENT_ROLES, readEquipment } from './equipment'
import { bestHeaderOf } from './header'
import { looksLikeSizes, readParticleSizes } from './particle-sizes'
import { patternFileInArchive, patternFileInText, readPatternFile } from './patterns'
import { checkSize, FORMATS_READ, Unsettled } from './refusals'
import { isUncomputed, MAX_TABLE_BYTES, type Row, type Sheet, uncomputedText } from './sheet'
import { SIZE_ROLES } from './size-titles'
import { readSurvey } from './survey'
import { cellColumnsOf } from './survey-levels'
import { SURVEY_ROLES } from './survey-titles'
import { Table } from './table'
import { readSheets } from './xlsx'

type TableKind = 'survey' | 'equipment' | 'particleSizes'

const FOREIGN: [start: RegExp, advice: string][] = [
  [/^AutoCAD Binary DXF/, 'a binary DXF. Save it as an ASCII DXF'],
  [/^AC10\d\d/, 'a DWG drawing. Save it as an ASCII DXF'],
  [/^\xD0\xCF.\xE0\xA1\xB1/, 'an XLS workbook, or one with a password. Save it as XLSX or CSV'],
  [
    /^%PDF/,
    `a PDF. To trace a page of it, choose it in the app under Hall, Floor picture. ${FORMATS_READ}`
  ]
]

function tableKindOf(sheet: Sheet): TableKind | undefined {
  const survey = bestHeaderOf(sheet, SURVEY_ROLES)
  const equipment = bestHeaderOf(sheet, EQUIPMENT_ROLES).names
  const sizes = bestHeaderOf(sheet, SIZE_ROLES).names
  if (survey.names.includes('level')) {
    // A column titled only "power" is taken as transmit power, unless its values are far below 0
    // dBm.
    const column = survey.row?.cells.findIndex((cell) => /^power/i.test(String(cell))) ?? -1
    const isSent =
      column >= 0 && !sheet.rows.some(({ cells }) => /^[-−–]\d\d/.test(String(cells[column])))
    if (!isSent || !equipment.includes('x')) return 'survey'
  }
  const isPlaced = survey.names.some((name) => ['x', 'latitude', 'distance'].includes(name))
  const isOfDevices = equipment.some(
    (name) => !['name', 'x', 'y', 'z', 'height', 'channel'].includes(name)
  )
  if (isPlaced && !isOfDevices && cellColumnsOf(new Table(sheet, SURVEY_ROLES, {})).length > 0)
    return 'survey'
  if (sizes.includes('share') && sizes.length > 1 && !equipment.includes('y'))
    return 'particleSizes'
  const isNamed = equipment.some((name) => !['x', 'y', 'z', 'height'].includes(name))
  if (equipment.includes('xMin') || (equipment.includes('x') && isNamed)) return 'equipment'
  if (survey.names.includes('x') || survey.names.includes('latitude')) return undefined
  return looksLikeSizes(new Table(sheet, SIZE_ROLES, {})) ? 'particleSizes' : undefined
}

function sheetOf(sheets: Sheet[], { sheet: wanted, kind }: ReadOptions, notes: string[]): Sheet {
  const filled = sheets.filter(({ rows }) => rows.length > 0)
  if (filled.length === 0) throw refused('The file is empty.')
  const offer = listOf(
    filled.map(({ name }) => shown(name)),
    'and'
  )
  if (wanted !== undefined && filled[0].name !== undefined) {
    const named = filled.find(({ name }) => name?.toLowerCase() === wanted.toLowerCase())
    if (!named)
      throw new Unsettled(
        'sheet',
        `The workbook has no sheet ${shown(wanted)} with data, only ${offer}.`
      )
    return named
  }
  if (filled.length === 1) return filled[0]
  const fitting = filled.filter((sheet) =>
    kind ? tableKindOf(sheet) === kind : tableKindOf(sheet)
  )
  if (fitting.length !== 1)
    throw new Unsettled('sheet', `The workbook has the sheets ${offer}. Choose one.`)
  notes.push(`Of the sheets ${offer}, only ${shown(fitting[0].name)} was read.`)
  return fitting[0]
}

const noted = (reading: Reading, notes: string[]): Reading =>
  'preview' in reading
    ? { ...reading, preview: { ...reading.preview, notes: [...notes, ...reading.preview.notes] } }
    : reading

function readTable(sheets: Sheet[], name: string, options: ReadOptions, notes: string[]): Reading {
  const names = sheets.flatMap((sheet) => sheet.name ?? [])
  let table: Reading['table'] = {
    sheets: names,
    headerLine: 0,
    titles: [],
    firstRows: [],
    columns: {}
  }
  let uncomputed: Row | undefined
  try {
    const sheet = sheetOf(sheets, options, notes)
    uncomputed = sheet.rows.find(({ cells }) => cells.some(isUncomputed))
    const kind = options.kind ?? tableKindOf(sheet)
    const read = <Name extends string>(
      roles: Roles<Name>,
      reader: (table: Table<Name>, name: string) => Preview
    ): Preview => {
      const opened = new Table(sheet, roles, options)
      try {
        if (!kind)
          throw new Unsettled(
            'kind',
            `The titles do not tell whether this is a survey, an equipment list or particle sizes. ${opened.offer()}`
          )
        opened.mapColumns()
        return reader(opened, name)
      } finally {
        table = { kind, sheets: names, ...opened.outline() }
      }
    }
    const preview =
      kind === 'equipment'
        ? read(EQUIPMENT_ROLES, readEquipment)
        : kind === 'particleSizes'
          ? read(SIZE_ROLES, readParticleSizes)
          : read(SURVEY_ROLES, readSurvey)
    return noted({ preview, table }, notes)
  } catch (error) {
    if (!(error instanceof Unsettled)) throw error
    // Formulas without results can be why no column of numbers was found.
    const isOfLayout = error.option === 'kind' || error.option === 'columns'
    const message =
      uncomputed && isOfLayout ? `${error.message} ${uncomputedText(uncomputed)}` : error.message
    return { question: { message, option: error.option }, table }
  }
}

/**
 * Returns a preview, or a question for the user. Throws `HostError` if no option can make the file
 * readable.
 */
export async function readImport(file: FileData, options: ReadOptions = {}): Promise<Reading> {
  const { bytes } = file
  checkSize(bytes.length, MAX_IMPORT_BYTES, 'an import')
  const [, stem, extension = ''] = /([^/\\]*?)(?:\.(\w+))?$/.exec(file.name) ?? []
  const name = stem.trim().slice(0, 200) || 'Imported'
  const start = String.fromCharCode(...bytes.subarray(0, 20))
  const foreign = FOREIGN.find(([pattern]) => pattern.test(start))
  if (foreign) throw refused(`The file is ${foreign[1]}.`)
  const mayBePattern = (options.kind ?? 'pattern') === 'pattern'
  if (start.startsWith('PK\x03\x04')) {
    const packed = mayBePattern ? patternFileInArchive(bytes, name) : undefined
    if (packed) return readPatternFile(packed, options)
    if (options.kind === 'pattern' || options.kind === 'plan')
      throw refused(`The file is a workbook or an archive, not a ${options.kind}.`)
    checkSize(bytes.length, MAX_TABLE_BYTES, 'a workbook')
    return readTable(await readSheets(bytes), name, options, [])
  }

  const { text, notes } = decodeText(
    bytes,
    options.encoding ?? (isUtf8(bytes) ? undefined : declaredEncodingOf(bytes))
  )
  if (!/\S/.test(text)) throw refused('The file is empty.')
  if (options.kind ? options.kind === 'plan' : /^dxf$/i.test(extension) || looksLikeDrawing(text))
    return noted({ preview: readPlan(text, name) }, notes)
  const patterns =
    mayBePattern &&
    (patternFileInText(text, name, extension.toLowerCase()) ??
      (options.kind && patternFileInText(text, name, 'msi')))
  if (patterns) return noted(readPatternFile(patterns, options), notes)
  const markup = /^\s*(\{\s*"[^"\n]*"\s*:|\[\s*\{|<[?!a-z][^\n]*>)/i.exec(text)?.[1]
  if (markup)
    throw refused(
      `The file is ${markup.startsWith('<') ? 'XML or HTML' : 'JSON, but no antenna pattern of Ekahau'}. ${FORMATS_READ}.`
    )
  checkSize(bytes.length, MAX_TABLE_BYTES, 'a table')
  return readTable([readDelimited(text, options)], name, options, notes)
}
