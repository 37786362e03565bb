/** Classes of particle sizes as labs write them: "63", "63-125", "<63", ">500" or "Pan". */
import { figure } from '../../src-solver/scenario/wording'
import { refused } from '../contract/failure'
import { isNumeric, roughValueOf } from './cells'
import { plain, writtenOf } from './numbers'
import type { Cell } from './sheet'
import type { SizeEntry, SizeLayout } from './size-bins'

export interface SizeClass {
  /** A pan is open below and has the size 0, since only the other sieves tell its upper edge. */
  readonly sizeUm: number
  readonly upperUm?: number
  readonly open?: 'below' | 'above'
}

export type ClassEntry = SizeClass & Pick<SizeEntry, 'line' | 'share'>

const PAN = /^((bottom |sieve )?pan|bottom|base|receiver|fines|rest|remainder|undersize)$/i
const BELOW = /^(?:<=?|≤|under|below|less than|finer than|passing)\s*(.+)$/i
const ABOVE = /^(?:>=?|≥|over|above|more than|greater than|coarser than)\s*(.+)$/i
const RANGE = /^[>≥]?\s*(.+?)\s*(?:(?<!\de)-|to|\.{2,3}|~)\s*[<≤]?\s*(.+)$/i
/** Mineral processing writes what passes 125 and stays on 63 as "-125+63". */
const BETWEEN_SIEVES = /^-(.+?)\s*\/?\s*\+(.+)$/
const MAX_SIZES = 1000
const LONGEST_CLASS = 60
/** Sizes that are closer than this share are the same sieve, rounded in two ways. */
const ROUNDING = 0.02

/** `inUm` converts each number in the cell. A cell in no known form is given to it whole. */
export function sizeClassOf(cell: Cell, inUm: (part: Cell) => number): SizeClass {
  if (typeof cell === 'number' || cell.length > LONGEST_CLASS || isNumeric(cell))
    return { sizeUm: inUm(cell) }
  const text = plain(cell)
  const bare = text.replace(/^pan\W*\((.*)\)$/i, '$1')
  if (PAN.test(bare)) return { sizeUm: 0, open: 'below' }
  const ends = (BETWEEN_SIEVES.exec(bare) ?? RANGE.exec(bare))?.slice(1)
  if (ends?.every(isNumeric)) {
    const unit = writtenOf(ends[1])?.suffix
    const sizes = ends.map((end) => inUm(writtenOf(end)?.suffix ? end : `${end} ${unit}`.trim()))
    return { sizeUm: Math.min(...sizes), upperUm: Math.max(...sizes) }
  }
  const [below, above] = [BELOW, ABOVE].map((form) => form.exec(bare)?.[1])
  if (below && isNumeric(below)) return { sizeUm: inUm(below), open: 'below' }
  if (above && isNumeric(above)) return { sizeUm: inUm(above), open: 'above' }
  return { sizeUm: inUm(cell) }
}

/** Returns a number that sorts a cell among its neighbours, or NaN if it holds no size. */
export function roughSizeOf(cell: Cell | undefined): number {
  const { sizeUm, upperUm = sizeUm, open } = sizeClassOf(cell ?? '', roughValueOf)
  if (open === 'below') return sizeUm * 0.999 || Number.MIN_VALUE
  return open === 'above' ? sizeUm * 1.001 : (sizeUm + upperUm) / 2
}

/** A class that is open at one end is taken to span a factor of two, as a pan is. */
function betweenEdges(classes: ClassEntry[]): SizeEntry[] {
  const leastUm = Math.min(
    ...classes.flatMap(({ sizeUm, open }) => (open === 'below' ? [] : sizeUm))
  )
  return classes.map(({ line, share, sizeUm, upperUm, open }) => {
    if (open === 'below') return { line, share, sizeUm: 0, upperUm: sizeUm || leastUm }
    if (open === 'above') return { line, share, sizeUm, upperUm: 2 * sizeUm }
    if (upperUm === undefined)
      throw refused(
        `Line ${line} has the one size ${figure(sizeUm)} µm among classes with two edges. Give it both, or write "<" or ">" before it.`
      )
    return { line, share, sizeUm, upperUm }
  })
}

/** "-63" under sieves that end at 63 is the pan. */
function withMinusAsBelow(classes: ClassEntry[]): ClassEntry[] {
  const leastUm = Math.min(...classes.flatMap(({ sizeUm }) => (sizeUm < 0 ? [] : sizeUm)))
  return classes.map((each) =>
    each.sizeUm < 0 && each.sizeUm === -leastUm ? { ...each, sizeUm: leastUm, open: 'below' } : each
  )
}

/**
 * Turns classes into plain sizes. An open class shows which edge of their bins the others give:
 * beside "<63", a "63" is the lower edge of the next class, and a "125" alone its upper edge.
 */
export function entriesOf(
  written: ClassEntry[],
  layout: SizeLayout
): { entries: SizeEntry[]; layout: SizeLayout } {
  if (written.length >= MAX_SIZES)
    throw refused(
      `The file has ${written.length} sizes, but must have fewer than ${figure(MAX_SIZES)}.`
    )
  const classes = withMinusAsBelow(written)
  if (classes.some(({ upperUm }) => upperUm !== undefined))
    return { entries: betweenEdges(classes), layout }

  const edges = new Map<'lower' | 'upper', number>()
  const entries = classes.map(({ line, share, sizeUm, open }): SizeEntry => {
    if (!open) return { line, share, sizeUm }
    const isRepeated =
      sizeUm === 0 ||
      classes.some((other) => other.open !== open && Math.abs(other.sizeUm / sizeUm - 1) < ROUNDING)
    edges.set((open === 'below') === isRepeated ? 'lower' : 'upper', line)
    return { line, share, sizeUm: !isRepeated ? sizeUm : open === 'below' ? 0 : 2 * sizeUm }
  })
  const [[binEdge, line] = [layout.binEdge], other] = edges
  if (other || (layout.binEdge && layout.binEdge !== binEdge))
    throw refused(
      `Line ${other?.[1] ?? line} has an open class that does not border on the other sizes. Write each class with both its edges, such as 63-125.`
    )
  return { entries, layout: { ...layout, binEdge } }
}
