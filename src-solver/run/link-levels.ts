/** Which of a link's two kinds of level is read. */
import type { Link } from './result'

export type Averaging = 'localMean' | 'coherent'

export const AVERAGING_LABELS: Record<Averaging, string> = {
  localMean: 'Local mean',
  coherent: 'Coherent'
}

/** The local mean, unless one of the links has none: only like can be held against like. */
export const averagingOf = (links: readonly Link[]): Averaging =>
  links.some((link) => link.coherentOnly) ? 'coherent' : 'localMean'

export function levelsOf(link: Link, averaging: Averaging, withDust = true): (number | null)[] {
  if (averaging === 'coherent') return withDust ? link.powerDbm : link.powerNoDustDbm
  return withDust ? link.localMeanDbm : link.localMeanNoDustDbm
}
