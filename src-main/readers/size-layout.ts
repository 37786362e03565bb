/** Finds the columns of a table in which particle sizes run downwards. */
import { sum } from 'd3-array'
import { shown } from '../../src-solver/scenario/wording'
import { refused } from '../contract/failure'
import { isBlank, isOrdered, roughValueOf, valuesIn } from './cells'
import type { Row } from './sheet'
import { isWhole } from './size-bins'
import { roughSizeOf } from './size-classes'
import { hasEdges, isShareTitle, type SizeTable } from './size-titles'

const LEAST_SIZES = 3
/** Instruments have at most about 130 classes, and each row that is tried costs a pass over the table. */
const MOST_SEARCHED_ROWS = 200
const MOST_COLUMNS = 1000
/** Edges that are closer than this share are one, rounded in two ways. */
const EDGE_ROUNDING = 0.01
/** Beside whole samples, a column that misses 100% by no more than this is a sample too. */
const SIEVING_LOSS_PERCENT = 20
const NO_SAMPLE =
  /^\W*(no|nr|n|#|index|row|line|(sieve |us |astm |tyler )?(mesh|no|number|#)|phi|φ|astm|class|channel|bin)\W*$/i

/** Whether shares add up to a whole, or accumulate to one. */
export function isDistribution(shares: number[]): boolean {
  const changes = shares.filter((share, i) => share !== shares[i - 1])
  return (
    isWhole(sum(shares)) ||
    (isOrdered(changes) && isWhole(Math.max(changes[0], changes[changes.length - 1])))
  )
}

export const sizedRows = ({ rows }: SizeTable, column: number): Row[] =>
  rows.slice(0, 2 * MOST_COLUMNS).filter(({ cells }) => !Number.isNaN(roughSizeOf(cells[column])))

export const filledColumnsOf = ({ titles, rows }: SizeTable): number[] =>
  titles
    .slice(0, MOST_COLUMNS)
    .flatMap((_, i) =>
      rows.slice(0, 200).some(({ cells }) => roughSizeOf(cells[i]) >= 0) ? i : []
    )

const meet = (a: number, b: number): boolean => Math.abs(a - b) <= EDGE_ROUNDING * a

/** Whether each pair of edges begins where the one before it ends. */
const areChained = (pairs: number[][]): boolean =>
  [0, 1].some((end) => pairs.every((pair, i) => i === 0 || meet(pair[end], pairs[i - 1][1 - end])))

const numbersIn = ({ rows }: SizeTable, columns: number[]): number[][] =>
  rows
    .slice(0, 2 * MOST_COLUMNS)
    .map(({ cells }) => columns.map((column) => roughValueOf(cells[column])))
    .filter((numbers) => !numbers.some(Number.isNaN))

/**
 * Beside the sizes, columns "D" and "P3" can be samples, and "Min" and "Max" are the limits of a specification
 * unless they behave like edges.
 */
export function dropLookalikes(table: SizeTable): void {
  const isSample = (column: number): boolean => !isShareTitle(table, column)
  if (!table.isMapped('share') && table.candidatesOf('share').every(isSample)) table.assign('share')
  const spelt = table.candidatesOf('size').filter((i) => table.titles[i].toLowerCase() !== 'd')
  if (spelt.length !== 1 || table.isMapped('lower') || table.isMapped('upper')) return
  table.assign('size', spelt[0])
  const edges = [...table.candidatesOf('lower'), ...table.candidatesOf('upper')]
  if (edges.length !== 2) return
  const rows = numbersIn(table, [...edges, spelt[0]])
  if (areChained(rows) || rows.every(([lower, upper, size]) => lower <= size && size <= upper))
    return
  table.assign('lower')
  table.assign('upper')
}

/** Finds two columns in which each row begins where the one before it ends, whatever their titles. */
export function findEdgeColumns(table: SizeTable): void {
  const roles = ['size', 'lower', 'upper'] as const
  if (hasEdges(table) || roles.some((role) => table.isMapped(role))) return
  const filled = filledColumnsOf(table).slice(0, 10)
  for (const [i, right] of filled.slice(1).entries()) {
    const left = filled[i]
    const pairs = numbersIn(table, [left, right])
    if (pairs.length < LEAST_SIZES || !areChained(pairs) || !isOrdered(pairs.map(([at]) => at)))
      continue
    // A cumulative share can follow the sizes by chance, and its title says what it is.
    if ([left, right].some((column) => table.candidatesOf('share').includes(column))) continue
    const [lower, upper] = pairs[0][0] < pairs[0][1] ? [left, right] : [right, left]
    table.assign('size')
    table.assign('lower', lower)
    table.assign('upper', upper)
    return table.note(`Columns ${left + 1} and ${right + 1} were read as the edges of the classes.`)
  }
}

export interface Down {
  /** The column of the sizes, or of their lower edges. */
  readonly column: number
  /** The other columns that hold numbers. */
  readonly others: number[]
  /** Those of the others that hold a whole distribution. */
  readonly samples: number[]
}

/** Finds a column of sizes in order, and the columns of numbers beside it. */
export function sizesDownOf(table: SizeTable): Down | undefined {
  const edges = [...table.candidatesOf('lower'), ...table.candidatesOf('upper')]
  const titled = edges.length === 2 ? edges.slice(0, 1) : table.candidatesOf('size')
  const filled = filledColumnsOf(table).filter(
    (i) => !NO_SAMPLE.test(table.titles[i]) || titled.includes(i)
  )
  const [column] = titled.length > 0 ? titled : filled
  const rows = sizedRows(table, column)
  const sizes = rows.map(({ cells }) => roughSizeOf(cells[column])).map(Math.abs)
  const isAxis = rows.length >= LEAST_SIZES && (isOrdered(sizes) || isOrdered(sizes.slice(0, -1)))
  if (titled.length > 1 || !isAxis) return undefined
  const others = filled.filter((i) => i !== column && !edges.includes(i))
  const whole = others.filter((i) => isDistribution(valuesIn(rows, i)))
  const isNearlyWhole = (i: number): boolean =>
    whole.length > 0 && Math.abs(sum(valuesIn(rows, i)) - 100) <= SIEVING_LOSS_PERCENT
  return { column, others, samples: others.filter((i) => whole.includes(i) || isNearlyWhole(i)) }
}

/**
 * A faulty size hides the samples beside it, which no longer make up 100% over the rows that have a size in
 * order. This names that cell, where one row explains it.
 */
export function checkSizeCells(table: SizeTable): void {
  const filled = filledColumnsOf(table)
  const column = table.has('size') ? table.columnOf('size') : filled[0]
  const others = filled.filter((i) => i !== column)
  const sized = new Set(sizedRows(table, column))
  const rows = table.rows.slice(0, MOST_SEARCHED_ROWS)
  const isAxis = (some: Row[]): boolean =>
    some.length >= LEAST_SIZES &&
    isOrdered(some.map(({ cells }) => Math.abs(roughSizeOf(cells[column]))))
  const hasSample = (some: Row[]): boolean => others.some((i) => isDistribution(valuesIn(some, i)))
  const sound = rows.filter((row) => sized.has(row))
  if (isAxis(sound) && hasSample(sound)) return
  const faulty = rows.find(
    (row) =>
      isAxis(sound.filter((each) => each !== row)) &&
      hasSample(rows.filter((each) => each === row || sized.has(each)))
  )
  if (!faulty) return
  const cell = faulty.cells[column]
  const fault = isBlank(cell)
    ? 'is missing'
    : sized.has(faulty)
      ? `${shown(String(cell))} is out of order`
      : `${shown(String(cell))} was not understood`
  throw refused(
    `Line ${faulty.line}: the size ${fault}, and its shares are needed to make up 100%. Write it as 63, 63-125, <63, >500 or Pan.`
  )
}
