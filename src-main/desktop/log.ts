import { appendFileSync, mkdirSync, renameSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { format } from 'node:util'
import { homeFolder } from '../store/home'

const MAX_LOG_BYTES = 2 ** 20

export const logPath = (): string => join(homeFolder(), 'dustwave.log')

/** Writes synchronously, so that the last line before a crash reaches the file. */
export function log(...parts: unknown[]): void {
  const path = logPath()
  try {
    mkdirSync(homeFolder(), { recursive: true })
    const bytes = statSync(path, { throwIfNoEntry: false })?.size ?? 0
    if (bytes > MAX_LOG_BYTES) renameSync(path, `${path}.old`)
    appendFileSync(path, `${new Date().toISOString()} ${format(...parts)}\n`)
  } catch {
    // A full disk must not stop the app.
  }
}

/** An installed app has no terminal, so what would go there goes to the log too. */
export function logErrors(): void {
  const print = console.error
  console.error = (...parts: unknown[]): void => {
    log(...parts)
    print(...parts)
  }
  process.on('uncaughtExceptionMonitor', (error) => log(error))
  process.on('unhandledRejection', (reason) => console.error(reason))
}
