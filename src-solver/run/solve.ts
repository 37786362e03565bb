import { mediaWarnings } from '../media/warnings'
import { checkChannelRequest } from '../multipath/limits'
import type { ChannelLink } from '../multipath/link'
import type { Readings } from '../problem/solution'
import type { Scenario } from '../scenario/schema'
import { channelsOfCase, channelWarnings } from './channels'
import { LossTally } from './dust-cost'
import { FieldSource } from './field-source'
import { Levels } from './levels'
import { toDb } from '../maths/decibels'
import type { Solved } from './links'
import { linkOf } from './links'
import type { SolveOptions } from './options'
import type { PreparedCase } from './problem-of'
import { casesOf } from './problem-of'
import type { Link, Progress, RunResult, SliceResult, SolveReport } from './result'
import { checkedResultSize } from './result-size'
import { sliceResultOf } from './slices'
import { SOLVER_VERSION } from './version'
import { linkWarnings } from './warnings'
import { radioWarnings } from '../radio/warnings'
import { lateEchoWarnings } from '../multipath/warnings'
import { nameOfCase } from '../problem/method'
import { refuseEarly } from './estimate'

/** Of the progress of a run that finds channels too. */
const LEVELS_SHARE = 0.5

/** Runs a scenario. It keeps the calling thread busy while it works. */
export async function solve(scenario: Scenario, options: SolveOptions = {}): Promise<RunResult> {
  checkedResultSize(scenario)
  const wantsChannels = scenario.multipath !== undefined && options.sketchBounces === undefined
  if (wantsChannels) checkChannelRequest(scenario)
  if (options.sketchBounces === undefined) refuseEarly(scenario)
  const cases = casesOf(scenario, options.sketchBounces)
  const share = wantsChannels ? LEVELS_SHARE : 1
  const onProgress = (progress: Progress): void =>
    options.onProgress?.({ ...progress, fraction: share * progress.fraction })
  const source = new FieldSource(scenario, cases, { ...options, onProgress })
  const levels = await resultOf(scenario, cases, source, options).finally(() => source.close())
  const result = wantsChannels ? await withChannels(levels, scenario, cases, options) : levels
  options.onProgress?.({ fraction: 1, label: 'Done' })
  return result
}

async function withChannels(
  result: RunResult,
  scenario: Scenario,
  cases: readonly PreparedCase[],
  { assistants, onProgress }: SolveOptions
): Promise<RunResult> {
  const [channels, slices]: [ChannelLink[], SliceResult[]] = [[], []]
  const warnings = [...result.warnings]
  const { length } = scenario.slices
  for (const [index, item] of cases.entries()) {
    const label = `${item.transmitter.name}, ${item.frequencyGHz} GHz, its echoes`
    const { links, maps } = await channelsOfCase(scenario, item, { assistants }, (share) =>
      onProgress?.({
        fraction: LEVELS_SHARE + ((1 - LEVELS_SHARE) * (index + share)) / cases.length,
        label
      })
    )
    channels.push(...links)
    const echoes = [...links, ...[...maps.values()].map(({ multipath }) => multipath)]
    warnings.push(
      ...lateEchoWarnings(
        nameOfCase(item),
        echoes.map(({ latePercent }) => latePercent)
      )
    )
    for (const slice of result.slices.slice(index * length, (index + 1) * length))
      slices.push({ ...slice, ...maps.get(slice.slice) })
    if (result.method !== 'rays') warnings.push(...channelWarnings(scenario, item))
  }
  return { ...result, slices, channels, warnings }
}

async function resultOf(
  scenario: Scenario,
  cases: readonly PreparedCase[],
  source: FieldSource,
  options: SolveOptions
): Promise<RunResult> {
  const slicesOf = (solved: Solved, tally?: LossTally): SliceResult[] =>
    scenario.slices.map((_, index) => sliceResultOf(scenario, index, solved, tally))
  const tallies = new Map(cases.map(({ frequencyGHz }) => [frequencyGHz, new LossTally()]))
  const [links, slices, solves]: [Link[], SliceResult[], SolveReport[]] = [[], [], []]
  const warnings = [...radioWarnings(scenario), ...mediaWarnings(scenario)]

  for (const item of cases) {
    const levels = new Levels(item, source.method)
    const preview = (soFar: () => Readings): void => {
      if (scenario.slices.length === 0 || !options.onPreview) return
      options.onPreview(slicesOf({ ...item, levels, cleanField: soFar(), dustyField: null }))
    }
    const cleanField = await source.fieldOf(item, item.clean, preview)
    const dustyField = item.dusty && (await source.fieldOf(item, item.dusty, preview, cleanField))
    const solved: Solved = { ...item, levels, cleanField, dustyField }
    const tally = tallies.get(item.frequencyGHz)

    warnings.push(...source.method.warnings(scenario, item, cleanField))
    scenario.receivers.forEach((receiver, index) => {
      const link = linkOf(solved, receiver, index)
      links.push(link)
      tally?.addLink(link)
      warnings.push(...linkWarnings(solved, link, item.indices[index], receiver))
    })
    slices.push(...slicesOf(solved, tally))
    solves.push({
      frequencyGHz: item.frequencyGHz,
      transmitter: item.transmitter.name,
      marches: cleanField.marches,
      ...(cleanField.rays && { rays: (dustyField ?? cleanField).rays }),
      powerLeftDb: cleanField.powerLeft > 0 ? toDb(cleanField.powerLeft) : null
    })
  }

  const dustCosts = [...tallies].map(([frequencyGHz, tally]) =>
    tally.costOf(scenario, frequencyGHz)
  )
  return {
    solverVersion: SOLVER_VERSION,
    method: source.methodName,
    settings: scenario.solver,
    links,
    slices,
    dustCosts,
    solves,
    warnings
  }
}
