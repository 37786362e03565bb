/** Least squares with an offset for each survey, and the strips of the hall that are held out of them. */
import type { ComparedSample, SurveyComparison } from './compare'
import { errorFiguresOf } from './error-figures'

/** Cross-validation makes this many fits, each without a fifth of the points. */
export const FOLDS = 5
/** With fewer points than this an offset is mostly their shadows, so the survey takes that of all. */
const LEAST_FOR_OFFSET = 5

/** A sample among those of several surveys. */
export interface Pooled extends ComparedSample {
  /** The index of its survey. */
  readonly group: number
  /** Its own index in the pool. */
  readonly row: number
}

export type Column = (sample: Pooled) => number

export interface Fold {
  readonly seen: Pooled[]
  readonly unseen: Pooled[]
}

export const poolOf = (comparisons: readonly SurveyComparison[]): Pooled[] =>
  comparisons
    .flatMap(({ samples }, group) => samples.map((sample) => ({ ...sample, group })))
    .map((sample, row) => ({ ...sample, row }))

export const sumOver = (samples: readonly Pooled[], column: Column): number =>
  samples.reduce((sum, sample) => sum + column(sample), 0)

/** The mean of a column in each survey. */
export function meansOf(samples: readonly Pooled[], column: Column): (group: number) => number {
  const [sums, counts]: number[][] = [[], []]
  for (const sample of samples) {
    sums[sample.group] = (sums[sample.group] ?? 0) + column(sample)
    counts[sample.group] = (counts[sample.group] ?? 0) + 1
  }
  const ofAll = sumOver(samples, column) / samples.length
  return (group) => (counts[group] >= LEAST_FOR_OFFSET ? sums[group] / counts[group] : ofAll)
}

/** What is left of a column, at any sample, by offsets that were fitted on `seen`. */
export function centred(seen: readonly Pooled[], column: Column): Column {
  const meanOf = meansOf(seen, column)
  return (sample) => column(sample) - meanOf(sample.group)
}

/** The slope of y against x, beside the offsets. It is not finite where x does not vary. */
export function slopeOf(seen: readonly Pooled[], y: Column, x: Column): number {
  const [dy, dx] = [centred(seen, y), centred(seen, x)]
  return sumOver(seen, (each) => dy(each) * dx(each)) / sumOver(seen, (each) => dx(each) ** 2)
}

/**
 * Neighbouring points lie in the same shadows, so their errors are not independent. Each fold
 * therefore holds out two whole strips across the survey, with all that was measured at each place.
 */
export function foldsOf(samples: readonly Pooled[]): Fold[] {
  const along = (sample: Pooled, axis: number): number =>
    sample.positionM?.[axis] ?? sample.distanceM
  const [x, y] = [0, 1].map(
    (axis) => errorFiguresOf(samples.map((each) => along(each, axis))).standardDeviationDb
  )
  const axis = x >= y ? 0 : 1
  const order = (a: Pooled, b: Pooled): number =>
    along(a, axis) - along(b, axis) || along(a, 1 - axis) - along(b, 1 - axis)
  const ordered = samples.toSorted(order)
  let places = 0
  const placeOf = ordered.map((each, rank) =>
    rank > 0 && order(ordered[rank - 1], each) ? ++places : places
  )
  // Levels that were all taken at one spot have no strips, and are held out in their order.
  const shareOf = (rank: number): number =>
    places > 0 ? placeOf[rank] / (places + 1) : rank / ordered.length
  const strips = places > 0 ? Math.min(2 * FOLDS, places + 1) : 2 * FOLDS
  const foldOf = (rank: number): number => Math.floor(strips * shareOf(rank) + 1e-9) % FOLDS
  return Array.from({ length: FOLDS }, (_, fold) => ({
    seen: ordered.filter((_sample, rank) => foldOf(rank) !== fold),
    unseen: ordered.filter((_sample, rank) => foldOf(rank) === fold)
  })).filter(({ unseen }) => unseen.length > 0)
}
