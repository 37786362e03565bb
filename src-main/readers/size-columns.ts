/** Particle sizes down a column, beside the shares of one sample or of several. */
import { sum } from 'd3-array'
import type { ParticleSizesPreview } from '../../src-solver/previews/previews'
import { figure, listOf, shown } from '../../src-solver/scenario/wording'
import { HostError, refused } from '../contract/failure'
import { isBlank, isNumeric, isOrdered, valuesIn } from './cells'
import { unitIn } from './columns'
import { linesText, Unsettled } from './refusals'
import type { Row } from './sheet'
import { distributionOf, isWhole, mediansAgree } from './size-bins'
import { type ClassEntry, entriesOf, type SizeClass, sizeClassOf } from './size-classes'
import { checkSizeCells, type Down, filledColumnsOf, sizedRows, sizesDownOf } from './size-layout'
import { checkedDistributionOf } from './size-rows'
import {
  checkSizeTitle,
  hasEdges,
  isDensity,
  isShareTitle,
  layoutOf,
  shareWordsOf,
  SIZE_ROLES,
  type SizeTable
} from './size-titles'
import { badRow } from './table'

function sizeClassIn(table: SizeTable, row: Row): SizeClass {
  if (!hasEdges(table)) {
    const [cell, heading] = [table.cell(row, 'size'), table.headingOf('size')]
    if (isBlank(cell)) throw badRow(row, `${heading.label} has no value`)
    return sizeClassOf(cell, (part) => table.measure(row, 'size', part, heading))
  }
  // A unit is often given once for both edges.
  const unit = table.headingOf('lower').unit ?? table.headingOf('upper').unit
  const [lower, upper] = (['lower', 'upper'] as const).map((edge) => {
    const [cell, heading] = [table.cell(row, edge), table.headingOf(edge)]
    if (isBlank(cell) || /^([<>≤≥∞]|inf(inity)?|pan)$/i.test(String(cell))) return undefined
    return sizeClassOf(cell, (part) =>
      table.measure(row, edge, part, { ...heading, unit: heading.unit ?? unit })
    )
  })
  if (lower && upper) return { sizeUm: lower.sizeUm, upperUm: upper.sizeUm }
  if (upper) return { open: 'below', ...upper }
  if (lower) return { open: 'above', ...lower }
  throw badRow(row, 'the class has no edges')
}

function shareIn(table: SizeTable, row: Row, column: number): number | undefined {
  const [cell, title] = [row.cells[column], table.titles[column]]
  // What a sample's name has in brackets is no unit.
  const unit = isShareTitle(table, column) ? unitIn(title, SIZE_ROLES.share) : undefined
  const heading = { label: title ? shown(title) : 'share', unit }
  return isBlank(cell) ? undefined : table.measure(row, 'share', cell, heading)
}

function classesIn(table: SizeTable, row: Row, column: number): ClassEntry {
  const size = sizeClassIn(table, row)
  // A lone ">" stands in the first column, in front of the last edge.
  const isAbove = table.has('lower') && /^[>≥]$/.test(table.text(row, 'lower'))
  return {
    line: row.line,
    ...size,
    ...(isAbove && { open: 'above' }),
    share: shareIn(table, row, column)
  }
}

/** Returns the medians that a column can have: one, unless it leaves open which edges its sizes are. */
function mediansOf(table: SizeTable, rows: Row[], column: number): number[] {
  const titled = layoutOf(table.options, table.titles[column])
  return ([undefined, 'lower', 'upper'] as const).flatMap((edge) => {
    try {
      const classes = rows.map((row) => classesIn(table, row, column))
      const { entries, layout } = entriesOf(classes, { ...titled, binEdge: titled.binEdge ?? edge })
      return distributionOf(entries, layout, []).massMedianDiameterUm
    } catch (error) {
      if (error instanceof HostError) return []
      throw error
    }
  })
}

/**
 * Reports give one sample both in classes and cumulated. Returns the column to read if all of them
 * agree: the one that needs no guess about the edges of the classes.
 */
function soleSampleOf(table: SizeTable, columns: readonly number[]): number | undefined {
  const isEdged = hasEdges(table)
  const rows = sizedRows(table, table.columnOf(isEdged ? 'upper' : 'size'))
  const isBinned = (column: number): boolean => !isOrdered([...new Set(valuesIn(rows, column))])
  const best = columns.find((column) => isBinned(column) === isEdged) ?? columns[0]
  const [medianUm] = mediansOf(table, rows, best)
  const agrees = (column: number): boolean =>
    mediansOf(table, rows, column)
      .slice(0, isBinned(best) && isBinned(column) ? 1 : undefined)
      .some((each) => mediansAgree(each, medianUm))
  return columns.every(agrees) ? best : undefined
}

