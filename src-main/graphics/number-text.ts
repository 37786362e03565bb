const withTrueMinus = (text: string): string => text.replaceAll('-', '−')

/** A value that rounds to zero has no sign. */
export function asciiFixed(value: number, decimals: number): string {
  const text = value.toFixed(decimals)
  return Number(text) === 0 ? text.replace('-', '') : text
}

export const fixed = (value: number, decimals: number): string =>
  withTrueMinus(asciiFixed(value, decimals))

export function significant(value: number, digits = 3): string {
  const rounded = Number(value.toPrecision(digits))
  const size = Math.abs(rounded)
  const extreme = size !== 0 && (size < 1e-5 || size >= 1e7)
  return withTrueMinus(extreme ? rounded.toExponential().replace('+', '') : String(rounded))
}

export const labelWithUnit = ({ label, unit }: { label: string; unit: string }): string =>
  unit ? `${label} (${unit})` : label
