// The main thread of a solver process. It computes nothing, so that it is always free to notice
// that its host or one of its threads is gone.
import { join } from 'node:path'
import { MessageChannel, Worker, type MessagePort } from 'node:worker_threads'
import { messageOf } from '../../contract/failure'
import type { SolverMessage } from '../protocol'
import { THREAD_LIMITS } from './thread-limits'

const HOST_CHECK_MS = 250

const [threads, hostPid] = process.argv.slice(-2).map(Number)
const electronPort = process.parentPort as typeof process.parentPort | undefined

function send(message: SolverMessage): void {
  if (electronPort) electronPort.postMessage(message)
  else process.send?.(message, () => {})
}

function fail(error: unknown): void {
  send({
    type: 'failure',
    failure: { code: 'internal', message: `The solver failed: ${messageOf(error)}`, problems: [] }
  })
}

/** `process.exit` would wait for the threads. */
function die(): void {
  process.kill(process.pid, 'SIGKILL')
}

function startThread(file: string, ports: MessagePort[]): Worker {
  return new Worker(join(__dirname, file), {
    workerData: ports,
    transferList: ports,
    resourceLimits: THREAD_LIMITS
  })
    .on('error', fail)
    .on('exit', () => fail('one of its threads ended early.'))
}

process.on('uncaughtException', fail)
process.on('unhandledRejection', fail)
// Ctrl-C reaches the whole process group; the host decides what becomes of the run.
process.on('SIGINT', () => {})
process.on('disconnect', die)

const firstParentPid = process.ppid
setInterval(() => {
  try {
    process.kill(hostPid, 0)
    if (process.ppid !== firstParentPid) die()
  } catch {
    die()
  }
}, HOST_CHECK_MS)

const channels = Array.from({ length: threads - 1 }, () => new MessageChannel())
const solver = startThread(
  'solver-thread.cjs',
  channels.map(({ port1 }) => port1)
)
for (const { port2 } of channels) startThread('assistant-thread.cjs', [port2])

solver.on('message', send)
if (electronPort) electronPort.on('message', ({ data }) => solver.postMessage(data))
else process.on('message', (request) => solver.postMessage(request))
