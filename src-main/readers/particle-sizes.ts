/** Particle sizes: down two columns, or across the columns as laser-diffraction instruments write them. */
import type { COLUMN_ROLES } from '../../src-solver/previews/options'
import type { ParticleSizesPreview } from '../../src-solver/previews/previews'
import { shown } from '../../src-solver/scenario/wording'
import { isBlank, isNumeric } from './cells'
import { keyOf, lengthsIn, type Roles, unitsOf } from './columns'
import { writtenOf } from './numbers'
import { linesText, Unsettled } from './refusals'
import type { Cell, Row, Sheet } from './sheet'
import { type Distribution, distributionOf, type SizeEntry, type SizeLayout } from './size-bins'
import { badRow, type Table } from './table'

type Name = (typeof COLUMN_ROLES.particleSizes)[number]

const MICROMETRES = lengthsIn('um')
const SIZE = '(size|diameter|edge|limit|bound)'

export const SIZE_ROLES: Roles<Name> = {
  size: {
    titles:
      '(particle|grain|sieve|channel|bin|mean)?(size|diameter|diam|aperture|opening)(class|classes)?|sieve|dp?|um|microns?',
    units: MICROMETRES
  },
  lower: {
    titles: `(lower|low|min|from)${SIZE}?|(d|${SIZE})(lower|low|min|from)`,
    units: MICROMETRES
  },
  upper: {
    titles: `(upper|high|max|to)${SIZE}?|(d|${SIZE})(upper|high|max|to)`,
    units: MICROMETRES
  },
  share: {
    titles:
      '(%|percent(age)?|by|in|volume|vol|mass|weight|wt|number|counts?|share|fraction|frequency|diff(erential)?|cum(ulative)?|under(size)?|over(size)?|passing|finer|coarser|retained|[pq][03]|<|>)+',
    units: unitsOf({ '% percent g kg vol% wt% mass% fraction': 1 })
  }
}

const LEAST_SIZES_ACROSS = 5
const AXIS_WITHIN_ROWS = 100
const MEDIAN_AGREEMENT = 0.02
const SHARE_LABEL = /%|^(volume|mass|number)$/i

/** Infers from the title of the shares how they are to be read. */
function layoutIn(words: string): SizeLayout {
  const key = keyOf(words)
  const isCumulative = key.includes('cum')
  const isOversize = /over|coarser|>/.test(key) || (isCumulative && key.includes('retained'))
  const isUndersize = /under|passing|finer|below|</.test(key)
  const isBinned = /retained|between|diff|frequency/.test(key) && !isCumulative
  return {
    shares: isOversize
      ? 'oversize'
      : isUndersize || isCumulative
        ? 'undersize'
        : isBinned
          ? 'bins'
          : undefined,
    binEdge: key.includes('retained') ? 'lower' : undefined,
    basis: /number|count|[pq]0/.test(key)
      ? 'number'
      : /vol|mass|weight|wt|[pq]3|passing|retained/.test(key)
        ? 'mass'
        : undefined
  }
}

function layoutOf({ options }: Table<Name>, words: string): SizeLayout {
  const found = layoutIn(words)
  return {
    shares: options.shares ?? found.shares,
    binEdge: options.binEdge ?? found.binEdge,
    basis: options.basis ?? found.basis
  }
}

interface Across {
  readonly axis: Row
  readonly from: number
  readonly to: number
  readonly samples: Row[]
}

/** The first row with a long run of rising or falling numbers, and the rows under it that have numbers there. */
export function sizesAcrossOf({ rows }: Sheet): Across | undefined {
  const roughly = (cell: Cell | undefined): number => {
    if (typeof cell !== 'string') return cell ?? NaN
    const written = writtenOf(cell)
    return (cell.includes(',') && !cell.includes('.') ? written?.comma : written?.point) ?? NaN
  }
  for (const axis of rows.slice(0, AXIS_WITHIN_ROWS)) {
    const values = axis.cells.map(roughly)
    let [from, to] = [0, 0]
    for (const sign of [1, -1]) {
      for (let start = 0, i = 1; i <= values.length; i++) {
        if (sign * (values[i] - values[i - 1]) > 0 && values[i] > 0 && values[i - 1] > 0) continue
        if (i - start > to - from) [from, to] = [start, i]
        start = i
      }
    }
    if (to - from < LEAST_SIZES_ACROSS) continue
    const samples = rows.filter(
      ({ line, cells }) =>
        line > axis.line && cells.slice(from, to).filter(isNumeric).length >= (to - from) / 2
    )
    return samples.length > 0 ? { axis, from, to, samples } : undefined
  }
  return undefined
}

/** The median that the instrument worked out itself, where its export has one. */
function statedMedianUmOf(table: Table<Name>, axis: Row, sample: Row): number | undefined {
  const isMedian = (title: Cell): boolean => /^(d[vx]?|x)(50|05)(um)?$/.test(keyOf(String(title)))
  const column = table.sheet.rows
    .find(({ line, cells }) => line <= axis.line && cells.some(isMedian))
    ?.cells.findIndex(isMedian)
  const cell = sample.cells[column ?? -1]
  return isNumeric(cell) ? table.valueOf(sample, cell, 'the median').value : undefined
}

/**
 * Instruments list a bin's share under different edges. The median stated in the file shows which
 * one.
 */
