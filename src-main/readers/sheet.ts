import { figure, listOf } from '../../src-solver/scenario/wording'
import { refused } from '../contract/failure'

export const MAX_TABLE_BYTES = 16 * 2 ** 20
export const MAX_ROWS = 200_000
export const MAX_CELLS = 4_000_000

/** A cell is a number only if a workbook stored it as one. Any other cell is trimmed text. */
export type Cell = string | number

export interface Row {
  readonly line: number
  readonly cells: Cell[]
}

/** Cells of one column that a workbook shows as one. Only the top one holds the value. */
export interface Merge {
  readonly column: number
  readonly fromLine: number
  readonly toLine: number
}

/** The rows of a CSV file or a worksheet that are not empty. */
export interface Sheet {
  readonly name?: string
  readonly rows: Row[]
  /** The separator of the columns helps to decide whether a comma in a number is a decimal mark. */
  readonly delimiter?: string
  readonly merges?: Merge[]
}

export const tooLarge = (): Error =>
  refused(
    `The table is larger than the ${figure(MAX_ROWS)} rows or ${figure(MAX_CELLS)} cells that it may have.`
  )

/** What stands in a workbook's cell whose formula has no stored result. */
export const uncomputedCell = (address: string): string => `#FORMULA(${address})`

const UNCOMPUTED = /^#FORMULA\((\w*)\)$/

export const isUncomputed = (cell: Cell | undefined): boolean =>
  typeof cell === 'string' && UNCOMPUTED.test(cell)

/** Names such cells of a row, for a message. */
export function uncomputedText({ line, cells }: Row): string {
  const addresses = cells.flatMap((cell) => UNCOMPUTED.exec(String(cell))?.[1] || [])
  const where = listOf(addresses.slice(0, 10), 'and') || `line ${line}`
  return `The workbook holds no result for the ${addresses.length > 1 ? 'formulas' : 'formula'} in ${where}. Open it in a spreadsheet program, have it recalculated, and save it again.`
}

/** Gives each merged cell among the rows the value that is shown across it. */
export function withMergesFilled(rows: Row[], merges: Merge[] = []): Row[] {
  if (merges.length === 0) return rows
  const copies = new Map(rows.map(({ line, cells }) => [line, { line, cells: [...cells] }]))
  for (const { column, fromLine, toLine } of merges) {
    const value = copies.get(fromLine)?.cells[column]
    for (let line = fromLine + 1; value !== undefined && line <= toLine; line++) {
      const row = copies.get(line)
      if (row) row.cells[column] = value
      else if (line > rows[rows.length - 1].line) break
    }
  }
  return [...copies.values()]
}
