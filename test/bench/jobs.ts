import { availableParallelism } from 'node:os'
import { parseScenario } from '../../src-solver'
import { compareConvergence, refine } from '../../src-solver/run/convergence'
import { concreteHall, dustyBeam, factory, gallery, packingHall, sector } from './halls'
import { inOwnProcess } from './own-process'
import { median, rounded, type Report, type Section } from './section'

const MB = 1e6
const cores = availableParallelism()

const peakLimitBytes = ({ solves }) =>
  200 * MB +
  64 * Math.max(...solves.flatMap(({ marches }) => marches.map(({ cells }) => cells[0] * cells[1])))

async function run(): Promise<Report> {
  const table = [
    ['Job', 'Threads', 'Runs', 'Seconds', 'Estimate', 'Peak MB', 'Estimate', 'Allowed MB']
  ]
  const [misjudged, filled] = [[], []]
  const measure = async (name: string, input, threads: number, runs: number) => {
    const outcomes = []
    for (let i = 0; i < runs; i++)
      outcomes.push(await inOwnProcess({ scenario: parseScenario(input), threads }))
    const middle = (figureOf) => median(outcomes.map(figureOf))
    const [seconds, peakBytes] = [middle((job) => job.seconds), middle((job) => job.peakBytes)]
    const [guessedSeconds, guessedBytes] = [
      middle((job) => job.estimate.seconds),
      middle((job) => job.estimate.memoryBytes)
    ]
    const { result } = outcomes[0]
    misjudged.push(
      ...[seconds / guessedSeconds, peakBytes / guessedBytes].map((ratio) =>
        Math.max(ratio, 1 / ratio)
      )
    )
    filled.push(peakBytes / peakLimitBytes(result))
    const figures = [
      threads,
      runs,
      seconds,
      guessedSeconds,
      peakBytes / MB,
      guessedBytes / MB,
      peakLimitBytes(result) / MB
    ]
    table.push([name, ...figures.map((figure) => String(rounded(figure)))])
    return { seconds, peakBytes, result }
  }

  await measure("The paper's study", dustyBeam(), cores, 5)
  await measure('Concrete hall, floor map', concreteHall(), cores, 3)
  const short = await measure('Gallery, 400 m', gallery(400), 1, 3)
  const long = await measure('Gallery, 4000 m', gallery(4000), 1, 3)
  await measure('Three access points', packingHall(), cores, 3)
  const draft = await measure('Factory, draft', factory('draft'), cores, 3)
  const finer = refine(parseScenario(factory('draft')), 'wave')
  const standard = await measure('Factory, standard', finer, cores, 1)
  const sectorJob = await measure('28 GHz sector, draft', sector('draft'), cores, 1)

  const { medianDb, p90Db } = compareConvergence(draft.result, standard.result)
  const figures = {
    tenfoldLengthTime: rounded(long.seconds / short.seconds),
    tenfoldLengthMemory: rounded(long.peakBytes / short.peakBytes),
    peakVsAllowedMemory: rounded(Math.max(...filled)),
    worstEstimateFactor: rounded(Math.max(...misjudged)),
    factoryDraftSeconds: rounded(draft.seconds),
    factoryDraftVsStandardDb: { median: rounded(medianDb), p90: rounded(p90Db) },
    sectorDraftSeconds: rounded(sectorJob.seconds)
  }
  return { figures, table }
}

export const jobs: Section = {
  name: 'jobs',
  title: 'Whole jobs, each run in a new process, medians',
  run
}
