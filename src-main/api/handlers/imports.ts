import { join } from 'node:path'
import { Worker } from 'node:worker_threads'
import type { Reading } from '../../../src-solver/previews/previews'
import type { Outcome } from '../../contract/contract'
import { errorCode, fromFailure, HostError, refused } from '../../contract/failure'
import type { Handlers } from './handler'

const READER_MEMORY_MB = 2048
const READER_SECONDS = 120

const tooMuch = (): HostError =>
  refused('The file is too large to read. Export only the layers or rows that you need.')

export const importHandlers: Handlers<'import'> = {
  // The file is read in a thread of its own, so that a large one holds up neither the window nor
  // the jobs.
  'import.read': async (_workspace, workerData) => {
    const worker = new Worker(join(__dirname, 'reader-thread.cjs'), {
      workerData,
      resourceLimits: { maxOldGenerationSizeMb: READER_MEMORY_MB }
    })
    let timer: NodeJS.Timeout | undefined
    try {
      const outcome = await new Promise<Outcome<Reading>>((resolve, reject) => {
        timer = setTimeout(() => reject(tooMuch()), 1000 * READER_SECONDS)
        worker.once('message', resolve)
        worker.once('error', (error) =>
          reject(errorCode(error) === 'ERR_WORKER_OUT_OF_MEMORY' ? tooMuch() : error)
        )
      })
      if (!outcome.ok) throw fromFailure(outcome.error)
      return outcome.value
    } finally {
      clearTimeout(timer)
      void worker.terminate()
    }
  }
}
