import { Worker } from 'node:worker_threads'
import { solve } from '../../src-solver/run/solve'
import { parseScenario } from '../../src-solver/checks/parse'

export const MINERAL = { permittivity: { real: 8, loss: 2 }, densityKgM3: 2440 }

export const surfaces = (all, others = {}) => ({
  xMin: all,
  xMax: all,
  yMin: all,
  yMax: all,
  floor: all,
  ceiling: all,
  ...others
})

/** A scenario with one 20 dBm transmitter, isotropic and at 2.4 GHz in open space unless told otherwise. */
export function scene({
  sizeM,
  walls = surfaces('open'),
  frequencyGHz = 2.4,
  at,
  transmitter = {},
  pointsM = [],
  ...rest
}) {
  return {
    version: 1,
    frequenciesGHz: [frequencyGHz],
    hall: { sizeM, surfaces: walls },
    transmitters: [
      { name: 'AP', positionM: at, powerDbm: 20, antenna: { type: 'isotropic' }, ...transmitter }
    ],
    receivers: pointsM.length > 0 ? [{ name: 'points', pointsM }] : [],
    ...rest
  }
}

export const run = (input, options = {}) => solve(parseScenario(input), options)

export const levelsOf = async (input) => (await run(input)).links[0].powerDbm

export const box = (minM, maxM, material = 'metal') => ({
  name: `box at ${minM}`,
  minM,
  maxM,
  material
})

export const line = (from, to, count) =>
  Array.from({ length: count }, (_, i) =>
    from.map((start, axis) => start + ((to[axis] - start) * i) / (count - 1))
  )

export const distance = (a, b) => Math.hypot(...a.map((value, axis) => value - b[axis]))

/** Numbers in [0, 1) by the Park–Miller generator. */
export function seeded(seed: number) {
  let state = (seed * 48271 + 12345) % 2147483647
  return () => (state = (state * 48271) % 2147483647) / 2147483647
}

export function scatter(seed: number, count: number, minM, maxM) {
  const random = seeded(seed)
  return Array.from({ length: count }, () =>
    minM.map((low, axis) => low + random() * (maxM[axis] - low))
  )
}

export const meanDb = (levels) =>
  10 *
  Math.log10(
    levels.reduce((sum, level) => sum + 10 ** ((level ?? -Infinity) / 10), 0) / levels.length
  )

export const quantile = (values, share: number) =>
  [...values].sort((a, b) => a - b)[Math.ceil(share * values.length) - 1]

/** Absolute differences in dB. A missing level counts as a huge one. */
export const errorsDb = (got, wanted) =>
  got.map((level, i) => Math.abs((level ?? -999) - (wanted[i] ?? 999)))

const ASSISTANT = `
  const { workerData: url, parentPort } = require('node:worker_threads')
  const loaded = require('tsx/esm/api').tsImport(url, url)
  parentPort.on('message', async (task) => {
    ;(await loaded).assist(task)
    parentPort.postMessage(null)
  })`

/** Real threads for `solve`, which last as long as `work`. */
export async function withAssistants(count: number, work) {
  const url = new URL('../../src-solver/run/assist.ts', import.meta.url).href
  const workers = Array.from(
    { length: count },
    () => new Worker(ASSISTANT, { eval: true, workerData: url })
  )
  const assistants = workers.map((worker) => ({
    run: (task) =>
      new Promise<void>((resolve, reject) => {
        worker
          .removeAllListeners('error')
          .once('error', reject)
          .once('message', resolve)
          .postMessage(task)
      })
  }))
  try {
    return await work(assistants)
  } finally {
    await Promise.all(workers.map((worker) => worker.terminate()))
  }
}
