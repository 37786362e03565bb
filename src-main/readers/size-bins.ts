/** Converts a list of sizes and shares, in any of its usual forms, into bins by mass. */
import { sum } from 'd3-array'
import type { ReadOptions } from '../../src-solver/previews/options-schema'
import type { ParticleSizesPreview } from '../../src-solver/previews/previews'
import { figure } from '../../src-solver/scenario/wording'
import { refused } from '../contract/failure'
import { isOrdered } from './cells'
import { Unsettled } from './refusals'

export interface SizeEntry {
  readonly line: number
  /** Where `upperUm` is given, this size is the lower edge of the bin. */
  readonly sizeUm: number
  readonly upperUm?: number
  /** An entry that only gives the outer edge of the first or the last bin has no share. */
  readonly share?: number
}

export interface SizeLayout extends Pick<ReadOptions, 'shares' | 'binEdge' | 'basis'> {
  /** `shares` is only what the title suggests, which the numbers can contradict. */
  readonly areSharesTitled?: boolean
  /** The shares are grams, so cumulative ones need not end at 100. */
  readonly isWeighed?: boolean
}

export type Distribution = Pick<
  ParticleSizesPreview,
  'massMedianDiameterUm' | 'd10Um' | 'd90Um' | 'sizes'
>

interface Bin {
  readonly fromUm: number
  readonly toUm: number
  readonly diameterUm: number
  readonly share: number
}

const RANGE_UM = [0.01, 20_000]
const ROUNDING = 0.02
/** Medians that are closer than this share are those of one sample. */
const MEDIAN_AGREEMENT = 0.02

export const isWhole = (value: number): boolean =>
  [1, 100].some((whole) => Math.abs(value / whole - 1) <= ROUNDING)
export const mediansAgree = (aUm: number, bUm: number): boolean =>
  Math.abs(aUm / bUm - 1) < MEDIAN_AGREEMENT

/** A bin that starts at zero, such as a sieve's pan, is taken to start at half its upper edge. */
function binOf(lowerUm: number, toUm: number, share: number): Bin {
  const fromUm = lowerUm || toUm / 2
  return { fromUm, toUm, diameterUm: Math.sqrt(fromUm * toUm), share }
}

function formOf(shares: number[], line: number): NonNullable<SizeLayout['shares']> {
  const rises = shares.every((share, i) => i === 0 || share >= shares[i - 1])
  const falls = shares.every((share, i) => i === 0 || share <= shares[i - 1])
  if (rises === falls) return 'bins'
  const [most, total] = [Math.max(...shares), sum(shares)]
  if (isWhole(most) !== isWhole(total))
    return isWhole(total) ? 'bins' : rises ? 'undersize' : 'oversize'
  throw new Unsettled(
    'shares',
    `The shares from line ${line} only ${rises ? 'rise' : 'fall'} with size, so they could be bins or cumulative.`
  )
}

/** Labs title both the share on each sieve and its running sum "% retained". */
function checkNotCumulative(shares: number[], line: number): void {
  const steps = shares.filter((share, i) => share !== shares[i - 1])
  const most = Math.max(...shares)
  if (isOrdered(steps) && isWhole(most) && most > 2 && !isWhole(sum(shares)))
    throw new Unsettled(
      'shares',
      `The shares from line ${line} are titled as bins, but run to 100% as cumulative ones do.`
    )
}

/**
 * Extrapolates one size beyond an end of the list, by the ratio of the two sizes nearest to that
 * end.
 */
function beyond(sizes: number[]): [number, number] {
  const [first, second] = sizes
  const [last, before] = sizes.toReversed()
  return [
    second ? (first * first) / second : first,
    before ? (last * last) / before : last * (before === 0 ? 2 : 1)
  ]
}

function cumulativeBins(
  entries: SizeEntry[],
  form: string,
  isWeighed: boolean,
  notes: string[]
): Bin[] {
  const most = Math.max(...entries.map(({ share = 0 }) => share))
  // Nothing passes a sieve's pan, whatever its row repeats.
  const given = entries.filter(
    ({ share, sizeUm, upperUm }) => share !== undefined && (upperUm ?? sizeUm) > 0
  )
  if (given.length === 0) throw refused('No size above 0 has a share.')
  if (isWeighed)
    notes.push(`The sample was taken to weigh the ${figure(most, 6)} that its shares reach.`)
  else if (most > 100 * (1 + ROUNDING))
    throw new Unsettled(
      'shares',
      `The shares reach ${figure(most)}, but cumulative ones end at 100%.`
    )
  const whole = isWeighed ? most : Math.max(most, most <= 1 + ROUNDING ? 1 : 100)
  const under = given.map(({ share = 0 }) => (form === 'undersize' ? share : whole - share))
  const wrong = under.findIndex((share, i) => share < under[i - 1])
  if (wrong >= 0)
    throw new Unsettled(
      'shares',
      `Line ${given[wrong].line}: the share turns back, which a cumulative ${form} cannot.`
    )
  const sizes = given.map(({ sizeUm, upperUm }) =>
    form === 'undersize' ? (upperUm ?? sizeUm) : sizeUm
  )
  const [finer, coarser] = beyond(sizes)
  const [edges, levels] = [
    [finer, ...sizes, coarser],
    [0, ...under, whole]
  ]
  const outside = (100 * (under[0] + whole - under[under.length - 1])) / whole
  if (outside > 0.5)
    notes.push(
      `${figure(outside)}% lies beyond the listed sizes, and was put one step beyond them.`
    )
  return edges.slice(1).map((toUm, i) => binOf(edges[i], toUm, levels[i + 1] - levels[i]))
}

