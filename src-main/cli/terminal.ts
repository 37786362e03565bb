import type { Progress } from '../../src-solver/run/result'
import { secondsLeft } from '../jobs/time-left'

const CLEAR_LINE = '\r\x1b[K'
/** When the output is not a terminal, progress is printed only at this interval. */
const LOG_INTERVAL_MS = 10_000

/** Names come from files, so their control characters must not reach the terminal. */
const printable = (text: string): string => text.replace(/[^\P{Cc}\n]/gu, '\uFFFD')

export function print(text: string): void {
  process.stdout.write(`${printable(text)}\n`)
}

export function printJson(value: unknown): void {
  process.stdout.write(`${JSON.stringify(value)}\n`)
}

/** A message for the user, on standard error. */
export function tell(text: string): void {
  endProgress()
  process.stderr.write(`${printable(text)}\n`)
}

export function endProgress(): void {
  if (process.stderr.isTTY) process.stderr.write(CLEAR_LINE)
}

export function duration(seconds: number): string {
  if (seconds < 10) return `${Math.max(seconds, 0.1).toFixed(1)} s`
  if (seconds < 120) return `${Math.round(seconds)} s`
  return seconds < 7200 ? `${Math.round(seconds / 60)} min` : `${(seconds / 3600).toFixed(1)} h`
}

export function progressLine(estimateSeconds: number): (progress: Progress) => void {
  const startedMs = performance.now()
  let loggedMs = startedMs
  return ({ fraction, label }) => {
    const now = performance.now()
    const left = secondsLeft(estimateSeconds, (now - startedMs) / 1000, fraction)
    const line = printable(`${Math.floor(100 * fraction)}%, ${duration(left)} left: ${label}`)
    if (process.stderr.isTTY) {
      process.stderr.write(CLEAR_LINE + line.slice(0, process.stderr.columns - 1))
    } else if (now - loggedMs >= LOG_INTERVAL_MS) {
      loggedMs = now
      tell(line)
    }
  }
}

/** Columns that hold only numbers are aligned to the right, and all others to the left. */
export function table(header: string[], rows: string[][]): string {
  const columns = header.map((title, i) => ({
    width: rows.reduce((width, row) => Math.max(width, row[i].length), title.length),
    isNumeric: rows.every((row) => /^-?[\d.]*$/.test(row[i]))
  }))
  const line = (row: string[]): string =>
    columns
      .map(({ width, isNumeric }, i) => (isNumeric ? row[i].padStart(width) : row[i].padEnd(width)))
      .join('  ')
      .trimEnd()
  return [header, ...rows].map(line).join('\n')
}

/** Aborted on Ctrl-C or a scheduler's SIGTERM, so that a command can stop cleanly. */
export function interruption(): AbortSignal {
  const controller = new AbortController()
  for (const signal of ['SIGINT', 'SIGTERM'])
    process.on(signal, () => controller.abort('interrupted'))
  return controller.signal
}
