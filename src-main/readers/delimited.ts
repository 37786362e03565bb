/** Reads tables from delimited text, such as CSV. */
import { CsvError, type Options, parse } from 'csv-parse/sync'
import type { ReadOptions } from '../../src-solver/previews/options-schema'
import { refused } from '../contract/failure'
import { FORMATS_READ } from './refusals'
import { MAX_CELLS, MAX_ROWS, type Row, type Sheet, tooLarge } from './sheet'

/**
 * The comma is tried late, because a file with another separator may use commas as decimal marks.
 */
const DELIMITERS = { tab: '\t', semicolon: ';', bar: '|', comma: ',', space: ' ' } as const
const PROBED_LINES = 300

const LENIENT: Options = { relax_column_count: true, relax_quotes: true, record_delimiter: '\n' }

function delimiterOf(text: string): string {
  const all = text
    .slice(0, 2 ** 18)
    .replace(/"[^"]*"/g, (field) => (/\d/.test(field) ? '0' : 'q'))
    .split('\n', PROBED_LINES)
  const data = all.filter((line) => /\d/.test(line) && !line.startsWith('#'))
  // A single row may hold any mark by chance, so the header above it has a say too.
  const header =
    data.length === 1 ? all.slice(0, all.indexOf(data[0])).filter(Boolean).slice(-1) : []
  const lines = data.length > 0 ? [...header, ...data] : all
  const counts = Object.values(DELIMITERS).map((mark) => ({
    mark,
    count: lines.filter((line) => line.includes(mark)).length
  }))
  const most = Math.max(...counts.slice(0, -1).map(({ count }) => count))
  if (most <= counts[counts.length - 1].count / 4) return ' '
  return counts.find(({ count }) => count >= 0.6 * most)?.mark ?? ','
}

function countOf(text: string, mark: string): number {
  let count = 0
  for (let at = text.indexOf(mark); at >= 0; at = text.indexOf(mark, at + 1)) count++
  return count
}

/** Where spaces part the columns, "x (m)" is still one title. A NUL holds the place of its space. */
const withUnitsJoined = (text: string): string =>
  text.replace(/(?<=\p{L}\d?|%) (?=[([][^\s\d]+[)\]](?!\S))/gu, '\0')

export function readDelimited(raw: string, options: ReadOptions): Sheet {
  let text = raw.replace(/\r+\n|\r/g, '\n').replaceAll('\x1A', '')
  // Fixed-width exports pad their texts with NULs, but other control characters mean a binary file.
  if (/[^\P{Cc}\0\t\n\f]/u.test(text.slice(0, 1000)) && text.includes('\0'))
    throw refused(`The file holds no text. ${FORMATS_READ}.`)
  text = text.replaceAll('\0', '')
  const declared = /^"?sep=(.)"?[,;\t ]*$/im.exec(text.slice(0, 40))
  if (declared) text = text.replace(declared[0], '')
  const delimiter = options.delimiter
    ? DELIMITERS[options.delimiter]
    : (declared?.[1] ?? delimiterOf(text))
  if (delimiter === ' ') text = withUnitsJoined(text.replace(/ +/g, ' ').replace(/^ | $/gm, ''))
  if (countOf(text, '\n') > 5 * MAX_ROWS || countOf(text, delimiter) > MAX_CELLS) throw tooLarge()

  const rows: Row[] = []
  let line = 1
  const keep = (record: string[], { lines }: { lines: number }): null => {
    const cells = record.map((cell) =>
      cell
        .replaceAll('\0', ' ')
        .trim()
        .replace(/^=?"(.*)"$/s, '$1')
    )
    if (cells.some(Boolean) && rows.push({ line, cells }) > MAX_ROWS) throw tooLarge()
    line = lines + 1
    return null
  }
  try {
    parse(text, {
      ...LENIENT,
      delimiter,
      ltrim: delimiter !== '\t' && delimiter !== ' ',
      on_record: keep
    })
  } catch (error) {
    if (error instanceof CsvError)
      throw refused(
        `Line ${line} has a quotation mark that is not closed, or text after a closing one.`
      )
    throw error
  }
  return { rows, delimiter }
}
