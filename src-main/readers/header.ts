/** Which row of a sheet holds the titles. */
import type { ReadOptions } from '../../src-solver/previews/options-schema'
import { isNumeric } from './cells'
import { fits, type Role, type Roles } from './columns'
import { Unsettled } from './refusals'
import type { Row, Sheet } from './sheet'

const HEADER_WITHIN_ROWS = 200

/**
 * Finds the row whose titles match the most roles, and returns it with the names of those roles.
 */
export function bestHeaderOf<Name extends string>(
  { rows }: Sheet,
  roles: Roles<Name>
): { row?: Row; names: Name[] } {
  let best: { row?: Row; names: Name[] } = { names: [] }
  for (const row of rows.slice(0, HEADER_WITHIN_ROWS)) {
    const titles = row.cells
      .slice(0, 500)
      .filter((cell): cell is string => cell !== '' && !isNumeric(cell))
    const names = (Object.keys(roles) as Name[]).filter((name) =>
      titles.some((title) => fits(title, roles[name]))
    )
    if (titles.length > 1 && names.length > best.names.length) best = { row, names }
  }
  return best
}

export function headerOf(
  sheet: Sheet,
  roles: Roles<string>,
  { headerLine }: ReadOptions
): Row | undefined {
  const { rows } = sheet
  if (headerLine === 0) return undefined
  if (headerLine !== undefined) {
    const row = rows.find(({ line }) => line === headerLine)
    if (!row)
      throw new Unsettled('headerLine', `Line ${headerLine} is empty, and so cannot be the header.`)
    return row
  }
  const firstData = rows.findIndex(({ cells }) => cells.filter(isNumeric).length > 1)
  const [above, first] = [rows[firstData - 1], rows[firstData]]
  const isHeading = (role: Role): boolean =>
    Boolean(role.headsNumbers) && fits(String(first?.cells[0] ?? ''), role)
  return (
    bestHeaderOf(sheet, roles).row ??
    (Object.values(roles).some(isHeading) ? first : undefined) ??
    (above?.cells.filter(Boolean).length > 1 ? above : undefined)
  )
}
