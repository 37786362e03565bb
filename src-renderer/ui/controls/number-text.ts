import { fixed, significant } from '../../../src-main/graphics/number-text'

export { fixed, significant }

const DECIMAL = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i

/** Takes a decimal point or comma and a true minus sign; there is no thousands separator. */
export function parseNumber(text: string): number | undefined {
  const plain = text.trim().replace(',', '.').replaceAll('−', '-')
  if (!DECIMAL.test(plain)) return undefined
  const value = Number(plain)
  return Number.isFinite(value) ? value : undefined
}

/**
 * Its separator could be one of thousands. The app writes decimal points itself, so a point is in
 * doubt only before a last zero, which a decimal would not need.
 */
const GROUPED = /^[+−-]?[1-9]\d{0,2}(,\d{3}|\.\d\d0)$/

const wordsOf = (text: string): string[] => text.split(/,\s+|[;\s]+/).filter((word) => word !== '')

export const withUnit = (figures: string, unit = ''): string =>
  unit === '' || unit === '°' ? figures + unit : `${figures} ${unit}`

/** Says how the first number was read whose comma or point could also part thousands. */
export function readingOf(text: string, unit?: string): string | undefined {
  const word = wordsOf(text).find((each) => GROUPED.test(each))
  const value = word && parseNumber(word)
  if (!word || !value) return undefined
  return `“${word}” was read as ${withUnit(editableNumber(value), unit)}, not ${word.replace(/[.,]/, '')}.`
}

/** In a list, any comma may also be meant to part two numbers, and a space to part thousands. */
export function listReadingOf(text: string, unit?: string): string | undefined {
  const values = /\d,\d|\d\s\d{3}\b/.test(text) && parseNumberList(text)
  if (!values) return readingOf(text, unit)
  const figures = withUnit(values.map(editableNumber).join('; '), unit)
  return `Read as ${counted(values.length, 'number')}: ${figures}.`
}

/** Numbers parted by semicolons or spaces. A comma parts them only if a space follows it. */
export function parseNumberList(text: string): number[] | undefined {
  const values = wordsOf(text).map(parseNumber)
  return values.every((value) => value !== undefined) ? values : undefined
}

/** Formats a number in full for editing, without the rounding error of binary arithmetic. */
export function editableNumber(value: number): string {
  return String(Number(value.toPrecision(12)))
}

export const fixedOrDash = (value: number | null | undefined, decimals = 2): string =>
  typeof value === 'number' ? fixed(value, decimals) : '–'

export const decibels = (value: number): string => `${fixed(value, 1)} dB`

export const metres = (value: number): string => `${significant(value, 5)} m`
export const gigahertz = (value: number): string => `${significant(value, 6)} GHz`

export function duration(seconds: number): string {
  if (seconds < 59.5) return `${Math.max(1, Math.round(seconds))} s`
  if (seconds < 5400) return `${significant(seconds / 60, 2)} min`
  return `${significant(seconds / 3600, 2)} h`
}

export function byteSize(bytes: number): string {
  return bytes < 1e9 ? `${significant(bytes / 1e6, 2)} MB` : `${significant(bytes / 1e9, 2)} GB`
}

export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`
}

/** The smallest of 1, 2 and 5 times a power of ten that is at least `least`. */
export function roundStep(least: number): number {
  const decade = 10 ** Math.floor(Math.log10(least))
  return decade * ([1, 2, 5].find((factor) => factor * decade >= least) ?? 10)
}
