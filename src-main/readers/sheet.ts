import { figure } from '../../src-solver/scenario/wording'
import { refused } from './refusals'

export const MAX_TABLE_BYTES = 16 * 2 ** 20
export const MAX_ROWS = 200_000
export const MAX_CELLS = 4_000_000

/** A cell is a number only if a workbook stored it as one. Any other cell is trimmed text. */
export type Cell = string | number

export interface Row {
  readonly line: number
  readonly cells: Cell[]
}

/** The rows of a CSV file or a worksheet that are not empty. */
export interface Sheet {
  readonly name?: string
  readonly rows: Row[]
  /** The separator of the columns helps to decide whether a comma in a number is a decimal mark. */
  readonly delimiter?: string
}

export const tooLarge = (): Error =>
  refused(
    `The table is larger than the ${figure(MAX_ROWS)} rows or ${figure(MAX_CELLS)} cells that it may have.`
  )
