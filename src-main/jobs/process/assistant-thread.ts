import { workerData, type MessagePort } from 'node:worker_threads'
import { assist } from '../../../src-solver/run/assist'

/** How long the solving thread has to report an error itself, in case it is not waiting for us. */
const GRACE_MS = 1000

const [port] = workerData as MessagePort[]

port.on('message', (task: unknown) => {
  try {
    assist(task)
    port.postMessage(null)
  } catch (error) {
    port.postMessage(error instanceof Error ? error.message : String(error))
    setTimeout(() => {
      throw error
    }, GRACE_MS)
  }
})
