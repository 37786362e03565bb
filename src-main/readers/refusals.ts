import type { Question } from '../../src-solver/previews/previews'
import { figure } from '../../src-solver/scenario/wording'
import { HostError, refused } from '../contract/failure'

export const FORMATS_READ = 'Dustwave reads antenna patterns, DXF drawings, CSV and XLSX'

/** The file cannot be read until the user answers a question by setting an option of the reader. */
export class Unsettled extends HostError implements Question {
  constructor(
    readonly option: Question['option'],
    message: string
  ) {
    super('refused', message)
  }
}

export function checkSize(bytes: number, limit: number, what: string): void {
  if (bytes > limit)
    throw refused(
      `The file is larger than the ${figure(limit / 2 ** 20)} MB that ${what} may have.`
    )
}

const LINES_NAMED = 12

/** Lists line numbers for a message, such as "line 4" or "lines 4, 9 and 30 more". */
export function linesText(lines: readonly number[]): string {
  const more =
    lines.length > LINES_NAMED ? ` and ${figure(lines.length - LINES_NAMED, 9)} more` : ''
  return `${lines.length === 1 ? 'line' : 'lines'} ${lines.slice(0, LINES_NAMED).join(', ')}${more}`
}

export const capitalised = (text: string): string => text[0].toUpperCase() + text.slice(1)
