/** Tables in Excel workbooks. */
import { zipSync } from 'fflate'
import readWorkbook from 'read-excel-file/universal'
import { HostError, messageOf, refused } from '../contract/failure'
import { unzipped } from './archive'
import { type Cell, MAX_CELLS, MAX_ROWS, type Merge, type Sheet, tooLarge } from './sheet'
import { withUncomputedMarked } from './xlsx-formulas'
import { elementsAt, parseXml, textAt } from './xml'

const EXCEL_ROWS = 2 ** 20

const columnNumberOf = (letters: string): number =>
  [...letters].reduce((sum, letter) => 26 * sum + letter.charCodeAt(0) - 64, 0)

/** The library fills a sheet up to its farthest cell, so one stray cell can cost gigabytes. */
function checkReach(parts: Buffer[]): void {
  let cells = 0
  for (const part of parts) {
    let [rows, columns, lastRow] = [0, 0, 0]
    const xml = part.toString('latin1')
    for (const [tag, letters, digits] of xml.matchAll(
      /\sr\s{0,9}=\s{0,9}["']([A-Z]*)(\d+)["'][^<>]{0,300}>/g
    )) {
      lastRow = Math.max(lastRow, Number(digits))
      if (!letters || tag.endsWith('/>')) continue
      rows = Math.max(rows, Number(digits))
      columns = Math.max(columns, columnNumberOf(letters))
    }
    cells += Math.max(rows * columns, lastRow)
    if (rows > MAX_ROWS || lastRow > EXCEL_ROWS || cells > MAX_CELLS) throw tooLarge()
  }
}

/**
 * The library gives a cell as empty if it has an error such as #REF!, or a formula without a result.
 * Either would pass for a default, so both become text.
 */
function withFaultsAsText(part: Buffer, isComputedOnLoad: boolean): Buffer {
  const xml = withUncomputedMarked(part.toString('latin1'), isComputedOnLoad)
  return Buffer.from(xml.replace(/ t=["']e["']/g, ' t="str"'), 'latin1')
}

/** Returns the cells that are merged down a column of the named sheet. */
function mergesOf(parts: Map<string, Buffer>, sheetName: string): Merge[] {
  const find = (partName: string, path: string[], key: string, value: string): unknown => {
    const part = parts.get(partName)
    const elements = part ? elementsAt(parseXml(part, partName), ...path) : []
    return elements.find((each) => textAt(each, key) === value)
  }
  const sheet = find('xl/workbook.xml', ['workbook', 'sheets', 'sheet'], 'name', sheetName)
  const relation = find(
    'xl/_rels/workbook.xml.rels',
    ['Relationships', 'Relationship'],
    'Id',
    textAt(sheet, 'id')
  )
  const xml = parts
    .get(textAt(relation, 'Target').replace(/^(\/?xl\/)?/, 'xl/'))
    ?.toString('latin1')
  return [...(xml ?? '').matchAll(/mergeCell\s+ref=["']([A-Z]+)(\d+):[A-Z]+(\d+)/g)].flatMap(
    ([, letters, from, to]) =>
      from === to
        ? []
        : { column: columnNumberOf(letters) - 1, fromLine: Number(from), toLine: Number(to) }
  )
}

function cellOf(value: unknown): Cell {
  if (typeof value === 'number') return value
  if (value instanceof Date) return Number.isNaN(value.getTime()) ? 'a date' : value.toISOString()
  return String(value ?? '').trim()
}

export async function readSheets(bytes: Uint8Array): Promise<Sheet[]> {
  try {
    const parts = unzipped(bytes, (name) => /\.(xml|rels)$/i.test(name))
    const workbook = parts.get('xl/workbook.xml')
    if (!workbook)
      throw refused(
        'The file is a zip archive, but no whole XLSX workbook, PAFX pattern or Ekahau project. Unpack it, or save the table as XLSX or CSV.'
      )
    checkReach([...parts.values()])
    const isComputedOnLoad = /fullCalcOnLoad=["'](1|true)/.test(workbook.toString('latin1'))
    const marked = [...parts].map(([name, part]) => [
      name,
      withFaultsAsText(part, isComputedOnLoad)
    ])
    // The archive is zipped again, so that the library reads only the files that were checked.
    const sheets = await readWorkbook(
      zipSync(Object.fromEntries(marked), { level: 0 }).slice().buffer
    )
    const hasMerges = [...parts.values()].some((part) => part.includes('mergeCell'))
    return sheets.map(({ sheet, data }) => ({
      name: sheet,
      merges: hasMerges ? mergesOf(parts, sheet) : [],
      rows: data
        .map((row, index) => ({ line: index + 1, cells: row.map(cellOf) }))
        .filter(({ cells }) => cells.some((cell) => cell !== ''))
    }))
  } catch (error) {
    if (error instanceof HostError) throw error
    throw refused(`The workbook is damaged (${messageOf(error)}). Save it again, as XLSX or CSV.`)
  }
}
