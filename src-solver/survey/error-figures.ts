export interface ErrorFigures {
  readonly count: number
  readonly meanDb: number
  /** About the mean, divided by the count, so that RMS² = mean² + deviation². */
  readonly standardDeviationDb: number
  readonly rmsDb: number
}

export function errorFiguresOf(errorsDb: readonly number[]): ErrorFigures {
  const mean = (of: (error: number) => number): number =>
    errorsDb.reduce((sum, error) => sum + of(error), 0) / errorsDb.length
  const meanDb = mean((error) => error)
  return {
    count: errorsDb.length,
    meanDb,
    standardDeviationDb: Math.sqrt(mean((error) => (error - meanDb) ** 2)),
    rmsDb: Math.sqrt(mean((error) => error ** 2))
  }
}

/** Pearson's coefficient; 0 where either list is constant. */
export function correlationOf(a: readonly number[], b: readonly number[]): number {
  const [first, second] = [a, b].map(errorFiguresOf)
  const products = a.map((value, i) => (value - first.meanDb) * (b[i] - second.meanDb))
  const spreads = first.standardDeviationDb * second.standardDeviationDb
  return spreads > 1e-9 ? errorFiguresOf(products).meanDb / spreads : 0
}
