import { workerData, type MessagePort } from 'node:worker_threads'
import { assist } from '../../../src-solver/run/assist'
import { messageOf } from '../../contract/failure'

/**
 * After an error, this thread waits so long for the solving thread to report it, and then fails
 * itself.
 */
const GRACE_MS = 1000

const [port] = workerData as MessagePort[]

port.on('message', (task: unknown) => {
  try {
    assist(task)
    port.postMessage(null)
  } catch (error) {
    port.postMessage(messageOf(error))
    setTimeout(() => {
      throw error
    }, GRACE_MS)
  }
})
