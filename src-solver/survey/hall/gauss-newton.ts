/**
 * One step of the fit [hall-fit], in a model that is linear in the parameters. Each parameter has a prior of
 * mean 0 and variance 1, and the surveys' offsets are free.
 */
import { extent } from 'd3-array'
import { clamp } from '../../maths/ramps'
import { centred, type Column, type Pooled, sumOver } from '../regression'

type Vector = readonly number[]
type Range = readonly [number, number]

/** Coordinate descent on at most nine unknowns has long settled after this many sweeps. */
const SWEEPS = 5000
/** No prediction is believed to be better than this, so that a flawless survey does not make the fit chase noise. */
const LEAST_SCATTER_DB = 1
/** Errors are taken to go together within a patch of the floor that holds about this many points of a survey. */
const PATCH_POINTS = 10

/** The errors at `at`, and the change of the predictions with each parameter. */
export interface Linear {
  readonly at: Vector
  readonly errors: Column
  readonly slopes: readonly Column[]
}

const dot = (a: Vector, b: Vector): number => a.reduce((sum, value, i) => sum + value * b[i], 0)

/** The sums of products of two lists of columns, beside the offsets. */
function productsOf(
  seen: readonly Pooled[],
  left: readonly Column[],
  right: readonly Column[],
  weight: number
): number[][] {
  const [rows, columns] = [left, right].map((list) =>
    list.map((column) => seen.map(centred(seen, column)))
  )
  return rows.map((row) => columns.map((column) => weight * dot(row, column)))
}

/** Minimises x·(matrix + 1)·x/2 − pull·x within the ranges. */
function minimumOf(matrix: readonly Vector[], pull: Vector, ranges: readonly Range[]): number[] {
  const x = ranges.map((range) => clamp(0, ...range))
  for (let sweep = 0; sweep < SWEEPS; sweep++)
    x.forEach((value, k) => {
      x[k] = clamp(value + (pull[k] - dot(matrix[k], x) - value) / (matrix[k][k] + 1), ...ranges[k])
    })
  return x
}

/** What a squared error counts for: less where neighbours err alike, since they then tell the same thing twice. */
export function weightOf(seen: readonly Pooled[], errors: Column): number {
  const residualOf = centred(seen, errors)
  const spans = [0, 1].map((axis) => {
    const [low = 0, high = 0] = extent(seen, ({ positionM }) => positionM?.[axis] ?? 0)
    return high - low
  })
  const patches = seen.length / new Set(seen.map(({ group }) => group)).size / PATCH_POINTS
  const sideM = Math.max(
    Math.sqrt((spans[0] * spans[1]) / patches),
    Math.max(...spans) / patches,
    1
  )
  const sums = new Map<string, number>()
  for (const sample of seen) {
    const key = String([
      sample.group,
      ...[0, 1].map((axis) => Math.floor((sample.positionM?.[axis] ?? 0) / sideM))
    ])
    sums.set(key, (sums.get(key) ?? 0) + residualOf(sample))
  }
  const [alone, together] = [
    sumOver(seen, (each) => residualOf(each) ** 2),
    dot([...sums.values()], [...sums.values()])
  ]
  return 1 / Math.max(alone / seen.length, together / seen.length, LEAST_SCATTER_DB ** 2)
}

/** What the fit makes as small as it can. */
export function costOf(
  seen: readonly Pooled[],
  { at, errors }: Omit<Linear, 'slopes'>,
  weight: number
): number {
  return productsOf(seen, [errors], [errors], weight)[0][0] + dot(at, at)
}

/** The likeliest parameters within the ranges, by the points of `seen` alone. */
export function likeliestOf(
  seen: readonly Pooled[],
  { at, errors, slopes }: Linear,
  ranges: readonly Range[]
): number[] {
  const weight = weightOf(seen, errors)
  const matrix = productsOf(seen, slopes, slopes, weight)
  const [pull] = productsOf(seen, [errors], slopes, weight)
  return minimumOf(
    matrix,
    pull.map((value, k) => value + dot(matrix[k], at)),
    ranges
  )
}

/**
 * How much the data say of each parameter, where the prior says 1: `alone` if the others were known, and
 * `apart` when they may make up for it. The noise of the rays would pass for knowledge in the square of a
 * slope, so this takes the product of two slopes that were found with different rays.
 */
export function knowledgeOf(
  seen: readonly Pooled[],
  { errors, slopes }: Linear,
  again: readonly Column[]
): { alone: number; apart: number }[] {
  const weight = weightOf(seen, errors)
  const [squares, products] = [slopes, again].map((right) =>
    productsOf(seen, slopes, right, weight)
  )
  const between = (left: Vector, right: Vector): number =>
    dot(
      left,
      products.map((row) => dot(row, right))
    )
  const none = slopes.map(() => 0)
  return slopes.map((_, k) => {
    const own = none.with(k, 1)
    const ranges = slopes.map((_slope, l): Range => (l === k ? [1, 1] : [-Infinity, Infinity]))
    // The squares say which way the others move. Their noise shortens that move, so the products say how far.
    const others = minimumOf(squares, none, ranges).with(k, 0)
    const shared = Math.max(0, between(own, others) * between(others, own))
    const stiffness = dot(others, others) + Math.max(0, between(others, others))
    const alone = products[k][k]
    return { alone, apart: shared > 0 ? alone - shared / stiffness : alone }
  })
}
