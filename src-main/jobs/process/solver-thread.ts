import { parentPort, workerData, type MessagePort } from 'node:worker_threads'
import type { Solve } from '../../../src-solver/planning/trial'
import type { AssistantThread } from '../../../src-solver/problem/method'
import { estimate } from '../../../src-solver/run/estimate'
import type { SolveOptions } from '../../../src-solver/run/options'
import { solve } from '../../../src-solver/run/solve'
import { toFailure } from '../../contract/failure'
import type { Answer, SolverMessage, SolverRequest } from '../protocol'

/** Enough for the unmoved transmitters of a large plant, at each sharpness. */
const KEPT_PREVIEW_BYTES = 32 * 2 ** 20
const PROGRESS_INTERVAL_MS = 50

const post = (message: SolverMessage): void => parentPort?.postMessage(message)

function assistantOn(port: MessagePort): AssistantThread {
  const waiting: ((error: string | null) => void)[] = []
  port.on('message', (error: string | null) => waiting.shift()?.(error))
  return {
    run: (task) =>
      new Promise((resolve, reject) => {
        waiting.push((error) => (error === null ? resolve() : reject(new Error(error))))
        port.postMessage(task)
      })
  }
}

const assistants = (workerData as MessagePort[]).map(assistantOn)
let solvePreview: Solve | undefined

/** What a plain run does not need is loaded only when it is asked for, since the other cores wait meanwhile. */
async function answer(request: SolverRequest): Promise<Answer> {
  if (request.type === 'estimate') return estimate(request.scenario, request.threads)
  if (request.type === 'preview') {
    const { previewOf } = await import('../../../src-solver/planning/preview')
    solvePreview ??= (await import('./search')).sharingSolver({ assistants }, KEPT_PREVIEW_BYTES)
    return previewOf(request.scenario, request.request, solvePreview)
  }
  let reportedAt = -Infinity
  const onProgress: SolveOptions['onProgress'] = (progress) => {
    if (performance.now() - reportedAt < PROGRESS_INTERVAL_MS) return
    reportedAt = performance.now()
    post({ type: 'progress', progress })
  }
  if (request.type === 'channel')
    return (await import('./channel')).channel(request.scenario, request.wish, {
      assistants,
      onProgress
    })
  const options: SolveOptions = {
    assistants,
    reuse: request.reuse,
    onField: request.wantsFields ? (field) => post({ type: 'field', field }) : undefined,
    onProgress
  }
  if (request.type === 'search')
    return (await import('./search')).search(request.scenario, request.search, options)
  return solve(request.scenario, {
    ...options,
    onPreview: request.wantsPreviews ? (slices) => post({ type: 'preview', slices }) : undefined
  })
}

let previous = Promise.resolve()
parentPort?.on('message', (request: SolverRequest) => {
  previous = previous
    .then(async () => post({ type: 'answer', value: await answer(request) }))
    .catch((error: unknown) => post({ type: 'failure', failure: toFailure(error) }))
})
