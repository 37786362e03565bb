import { distance } from 'fastest-levenshtein'

/**
 * The known word that was most likely meant. Two words also count as near if one contains the
 * other.
 */
export function nearest(word: string, known: readonly string[]): string {
  const typed = word.slice(0, 60).toLowerCase()
  const remoteness = (candidate: string): number => {
    const other = candidate.toLowerCase()
    const held =
      Math.min(typed.length, other.length) > 2 && (other.includes(typed) || typed.includes(other))
    return distance(typed, other) / Math.max(typed.length, other.length) - (held ? 0.5 : 0)
  }
  return known.reduce((best, next) => (remoteness(next) < remoteness(best) ? next : best))
}
