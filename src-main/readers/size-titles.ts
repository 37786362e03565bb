/** What the titles in a table of particle sizes say. */
import type { COLUMN_ROLES } from '../../src-solver/previews/options'
import type { ReadOptions } from '../../src-solver/previews/options-schema'
import { shown } from '../../src-solver/scenario/wording'
import { refused } from '../contract/failure'
import { fits, keyOf, lengthsIn, type Roles, unitsOf } from './columns'
import { Unsettled } from './refusals'
import type { SizeLayout } from './size-bins'
import type { Table } from './table'

type Name = (typeof COLUMN_ROLES.particleSizes)[number]
export type SizeTable = Table<Name>

export const MICROMETRES = lengthsIn('um')
const SIZE = '(size|diameter|edge|limit|bound)'

export const SIZE_ROLES: Roles<Name> = {
  size: {
    titles:
      '(particle|grain|sieve|channel|bin|mean)?(size|diameter|diam|aperture|opening)(class|classes)?|sieve|dp?|um|microns?',
    units: MICROMETRES,
    headsNumbers: true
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
      '(%|percent(age)?|by|in|volume|vol|mass|weight|wt|number|counts?|share|fraction|frequency|diff(erential)?|cum(ulative)?|under(size)?|over(size)?|passing|finer|coarser|retained|q|[pq][03]|<|>)+',
    units: unitsOf({ '% percent g kg vol% wt% mass% fraction': 1 })
  }
}

/** Woven test sieves end at this opening. */
const FINEST_SIEVE_UM = 20
/** In these the word "number" counts samples or sieves, and not grains. */
const SERIAL_NUMBER =
  /(sample|specimen|record|test|run|serial|batch|lot|measurement|file|sieve|mesh)[\s_-]*number|number[\s_#:-]*\d+$/gi

export const hasEdges = (table: SizeTable): boolean => table.has('lower') && table.has('upper')

/** "P3" and "Q0" are symbols of shares, unless they stand in a series of samples such as P1, P2, P3. */
export function isShareTitle({ titles }: SizeTable, column: number): boolean {
  const letter = /^([pq])[03]$/i.exec(titles[column])?.[1]
  const isInSeries = titles.some((title) => title === `${letter}1`)
  return fits(titles[column], SIZE_ROLES.share) && !(letter && isInSeries)
}

/** Refuses sizes that their title shows to be no diameters in the unit in which they were read. */
export function checkSizeTitle(
  { hasAssumedUnit }: SizeTable,
  title: string,
  classes: { sizeUm: number }[]
): void {
  const label = shown(title.trim())
  if (/\bradi(us|i)(?![a-z])/i.test(title))
    throw refused(`${label} gives radii, but the sizes must be diameters. Double them.`)
  if (!hasAssumedUnit) return
  if (/mesh|\bphi\b|[φϕ]|sieve\W*(n[or]\b|number|#)/i.test(title))
    throw new Unsettled(
      'unit',
      `${label} names no unit of length. Mesh numbers and the phi scale are not read, so replace those by the openings.`
    )
  if (/sieve/i.test(title) && classes.some(({ sizeUm }) => sizeUm > 0 && sizeUm < FINEST_SIEVE_UM))
    throw new Unsettled('unit', `${label} names no unit, and is too fine for sieves in µm.`)
}

export const isDensity = (title: string): boolean => /d(log|ln)|density|\/ *[µμum]m/i.test(title)

/** Drops the name of a sample from its title, so that "Overburden" is not taken for an oversize. */
export const shareWordsOf = (title: string): string =>
  fits(title, SIZE_ROLES.share)
    ? title
    : title
        .replace(SERIAL_NUMBER, '')
        .split(/[\s_()[\],.:-]+/)
        .filter(
          (word) =>
            fits(word, SIZE_ROLES.share) || /^(%?(below|between)|k?g)$/.test(word.toLowerCase())
        )
        .join(' ')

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

export function layoutOf(options: ReadOptions, shareTitle: string, sizeTitle = ''): SizeLayout {
  const found = layoutIn(shareTitle)
  return {
    shares: options.shares ?? found.shares,
    binEdge: options.binEdge ?? found.binEdge ?? (/sieve/i.test(sizeTitle) ? 'lower' : undefined),
    basis: options.basis ?? found.basis,
    areSharesTitled: !options.shares,
    isWeighed: /(^|[\s(_[])k?g[)\]]?$/.test(shareTitle.trim())
  }
}
