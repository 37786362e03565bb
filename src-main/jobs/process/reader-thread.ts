import { parentPort, workerData } from 'node:worker_threads'
import { toFailure } from '../../contract/failure'
import { readImport } from '../../readers/read-import'

readImport(workerData.file, workerData.options).then(
  (value) => parentPort?.postMessage({ ok: true, value }),
  (error: unknown) => parentPort?.postMessage({ ok: false, error: toFailure(error) })
)
