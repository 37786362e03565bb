const withTrueMinus = (text: string): string => text.replaceAll('-', '−')

export function fixed(value: number, decimals: number): string {
  const text = value.toFixed(decimals)
  return withTrueMinus(Number(text) === 0 ? text.replace('-', '') : text)
}

export function significant(value: number, digits = 3): string {
  const rounded = Number(value.toPrecision(digits))
  const size = Math.abs(rounded)
  const extreme = size !== 0 && (size < 1e-5 || size >= 1e7)
  return withTrueMinus(extreme ? rounded.toExponential().replace('+', '') : String(rounded))
}
