import { median } from 'd3-array'
import { parseScenario } from '../../src-solver/checks/parse'
import { CHANNEL_FIGURE_KEYS } from '../../src-solver/multipath/figures'
import { factorySpreadsOf } from '../../src-solver/multipath/indoor-factory'
import { channelSecondsOf, checkChannelRequest } from '../../src-solver/multipath/limits'
import type { ChannelLink, ChannelResult } from '../../src-solver/multipath/link'
import { selected } from '../../src-solver/multipath/selection'
import { quantilesOf } from '../../src-solver/maths/quantiles'
import type { Scenario } from '../../src-solver/scenario/schema'
import { counted } from '../../src-solver/scenario/wording'
import { refused } from '../contract/failure'
import { channelFigureText, channelFigureTitle } from '../graphics/channel-charts'
import { readScenarioFile } from './files'
import { OutputFile } from './output-file'
import { withSolverFlags, type SolverFlags } from './run'
import { withSolvers } from './launcher'
import {
  endProgress,
  messagesOf,
  paragraphs,
  print,
  printJson,
  progressLine,
  table,
  warningLines,
  type Lines
} from './terminal'

export interface ChannelFlags extends Pick<SolverFlags, 'quality'> {
  readonly json?: boolean
  readonly out?: string
  readonly taps?: number
  readonly dynamicRange?: number
  readonly speed?: number
  readonly seed?: number
  readonly dust: boolean
  readonly transmitter?: string
  readonly receiver?: string
  readonly frequency?: number
  readonly threads?: number
  readonly encoding?: string
}

function askedFor(given: Scenario, flags: ChannelFlags): Scenario {
  const { multipath } = given
  const {
    dynamicRange = multipath?.dynamicRangeDb,
    speed = multipath?.speedMps,
    seed = multipath?.seed
  } = flags
  const set = parseScenario({
    ...given,
    multipath: { ...multipath, dynamicRangeDb: dynamicRange, speedMps: speed, seed }
  })
  return selected(
    { ...withSolverFlags(set, flags), slices: [] },
    { ...flags, frequencyGHz: flags.frequency, withDust: flags.dust }
  )
}

function linkText(link: ChannelLink): Lines {
  const { transmitter, receiver, frequencyGHz, pointsM, noDust } = link
  const rows = CHANNEL_FIGURE_KEYS.filter((key) => median(link[key]) !== undefined).map((key) => {
    const values = quantilesOf(
      Float64Array.from(link[key], (value) => value ?? NaN),
      [0.1, 0.5, 0.9]
    )
    return [
      channelFigureTitle(key),
      ...[...values, ...(noDust ? [median(noDust[key])] : [])].map((value) =>
        channelFigureText(key, value)
      )
    ]
  })
  const unreached = link.totalPowerDbm.filter((power) => power === null).length
  const title = `${transmitter} to ${receiver}, ${frequencyGHz} GHz, ${counted(pointsM.length, 'point')}`
  return [
    table([title, '10%', 'Median', '90%', ...(noDust ? ['Median, no dust'] : [])], rows),
    unreached > 0 ? `Nothing reaches ${counted(unreached, 'point')}.` : []
  ]
}

function channelText(scenario: Scenario, { links, warnings }: ChannelResult): Lines {
  const [inSight, outOfSight] = factorySpreadsOf(
    scenario.hall,
    scenario.frequenciesGHz[0]
  ).delaySpreadNs
  return paragraphs(
    scenario.name,
    ...links.map(linkText),
    `In a factory of this size, 3GPP has a median delay spread of ${inSight.median.toFixed(0)} ns in line of sight, and ${outOfSight.median.toFixed(0)} ns without.`,
    warningLines(warnings)
  )
}

export function channel(path: string, flags: ChannelFlags): Promise<void> {
  const out = OutputFile.of(flags.out, ['csv', 'npz', 'json'], { reads: path })
  if (flags.taps !== undefined && out?.format !== 'json')
    throw refused('--taps is the length of a delay line, which needs --out with a .json file.')
  return withSolvers(flags.threads, async (solvers) => {
    const scenario = askedFor(await readScenarioFile(path, flags.encoding), flags)
    checkChannelRequest(scenario, !!out)
    const onProgress = progressLine(channelSecondsOf(scenario))
    const file = out && { format: out.format, taps: flags.taps }
    const { bytes, ...result } = await solvers
      .channel(scenario, { file }, { onProgress })
      .finally(endProgress)
    if (flags.json)
      printJson({ version: 1, links: result.links, warnings: messagesOf(result.warnings) })
    else print(channelText(scenario, result))
    if (bytes) await out?.write(bytes)
  })
}
