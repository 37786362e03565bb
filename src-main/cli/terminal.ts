import type { Progress } from '../../src-solver/run/result'
import type { Failure } from '../contract/contract'
import { secondsLeft } from '../jobs/time-left'

const CLEAR_LINE = '\r\x1b[K'
/** Without an estimate, the time left goes by the speed so far, once that has been seen for so long. */
const TELLING_SECONDS = 2
/** When the output is not a terminal, progress is printed only at this interval. */
const LOG_INTERVAL_MS = 10_000

/** A string is one line, whatever it holds. More lines are a list. */
export type Lines = string | readonly Lines[]

/** Control characters, line ends, and the marks that turn the direction of the text after them. */
const UNPRINTABLE = /[\p{Cc}\u2028-\u202E\u2066-\u2069]/gu

/** Names come from files, so they must neither steer the terminal nor begin a line of their own. */
const printable = (line: string): string => line.replace(UNPRINTABLE, '\uFFFD')

export const textOf = (lines: Lines): string =>
  typeof lines === 'string' ? `${printable(lines)}\n` : lines.map(textOf).join('')

/** Sets a blank line between the parts, and leaves out those that are absent or empty. */
export const paragraphs = (...parts: (Lines | false | undefined)[]): Lines =>
  parts.flatMap((part) => (part && part.length > 0 ? ['', part] : [])).slice(1)

export const messagesOf = (warnings: readonly { message: string }[]): string[] =>
  warnings.map(({ message }) => message)

export const warningLines = (warnings: readonly { message: string }[]): Lines =>
  warnings.map(({ message }) => `Warning: ${message}`)

/** A refusal has a line for each of its problems. Any other line end came in with a name. */
export function failureLines({ message, problems }: Failure): Lines {
  if (problems.length === 0) return message
  return problems
    .reduce((text, { message: own }) => text.replace(own, printable), message)
    .split('\n')
}

export function print(lines: Lines): void {
  process.stdout.write(textOf(lines))
}

/** `JSON.stringify` leaves some control characters raw. Their escapes read back as the same text. */
export function printJson(value: unknown): void {
  const escaped = (mark: string): string => `\\u${mark.charCodeAt(0).toString(16).padStart(4, '0')}`
  process.stdout.write(`${JSON.stringify(value).replace(UNPRINTABLE, escaped)}\n`)
}

/** A message for the user, on standard error. */
export function tell(lines: Lines): void {
  endProgress()
  process.stderr.write(textOf(lines))
}

export function endProgress(): void {
  if (process.stderr.isTTY) process.stderr.write(CLEAR_LINE)
}

export function duration(seconds: number): string {
  if (seconds < 10) return `${Math.max(seconds, 0.1).toFixed(1)} s`
  if (seconds < 120) return `${Math.round(seconds)} s`
  return seconds < 7200 ? `${Math.round(seconds / 60)} min` : `${(seconds / 3600).toFixed(1)} h`
}

export function progressLine(estimateSeconds?: number): (progress: Progress) => void {
  const startedMs = performance.now()
  let loggedMs = startedMs
  return ({ fraction, label }) => {
    const now = performance.now()
    const elapsed = (now - startedMs) / 1000
    const expected = estimateSeconds ?? (elapsed > TELLING_SECONDS ? elapsed / fraction : Infinity)
    const left = Number.isFinite(expected)
      ? `, ${duration(secondsLeft(expected, elapsed, fraction))} left`
      : ''
    const line = printable(`${Math.floor(100 * fraction)}%${left}: ${label}`)
    if (process.stderr.isTTY) {
      process.stderr.write(CLEAR_LINE + line.slice(0, process.stderr.columns - 1))
    } else if (now - loggedMs >= LOG_INTERVAL_MS) {
      loggedMs = now
      tell(line)
    }
  }
}

/** Columns that hold only numbers are aligned to the right, and all others to the left. */
export function table(header: string[], rows: string[][]): string[] {
  const columns = header.map((title, i) => ({
    width: rows.reduce((width, row) => Math.max(width, row[i].length), title.length),
    isNumeric: rows.every((row) => /^-?[\d.]*$/.test(row[i]))
  }))
  const line = (row: string[]): string =>
    columns
      .map(({ width, isNumeric }, i) => (isNumeric ? row[i].padStart(width) : row[i].padEnd(width)))
      .join('  ')
      .trimEnd()
  return [header, ...rows].map(line)
}

/** Aborted on Ctrl-C or a scheduler's SIGTERM, so that a command can stop cleanly. */
export function interruption(): AbortSignal {
  const controller = new AbortController()
  for (const signal of ['SIGINT', 'SIGTERM'])
    process.on(signal, () => controller.abort('interrupted'))
  return controller.signal
}
