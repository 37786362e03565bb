import { randomUUID } from 'node:crypto'
import { renameSync, rmSync, writeFileSync } from 'node:fs'
import { rename, rm, writeFile } from 'node:fs/promises'
import { fileError } from '../contract/failure'

const scratchPathOf = (path: string): string => `${path}.${randomUUID().slice(0, 8)}.tmp`

/** Has `write` fill a scratch file and then moves that to `path`, so none is ever half written. */
export function produceFile(path: string, write: (scratchPath: string) => void): void {
  const scratchPath = scratchPathOf(path)
  try {
    writeFileSync(scratchPath, '')
    try {
      write(scratchPath)
      renameSync(scratchPath, path)
    } finally {
      rmSync(scratchPath, { force: true })
    }
  } catch (error) {
    throw fileError(error, 'write', path)
  }
}

export function writeWholeFile(path: string, data: Uint8Array | string): void {
  produceFile(path, (scratchPath) => writeFileSync(scratchPath, data))
}

/** Like `writeWholeFile`, without holding the thread up or the whole file in memory. */
export async function writeLargeFile(
  path: string,
  chunks: AsyncIterable<Uint8Array>
): Promise<void> {
  const scratchPath = scratchPathOf(path)
  try {
    await writeFile(scratchPath, chunks)
    await rename(scratchPath, path)
  } catch (error) {
    throw fileError(error, 'write', path)
  } finally {
    await rm(scratchPath, { force: true })
  }
}
