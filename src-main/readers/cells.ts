import { plain, writtenOf } from './numbers'
import type { Cell } from './sheet'

const NO_VALUE = /^(|-+|n\/?a|#n\/a|nan|null|none|\?)$/i

export const isNumeric = (cell: Cell | undefined): boolean =>
  typeof cell === 'number' || (cell !== undefined && writtenOf(cell) !== undefined)

export const isBlank = (cell: Cell | undefined): boolean => NO_VALUE.test(plain(String(cell ?? '')))