function checkedDistributionOf(
  entries: SizeEntry[],
  layout: SizeLayout,
  statedUm: number | undefined,
  notes: string[]
): Distribution {
  if (statedUm === undefined) return distributionOf(entries, layout, notes)
  const agrees = ({ massMedianDiameterUm }: Distribution): boolean =>
    Math.abs(massMedianDiameterUm / statedUm - 1) < MEDIAN_AGREEMENT
  const isOpen = !layout.binEdge && !agrees(distributionOf(entries, layout, []))
  const binEdge = isOpen
    ? (['lower', 'upper'] as const).find((edge) =>
        agrees(distributionOf(entries, { ...layout, binEdge: edge }, []))
      )
    : undefined
  if (binEdge)
    notes.push(
      `Each size was read as the ${binEdge} edge of its bin, which gives the file's own median.`
    )
  const distribution = distributionOf(
    entries,
    { ...layout, binEdge: binEdge ?? layout.binEdge },
    notes
  )
  if (!agrees(distribution))
    notes.push(
      `The file itself gives the median as ${statedUm}, which its bins do not bear out. Check the unit and the basis.`
    )
  return distribution
}

function readAcross(
  table: Table<Name>,
  { axis, from, to, samples }: Across,
  fileName: string
): ParticleSizesPreview {
  const { options, notes, sheet } = table
  const nameOf = ({ cells }: Row): string =>
    String((from > 0 && cells[0]) || fileName).slice(0, 200)
  const sample =
    options.sampleLine === undefined
      ? samples[0]
      : samples.find(({ line }) => line === options.sampleLine)
  const lines = samples.map(({ line }) => line)
  if (!sample)
    throw new Unsettled(
      'sampleLine',
      `Line ${options.sampleLine} holds no sample. There are samples on ${linesText(lines)}.`
    )
  if (samples.length > 1)
    notes.push(
      `The file has samples on ${linesText(lines)}. The one on line ${sample.line} was taken.`
    )
  const others = sheet.rows.filter((row) => row.line > axis.line && !lines.includes(row.line))
  if (others.length > 0)
    notes.push(`Left out as no sample: ${linesText(others.map(({ line }) => line))}.`)

  const above = sheet.rows[sheet.rows.indexOf(axis) - 1]?.cells[from] ?? ''
  const heading = [above, axis.cells[from - 1] ?? ''].join(' ')
  const named = heading
    .split(/[\s()[\],/]+/)
    .map(keyOf)
    .findLast((word) => word !== 'in' && MICROMETRES.has(word))
  const entries = axis.cells.slice(from, to).map((cell, i): SizeEntry => {
    const { value, suffix } = table.valueOf(axis, cell, 'a size')
    const unit = suffix || named || options.unit
    if (!unit) table.note('Lengths without a unit were read as micrometres.')
    const convert = MICROMETRES.get(unit ?? 'um')
    if (!convert) throw badRow(axis, `the unit of the size ${shown(cell)} is not known`)
    const share = sample.cells[from + i]
    return {
      line: sample.line,
      sizeUm: convert(value),
      share: isBlank(share)
        ? undefined
        : table.valueOf(sample, share, `the share in column ${from + i + 1}`).value
    }
  })
  // Instruments state the basis (volume, mass or number) in a cell of its own. Other cells may only
  // mention it.
  const basis =
    sample.cells.find((cell) => /^(volume|mass|number)$/i.test(String(cell))) ??
    (from === 1 ? sample.cells[0] : '')
  const layout = layoutOf(table, `${heading} ${SHARE_LABEL.test(String(basis)) ? basis : ''}`)
  const distribution = checkedDistributionOf(
    entries,
    layout,
    statedMedianUmOf(table, axis, sample),
    notes
  )
  return {
    kind: 'particleSizes',
    name: nameOf(sample),
    notes,
    ...distribution,
    samples: samples.map((row) => ({ line: row.line, name: nameOf(row) }))
  }
}

export function readParticleSizes(table: Table<Name>, name: string): ParticleSizesPreview {
  const hasEdges = table.has('lower') && table.has('upper')
  const isDown = (table.has('size') || hasEdges) && table.has('share')
  const across = isDown ? undefined : sizesAcrossOf(table.sheet)
  if (across) return readAcross(table, across, name)

  const filled = table.titles.flatMap((_, i) =>
    table.rows.some(({ cells }) => isNumeric(cells[i])) ? i : []
  )
  if (!isDown && filled.length === 2) {
    const isSwapped = table.columnOf('size') === filled[1] || table.columnOf('share') === filled[0]
    const [size, share] = isSwapped ? filled.toReversed() : filled
    table.assign('size', size)
    table.assign('share', share)
    table.note(`Column ${size + 1} was read as the sizes, and column ${share + 1} as their shares.`)
  }
  table.need(hasEdges ? 'lower' : 'size', 'share')
  if (/d(log|ln)|density|\/ *[µμu]m/i.test(table.titleOf('share')))
    throw new Unsettled(
      'columns',
      `${shown(table.titleOf('share'))} is a density, but shares must be in bins or cumulative.`
    )
  const entries = table.collect((row): SizeEntry => {
    const share = table.number(row, 'share')
    if (hasEdges)
      return {
        line: row.line,
        sizeUm: table.required(row, 'lower'),
        upperUm: table.required(row, 'upper'),
        share
      }
    return {
      line: row.line,
      sizeUm: /^pan$/i.test(table.text(row, 'size')) ? 0 : table.required(row, 'size'),
      share
    }
  })
  const { notes } = table
  return {
    kind: 'particleSizes',
    name,
    notes,
    ...distributionOf(entries, layoutOf(table, table.titleOf('share')), notes),
    samples: []
  }
}
