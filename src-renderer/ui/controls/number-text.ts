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

/** Numbers parted by semicolons or spaces. A comma parts them only if a space follows it. */
export function parseNumberList(text: string): number[] | undefined {
  const values = text
    .split(/,\s+|[;\s]+/)
    .filter((word) => word !== '')
    .map(parseNumber)
  return values.every((value) => value !== undefined) ? values : undefined
}

/** Formats a number in full for editing, without the rounding error of binary arithmetic. */
export function editableNumber(value: number): string {
  return String(Number(value.toPrecision(12)))
}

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
