/**
 * Particle sizes in groups of columns that repeat along a row: a size and its shares, then the next
 * size and its shares. Some instruments title only the first group.
 */
import type { ParticleSizesPreview } from '../../src-solver/previews/previews'
import { isBlank, isOrdered } from './cells'
import type { Row } from './sheet'
import { roughSizeOf } from './size-classes'
import { readDown } from './size-columns'
import { isTotal, sampleNameOf, sampleOf, statedMedianUmOf } from './size-rows'
import { SIZE_ROLES, type SizeTable } from './size-titles'
import { Table } from './table'

/** Decimal commas can split a row into two or three groups by chance, but not into this many. */
const LEAST_UNTITLED_GROUPS = 4

interface Groups {
  readonly header: Row
  readonly from: number
  readonly width: number
  /** Each row of the file, with a row of its own for each of its groups. */
  readonly unfolded: Map<Row, Row[]>
}

const sizesOf = (rows: Row[]): number[] => rows.map(({ cells }) => roughSizeOf(cells[0]))

export function sizeGroupsOf(table: SizeTable): Groups | undefined {
  const { header, titles } = table
  const [from, next] = table.candidatesOf('size')
  if (!header || from === undefined || !table.has('share')) return undefined
  const isTitled = next !== undefined
  const width = (next ?? titles.findLastIndex(Boolean) + 1) - from
  if (width < 2 || (isTitled && titles[from] !== titles[next])) return undefined

  const unfolded = new Map<Row, Row[]>()
  for (const row of table.rows.filter(({ cells }) => !isTotal(cells))) {
    const groups: Row[] = []
    let at = from
    for (; !Number.isNaN(roughSizeOf(row.cells[at])); at += width)
      groups.push({ line: row.line, cells: row.cells.slice(at, at + width) })
    // A gap among the groups would cut the distribution short.
    const isBroken = row.cells.slice(at).some((cell) => !isBlank(cell) && roughSizeOf(cell) >= 0)
    if (groups.length > 0 && (isBroken || !isOrdered(sizesOf(groups)))) return undefined
    if (groups.length > 0) unfolded.set(row, groups)
  }
  const [first = []] = unfolded.values()
  return first.length >= (isTitled ? 2 : LEAST_UNTITLED_GROUPS)
    ? { header, from, width, unfolded }
    : undefined
}

export function readGroups(
  table: SizeTable,
  { header, from, width, unfolded }: Groups,
  fileName: string
): ParticleSizesPreview {
  const all = [...unfolded.values()].flat()
  // Rows that share no size continue one list, which a report has printed in several blocks.
  const isOneList = unfolded.size > 1 && from === 0 && new Set(sizesOf(all)).size === all.length
  const samples = isOneList ? [] : [...unfolded.keys()]
  const sample = isOneList ? undefined : sampleOf(table, samples)
  const rows =
    (sample && unfolded.get(sample)) ??
    all.toSorted((a, b) => roughSizeOf(a.cells[0]) - roughSizeOf(b.cells[0]))
  const titles = { line: header.line, cells: table.titles.slice(from, from + width) }
  const group = new Table({ ...table.sheet, merges: [], rows: [titles, ...rows] }, SIZE_ROLES, {
    ...table.options,
    headerLine: header.line,
    columns: undefined
  })
  const mapped = table.isMapped('share') ? (table.columnOf('share') - from) % width : -1
  if (mapped > 0) group.assign('share', mapped)

  const nameOf = (row: Row): string => sampleNameOf(row, from, fileName)
  const preview = readDown(group, fileName, sample && statedMedianUmOf(table, header, sample))
  return {
    ...preview,
    name: sample ? nameOf(sample) : fileName,
    notes: [
      ...table.notes,
      `From column ${from + 1} on, each ${width} columns were read as one size and its shares.`,
      ...preview.notes
    ],
    samples: samples.map((row) => ({ line: row.line, name: nameOf(row) }))
  }
}