/** Gives the role of the shares to one column, and returns the columns of all samples if there are several. */
function chooseShares(table: SizeTable, down: Down | undefined): number[] {
  const fitting = table.candidatesOf('share')
  const titled = fitting.filter((i) => !isDensity(table.titles[i]))
  const found = down?.samples.filter((i) => !isDensity(table.titles[i])) ?? []
  const isNamed = (column: number): boolean => !isShareTitle(table, column)
  const areTitledAlike = new Set(titled.map((i) => table.titles[i])).size === 1
  if (table.isMapped('share') || titled.length === 1) {
    if (titled.length === 1) table.assign('share', titled[0])
    return table.isMapped('share') && found.length > 1 && found.every(isNamed) ? found : []
  }
  if (titled.length > 1 && !areTitledAlike) {
    const sole = soleSampleOf(table, titled)
    if (sole !== undefined) table.assign('share', sole)
    return []
  }
  const samples = titled.length > 1 ? titled : found
  const doubtful = down?.others.find(
    (i) => i > down.column && i < samples[0] && !isDensity(table.titles[i])
  )
  if (doubtful !== undefined && titled.length === 0)
    throw new Unsettled(
      'columns',
      `Column ${doubtful + 1}, ${shown(table.titles[doubtful])}, does not make up 100% as column ${samples[0] + 1} does. It could be a sample with a faulty cell, or no sample.`
    )
  if (samples.length > 0) table.assign('share', samples[0])
  return samples.length > 1 ? samples : []
}

/** A row that is left out takes its share along, which would shift the whole distribution. */
function checkNothingLost(table: SizeTable, keptSum: number, column: number): void {
  const lost = sum(valuesIn(table.faultyRows, column))
  if (lost > 0 && !isWhole(keptSum) && isWhole(keptSum + lost))
    throw refused(
      `A share of ${figure(lost)} is on ${linesText(table.faultyRows.map(({ line }) => line))}, whose size was not understood, and cannot be left out. Write the size as 63, 63-125, <63, >500 or Pan.`
    )
}

/** `statedUm` is the median that the file itself gives. */
export function readDown(
  table: SizeTable,
  fileName: string,
  statedUm?: number
): ParticleSizesPreview {
  const { notes, titles } = table
  const isEdged = hasEdges(table)
  const down = sizesDownOf(table)
  const filled = filledColumnsOf(table)
  if (!isEdged && !(table.has('size') && table.has('share')) && filled.length === 2) {
    const isSwapped = table.columnOf('size') === filled[1] || table.columnOf('share') === filled[0]
    const [size, share] = isSwapped ? filled.toReversed() : filled
    table.assign('size', size)
    table.assign('share', share)
    table.note(`Column ${size + 1} was read as the sizes, and column ${share + 1} as their shares.`)
  } else if (!isEdged && !table.has('size') && !table.isMapped('size') && down?.samples.length) {
    table.assign('size', down.column)
    table.note(`Column ${down.column + 1} was read as the sizes.`)
  }
  if (!isEdged && !table.has('size')) checkSizeCells(table)
  table.need(isEdged ? 'lower' : 'size')
  if (!table.has('share') && !table.isMapped('share') && down?.others.length === 1)
    table.assign('share', down.others[0])
  const sampleColumns = chooseShares(table, down)
  if (!isEdged && !table.has('share')) checkSizeCells(table)
  table.need('share')
  const column = table.columnOf('share')
  // Some instruments call plain bins a density, which then add up to 100%.
  const areBins = titles[column].includes('%') && isWhole(sum(valuesIn(table.rows, column)))
  if (isDensity(titles[column]) && !areBins)
    throw new Unsettled(
      'columns',
      `${shown(titles[column])} is a density, but shares must be in bins or cumulative.`
    )

  // Where every column is titled alike, such as "%", the names of the samples stand above them.
  const above = table.sheet.rows.findLast(({ line }) => line < (table.header?.line ?? 0))?.cells
  const nameOf = (i: number): string => {
    const name = isShareTitle(table, i) ? above?.[i] : titles[i]
    return (isBlank(name) || isNumeric(name) ? `${fileName} ${name || i + 1}` : String(name)).slice(
      0,
      200
    )
  }
  const samples = sampleColumns.map((i) => ({
    line: table.header?.line ?? 0,
    column: i + 1,
    name: nameOf(i)
  }))
  sampleColumns.forEach((i) => table.use(i))
  if (samples.length > 0) {
    const offer = samples.slice(0, 40).map((each) => `${shown(each.name)} (column ${each.column})`)
    table.note(
      `The file has the samples ${listOf(offer, 'and')}. ${shown(nameOf(column))} was taken; for another, make its column the share.`
    )
  }

  const classes = table.collect((row) => classesIn(table, row, column))
  checkNothingLost(table, sum(classes.map(({ share = 0 }) => share)), column)
  const sizeTitle = isEdged ? '' : table.titleOf('size')
  checkSizeTitle(table, isEdged ? table.titleOf('lower') : sizeTitle, classes)
  const isCode = /^[pq]0$/i.test(titles[column]) && !isShareTitle(table, column)
  const words = isCode ? '' : shareWordsOf(titles[column])
  const { entries, layout } = entriesOf(classes, layoutOf(table.options, words, sizeTitle))
  return {
    kind: 'particleSizes',
    name: samples.length > 0 ? nameOf(column) : fileName,
    notes,
    ...checkedDistributionOf(entries, layout, statedUm, notes),
    samples
  }
}
