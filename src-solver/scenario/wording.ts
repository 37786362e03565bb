/** A number for a sentence: rounded, grouped in thousands and never in exponent form. */
export function figure(value: number, digits = 3): string {
  return (value + 0).toLocaleString('en-US', { maximumSignificantDigits: digits })
}

/** "a", "a or b", "a, b or c". */
export function listOf(items: readonly string[], conjunction: 'and' | 'or'): string {
  if (items.length < 2) return items.join('')
  return `${items.slice(0, -1).join(', ')} ${conjunction} ${items.at(-1)}`
}

export function concentrationText(mgM3: number): string {
  if (mgM3 >= 1e6) return `${figure(mgM3 / 1e6)} kg/m³`
  return mgM3 >= 1e3 ? `${figure(mgM3 / 1e3)} g/m³` : `${figure(mgM3)} mg/m³`
}

/** A value from the input as its author wrote it, on one line and cut short where it is long. */
export function shown(value: unknown): string {
  if (typeof value === 'string')
    return JSON.stringify(value.length > 200 ? `${value.slice(0, 40)}…` : value)
  if (Array.isArray(value)) {
    if (value.length === 0) return 'an empty list'
    const short = value.length <= 6 && value.every((item) => typeof item !== 'object')
    return short ? `[${value.map(shown).join(', ')}]` : `a list of ${value.length}`
  }
  return typeof value === 'object' && value !== null ? 'an object' : String(value)
}

/** "1 row", "1,200 rows". */
export const counted = (count: number, noun: string): string =>
  `${figure(count, 15)} ${noun}${count === 1 ? '' : 's'}`

/** For a size that is known to its order of magnitude at best once it is absurd. */
export const gigabytes = (bytes: number): string =>
  bytes < 1e12 ? `${(bytes / 1e9).toFixed(1)} GB` : 'over 1,000 GB'
