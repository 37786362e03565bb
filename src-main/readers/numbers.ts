/** Numbers as people and spreadsheets write them. */
import type { ReadOptions } from '../../src-solver/previews/options-schema'

export type DecimalMark = NonNullable<ReadOptions['decimal']>

/** Replaces typographic signs, digits and spaces by their ASCII forms. */
export const plain = (text: string): string =>
  text
    .replace(/º/g, '°')
    .normalize('NFKC')
    .replace(/[\u2010-\u2015\u2212]/g, '-')
    .replace(/[\u200B-\u200F\u2060\uFEFF]/g, '')
    .trim()

interface Written {
  /** The value with each decimal mark; `undefined` where that mark makes no number of it. */
  readonly point?: number
  readonly comma?: number
  /** What follows the digits, such as a unit. */
  readonly suffix: string
}

const LONGEST_NUMBER = 80
const WRITTEN = /^'?([+-]?) ?([.,]?\d(?:[\d.,]|[ '’](?=\d{3}))*)(e[+-]?\d+)? *([^\d\s.,+-]\D*)?$/i
const FORMS = {
  point: /^(\d*|[1-9]\d{0,2}([, '’]\d{3})+)(\.\d*)?$/,
  comma: /^(\d*|[1-9]\d{0,2}([. '’]\d{3})+)(,\d*)?$/
}

export function writtenOf(text: string): Written | undefined {
  const match = text.length <= LONGEST_NUMBER && WRITTEN.exec(plain(text))
  if (!match) return undefined
  const [, sign, digits, exponent = '', suffix = ''] = match
  const valueWith = (mark: DecimalMark, grouping: RegExp): number | undefined => {
    const value = Number(sign + digits.replace(grouping, '').replace(',', '.') + exponent)
    return FORMS[mark].test(digits) && Number.isFinite(value) ? value + 0 : undefined
  }
  const [point, comma] = [valueWith('point', /[, '’]/g), valueWith('comma', /[. '’]/g)]
  if (point === undefined && comma === undefined) return undefined
  // Nobody groups thousands in front of an exponent.
  if (exponent && point !== undefined && comma !== undefined && point !== comma)
    return digits.includes(',') ? { comma, suffix } : { point, suffix }
  return { point, comma, suffix }
}

/**
 * Finds the decimal marks that the texts prove: "2,5" proves a decimal comma, while "2,500" is
 * ambiguous.
 */
export function marksProvenBy(texts: Iterable<string>): Set<DecimalMark> {
  const marks = new Set<DecimalMark>()
  for (const text of texts) {
    const written = /[.,]/.test(text) ? writtenOf(text) : undefined
    if (written && written.comma === undefined) marks.add('point')
    if (written && written.point === undefined) marks.add('comma')
  }
  return marks
}
