import { obstacleBoxesOf } from '../geometry/extents'
import { mediaWarnings } from '../media/warnings'
import type { Sums } from '../problem/solution'
import type { Scenario } from '../scenario/schema'
import { LossTally } from './dust-cost'
import { FieldSource } from './field-source'
import { Levels, toDb } from './levels'
import type { Solved } from './links'
import { linkOf } from './links'
import { METHOD } from './methods'
import type { SolveOptions } from './options'
import { casesOf } from './problem-of'
import type { Link, RunResult, SliceResult, SolveReport } from './result'
import { checkedResultSize } from './result-size'
import { sliceResultOf } from './slices'
import { SOLVER_VERSION } from './version'
import { linkWarnings } from './warnings'

/** Runs a scenario. It keeps the calling thread busy while it works. */
export async function solve(scenario: Scenario, options: SolveOptions = {}): Promise<RunResult> {
  checkedResultSize(scenario)
  const cases = casesOf(scenario)
  const source = new FieldSource(scenario, cases, options)
  const boxes = obstacleBoxesOf(scenario)
  const slicesOf = (solved: Solved, tally?: LossTally): SliceResult[] =>
    scenario.slices.map((_, index) => sliceResultOf(scenario, index, boxes, solved, tally))
  const tallies = new Map(cases.map(({ frequencyGHz }) => [frequencyGHz, new LossTally()]))
  const [links, slices, solves]: [Link[], SliceResult[], SolveReport[]] = [[], [], []]
  const warnings = mediaWarnings(scenario)

  for (const item of cases) {
    const levels = new Levels(item)
    const preview = (sumsSoFar: () => Sums): void => {
      if (scenario.slices.length === 0 || !options.onPreview) return
      const sums = sumsSoFar()
      options.onPreview(slicesOf({ ...item, levels, cleanField: sums, dustyField: null }))
    }
    const cleanField = await source.fieldOf(item, item.clean, preview)
    const dustyField = item.dusty && (await source.fieldOf(item, item.dusty, preview, cleanField))
    const solved: Solved = { ...item, levels, cleanField, dustyField }
    const tally = tallies.get(item.frequencyGHz)

    warnings.push(...METHOD.warnings(item, cleanField))
    scenario.receivers.forEach((receiver, index) => {
      const sampled = item.sampling.receivers[index]
      const link = linkOf(solved, receiver, sampled, boxes)
      links.push(link)
      tally?.addLink(link)
      warnings.push(...linkWarnings(solved, link, sampled.indices, receiver))
    })
    slices.push(...slicesOf(solved, tally))
    solves.push({
      frequencyGHz: item.frequencyGHz,
      transmitter: item.transmitter.name,
      marches: cleanField.marches,
      powerLeftDb: cleanField.powerLeft > 0 ? toDb(cleanField.powerLeft) : null
    })
  }

  options.onProgress?.({ fraction: 1, label: 'Done' })
  const dustCosts = [...tallies].map(([frequencyGHz, tally]) =>
    tally.costOf(scenario, frequencyGHz)
  )
  return {
    solverVersion: SOLVER_VERSION,
    settings: scenario.solver,
    links,
    slices,
    dustCosts,
    solves,
    warnings
  }
}
