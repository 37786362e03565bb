/** Tables in Excel workbooks. */
import { Unzip, UnzipInflate, zipSync } from 'fflate'
import readWorkbook from 'read-excel-file/universal'
import { HostError } from '../contract/failure'
import { refused } from './refusals'
import { type Cell, MAX_CELLS, MAX_ROWS, type Sheet, tooLarge } from './sheet'

const MAX_UNPACKED_BYTES = 96 * 2 ** 20
const MAX_PARTS = 2000
const EXCEL_ROWS = 2 ** 20
/**
 * Deflate expands at most a thousandfold, so a chunk of this size exceeds the limit by 16 MB at
 * most.
 */
const PIECE_BYTES = 2 ** 14

/** Counts the bytes as they come out, since the sizes that an archive states can be false. */
function unpack(bytes: Uint8Array): Record<string, Uint8Array> {
  const parts = new Map<string, Uint8Array>()
  let [total, count] = [0, 0]
  const unzip = new Unzip((file) => {
    if (++count > MAX_PARTS) throw refused(`The workbook has more than ${MAX_PARTS} parts.`)
    if (!/\.(xml|rels)$/i.test(file.name)) return
    const chunks: Uint8Array[] = []
    file.ondata = (error, chunk, isLast) => {
      if (error) throw error
      if ((total += chunk.length) > MAX_UNPACKED_BYTES)
        throw refused(
          `The workbook unpacks to more than the ${MAX_UNPACKED_BYTES / 2 ** 20} MB that it may have. Save only the sheet that you need.`
        )
      chunks.push(chunk)
      if (isLast) parts.set(file.name, withErrorsAsText(Buffer.concat(chunks)))
    }
    file.start()
  })
  unzip.register(UnzipInflate)
  for (let at = 0; at < bytes.length; at += PIECE_BYTES)
    unzip.push(bytes.subarray(at, at + PIECE_BYTES), at + PIECE_BYTES >= bytes.length)
  return Object.fromEntries(parts)
}

/** The library fills a sheet up to its farthest cell, so one stray cell can cost gigabytes. */
function checkReach(parts: Uint8Array[]): void {
  let cells = 0
  for (const part of parts) {
    let [rows, columns, lastRow] = [0, 0, 0]
    const xml = Buffer.from(part.buffer, part.byteOffset, part.length).toString('latin1')
    for (const [tag, letters, digits] of xml.matchAll(
      /\sr\s{0,9}=\s{0,9}["']([A-Z]*)(\d+)["'][^<>]{0,300}>/g
    )) {
      lastRow = Math.max(lastRow, Number(digits))
      if (!letters || tag.endsWith('/>')) continue
      rows = Math.max(rows, Number(digits))
      columns = Math.max(
        columns,
        [...letters].reduce((sum, letter) => 26 * sum + letter.charCodeAt(0) - 64, 0)
      )
    }
    cells += Math.max(rows * columns, lastRow)
    if (rows > MAX_ROWS || lastRow > EXCEL_ROWS || cells > MAX_CELLS) throw tooLarge()
  }
}

/** The library gives a cell with an error such as #REF! as empty, which would pass for a default. */
function withErrorsAsText(part: Uint8Array): Uint8Array {
  const buffer = Buffer.from(part.buffer, part.byteOffset, part.length)
  if (!buffer.includes(' t="e"')) return part
  return Buffer.from(buffer.toString('latin1').replaceAll(' t="e"', ' t="str"'), 'latin1')
}

function cellOf(value: unknown): Cell {
  if (typeof value === 'number') return value
  if (value instanceof Date) return Number.isNaN(value.getTime()) ? 'a date' : value.toISOString()
  return String(value ?? '').trim()
}

export async function readSheets(bytes: Uint8Array): Promise<Sheet[]> {
  try {
    const parts = unpack(bytes)
    if (!parts['xl/workbook.xml'])
      throw refused(
        'The file is a zip archive, but no whole XLSX workbook. Save it as XLSX or CSV.'
      )
    checkReach(Object.values(parts))
    // The archive is zipped again, so that the library reads only the files that were checked.
    const sheets = await readWorkbook(zipSync(parts, { level: 0 }).slice().buffer)
    return sheets.map(({ sheet, data }) => ({
      name: sheet,
      rows: data
        .map((row, index) => ({ line: index + 1, cells: row.map(cellOf) }))
        .filter(({ cells }) => cells.some((cell) => cell !== ''))
    }))
  } catch (error) {
    if (error instanceof HostError) throw error
    throw refused(
      `The workbook is damaged (${error instanceof Error ? error.message : error}). Save it again, as XLSX or CSV.`
    )
  }
}