function plainBins(entries: SizeEntry[], binEdge: SizeLayout['binEdge'], notes: string[]): Bin[] {
  if (entries[0].upperUm !== undefined)
    return entries.map(({ sizeUm, upperUm = sizeUm, share = 0 }) => binOf(sizeUm, upperUm, share))
  const sizes = entries.map(({ sizeUm }) => sizeUm)
  const [finer, coarser] = beyond(sizes)
  const [opens, closes] = [entries[0], entries[entries.length - 1]].map(
    ({ share }) => share === undefined
  )
  const edge =
    binEdge ?? (closes || (sizes[0] === 0 && !opens) ? 'lower' : opens ? 'upper' : 'centre')
  if (!binEdge)
    notes.push(`Each size was read as the ${edge === 'centre' ? edge : `${edge} edge`} of its bin.`)
  return entries.map(({ sizeUm, share = 0 }, i) => {
    const [below, above] = [sizes[i - 1] ?? finer, sizes[i + 1] ?? coarser]
    if (edge !== 'centre')
      return edge === 'lower' ? binOf(sizeUm, above, share) : binOf(below, sizeUm, share)
    return {
      fromUm: Math.sqrt((below || sizeUm) * sizeUm),
      toUm: Math.sqrt(sizeUm * above),
      diameterUm: sizeUm,
      share
    }
  })
}

/** Within a bin the mass is spread evenly over the logarithm of the diameter. */
function percentileUm(bins: Bin[], percent: number): number {
  let under = 0
  for (const { fromUm, toUm, share } of bins) {
    if (under + share >= percent) return fromUm * (toUm / fromUm) ** ((percent - under) / share)
    under += share
  }
  return bins[bins.length - 1].toUm
}

export function distributionOf(
  unordered: SizeEntry[],
  layout: SizeLayout,
  notes: string[]
): Distribution {
  const entries = unordered.toSorted((a, b) => a.sizeUm - b.sizeUm)
  entries.forEach(({ line, sizeUm, upperUm = Infinity, share }, i) => {
    if (sizeUm < 0 || (share ?? 0) < 0)
      throw refused(`Line ${line}: neither a size nor a share can be negative.`)
    if (upperUm <= sizeUm) throw refused(`Line ${line}: the bin must end above its start.`)
    if (sizeUm === entries[i - 1]?.sizeUm)
      throw refused(
        `Line ${line} gives the size ${figure(sizeUm, 6)} µm again. Keep one sample in a table.`
      )
    if (share === undefined && i > 0 && i < entries.length - 1)
      throw refused(
        `Line ${line}: the size ${figure(sizeUm, 6)} µm has no share. Write 0 if it has none.`
      )
  })
  const shares = entries.flatMap(({ share }) => share ?? [])
  if (sum(shares) === 0) throw refused('Every share is 0 or missing, so the file holds no dust.')
  if (layout.shares === 'bins' && layout.areSharesTitled && !layout.isWeighed)
    checkNotCumulative(shares, unordered[0].line)
  const form = layout.shares ?? formOf(shares, unordered[0].line)
  if (!layout.shares && form !== 'bins') notes.push(`The shares were read as cumulative ${form}.`)
  if (form === 'bins' && layout.basis !== 'number' && !isWhole(sum(shares)))
    notes.push(`The shares add up to ${figure(sum(shares), 4)}, and were scaled to 100%.`)
  if (!layout.basis) notes.push('The shares were read as mass or volume, not as numbers of grains.')
  if (layout.basis === 'number')
    notes.push('The shares were read as numbers of grains, and converted to mass.')

  const weighed = (
    form === 'bins'
      ? plainBins(entries, layout.binEdge, notes)
      : cumulativeBins(entries, form, Boolean(layout.isWeighed), notes)
  )
    .filter(({ share }) => share > 0)
    .map((bin) =>
      layout.basis === 'number' ? { ...bin, share: bin.share * bin.diameterUm ** 3 } : bin
    )
  const odd = weighed.find(
    ({ diameterUm }) => !(diameterUm >= RANGE_UM[0] && diameterUm <= RANGE_UM[1])
  )
  if (odd)
    throw new Unsettled(
      'unit',
      `There are grains of ${figure(odd.diameterUm)} µm, but dust must be from ${RANGE_UM[0]} to ${figure(RANGE_UM[1])} µm.`
    )
  const total = sum(weighed.map(({ share }) => share))
  const bins = weighed.map((bin) => ({ ...bin, share: (100 * bin.share) / total }))
  const tidy = (value: number): number => Number(value.toPrecision(7))
  return {
    massMedianDiameterUm: tidy(percentileUm(bins, 50)),
    d10Um: tidy(percentileUm(bins, 10)),
    d90Um: tidy(percentileUm(bins, 90)),
    sizes: {
      type: 'table',
      basis: 'mass',
      bins: bins.map(({ diameterUm, share }) => ({
        diameterUm: tidy(diameterUm),
        share: tidy(share)
      }))
    }
  }
}
