import type { Sums } from '../march/march'
import { mediaWarnings } from '../media/warnings'
import type { Scenario } from '../scenario/schema'
import { LossTally } from './dust-cost'
import { FieldSource } from './field-source'
import { Levels, toDb } from './levels'
import type { Solved } from './links'
import { linkOf } from './links'
import type { SolveOptions } from './options'
import { casesOf } from './problem-of'
import type { Link, RunResult, SliceResult, SolveReport } from './result'
import { SliceMaker } from './slices'
import { SOLVER_VERSION } from './version'
import { fieldWarnings, linkWarnings } from './warnings'

/** Runs a scenario. It keeps the calling thread busy while it marches. */
export async function solve(scenario: Scenario, options: SolveOptions = {}): Promise<RunResult> {
  const { cases, pointIndices } = casesOf(scenario)
  const source = new FieldSource(scenario, cases, options)
  const makers = scenario.slices.map((_, index) => new SliceMaker(scenario, index))
  const tallies = new Map(cases.map(({ frequencyGHz }) => [frequencyGHz, new LossTally()]))
  const [links, slices, solves]: [Link[], SliceResult[], SolveReport[]] = [[], [], []]
  const warnings = mediaWarnings(scenario)

  for (const item of cases) {
    const levels = new Levels(item)
    const preview = (sumsSoFar: () => Sums): void => {
      if (makers.length === 0 || !options.onPreview) return
      const sums = sumsSoFar()
      options.onPreview(
        makers.map((maker) =>
          maker.resultOf({ ...item, levels, cleanField: sums, dustyField: sums })
        )
      )
    }
    const cleanField = await source.fieldOf(item, item.clean, preview)
    const dustyField = item.dusty && (await source.fieldOf(item, item.dusty, preview, cleanField))
    const solved: Solved = { ...item, levels, cleanField, dustyField }
    const tally = tallies.get(item.frequencyGHz)

    warnings.push(...fieldWarnings(solved, cleanField))
    scenario.receivers.forEach((receiver, index) => {
      const link = linkOf(solved, receiver, pointIndices[index])
      links.push(link)
      tally?.addLink(link)
      warnings.push(...linkWarnings(solved, link, pointIndices[index], receiver.gainDbi))
    })
    slices.push(...makers.map((maker) => maker.resultOf(solved, tally)))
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
