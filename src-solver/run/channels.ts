/** Finds the channels of a scenario's cases by rays, whichever method gives its levels. */
import { OPPOSITE_POLARIZATIONS } from '../antennas/polarization'
import { aimedAntennaOf } from '../antennas/receiver'
import { scale } from '../maths/complex'
import { SPEED_OF_LIGHT_M_S } from '../maths/constants'
import { fromDb } from '../maths/decibels'
import { randomOf } from '../maths/random'
import type { ChannelTerms } from '../multipath/figures'
import { checkChannelRequest } from '../multipath/limits'
import type { ChannelLink, ChannelResult } from '../multipath/link'
import type { EchoMaps } from '../problem/echoes'
import { LinkTally } from '../multipath/link-tally'
import type { Interaction } from '../multipath/path'
import type { Ports } from '../multipath/taps'
import { scaledBy, tapsOf } from '../multipath/taps'
import { mediaWarnings } from '../media/warnings'
import type { Echoes, Turn } from '../problem/echoes'
import type { Problem } from '../problem/problem'
import { channelOf } from '../radio/channels'
import { cyclicPrefixNsOf, noiseDbmOf, occupiedMHzOf } from '../radio/link-budget'
import { checkLimit, misfitsOf, traceEchoes } from '../rays/method'
import { refusal } from '../scenario/error'
import { ONE_ANTENNA } from '../scenario/choices'
import { pointCountOf, pointsOf } from '../scenario/receivers'
import type { Scenario } from '../scenario/schema'
import { refuseNarrowDuct } from './narrow-duct'
import type { SolveOptions } from './options'
import type { PreparedCase } from './problem-of'
import { casesOf } from './problem-of'
import { radioWarnings } from '../radio/warnings'

export interface ChannelOptions extends Pick<SolveOptions, 'assistants' | 'onProgress'> {
  /** Whether each link is to have its `paths`. */
  readonly paths?: boolean
}

export interface CaseChannels {
  readonly links: ChannelLink[]
  /** For each of the scenario's slices that is a floor map, by its name. */
  readonly maps: Map<string, { multipath: EchoMaps; multipathNoDust?: EchoMaps }>
}

const SURFACES = ['left wall', 'right wall', 'near wall', 'far wall', 'floor', 'ceiling']

function termsOf(scenario: Scenario, { transmitter, frequencyGHz }: PreparedCase): ChannelTerms {
  const { budget } = channelOf(scenario, transmitter, frequencyGHz)
  return {
    powerDbm: transmitter.powerDbm,
    bandwidthMHz: occupiedMHzOf(budget),
    noiseDbm: noiseDbmOf(budget),
    cyclicPrefixNs: cyclicPrefixNsOf(budget)
  }
}

/** Both ends in the opposite polarisation, so that the rays are spent on the noise of the stronger link. */
const opposed = ({ source, receivers, ...rest }: Problem): Problem => ({
  ...rest,
  source: { ...source, polarization: OPPOSITE_POLARIZATIONS[source.polarization] },
  receivers: receivers.map((each) => ({
    ...each,
    polarization: OPPOSITE_POLARIZATIONS[each.polarization ?? source.polarization]
  })),
  maps: []
})

/** The opposite of an opposite is the polarisation itself, but for a sign that the tracer's rule gives to linear ones. */
const portsOfOpposed =
  (isCircular: boolean): Ports =>
  ([own, other]) => [scale(other, isCircular ? 1 : -1), own]

function talliesOf(
  scenario: Scenario,
  item: PreparedCase,
  traces: readonly Echoes[],
  wantsPaths: boolean
): LinkTally[] {
  const { multipath = {}, obstacles } = scenario
  const { transmitterArray = ONE_ANTENNA, receiverArray = ONE_ANTENNA, seed = 0 } = multipath
  const { transmitter, frequencyGHz } = item
  const interactionOf = ({ pointM, passes, obstacle, surface }: Turn): Interaction => ({
    pointM,
    kind: passes ? 'transmission' : 'reflection',
    object:
      obstacle !== undefined
        ? obstacles[obstacle].name
        : surface !== undefined
          ? SURFACES[surface]
          : 'building'
  })
  return scenario.receivers.map((receiver, index) => {
    const pointsM = pointsOf(receiver)
    const { azimuthDeg, downtiltDeg } = aimedAntennaOf(receiver)
    const arrays = {
      transmitter: {
        ...transmitterArray,
        azimuthDeg: transmitter.azimuthDeg,
        downtiltDeg: transmitter.downtiltDeg
      },
      receiver: { ...receiverArray, azimuthDeg, downtiltDeg }
    }
    const head = {
      frequencyGHz,
      transmitter: transmitter.name,
      receiver: receiver.name,
      pointsM,
      terms: termsOf(scenario, item),
      arrays
    }
    const tally = new LinkTally(head, multipath, wantsPaths ? interactionOf : undefined)
    const amplitude = Math.sqrt(fromDb(receiver.gainDbi - transmitter.cableLossDb))
    const isCircular = (receiver.polarization ?? transmitter.polarization).endsWith('Circular')
    const ports = [
      scaledBy(amplitude, (fields) => [...fields]),
      scaledBy(amplitude, portsOfOpposed(isCircular))
    ]
    item.indices[index].forEach((point, i) => {
      const random = randomOf(seed, frequencyGHz, ...transmitter.positionM, ...pointsM[i])
      const heard =
        point < 0
          ? []
          : traces.map((trace, sent) => ({ echoes: trace.at(point), portsOf: ports[sent] }))
      tally.add(tapsOf(heard, random), random)
    })
    return tally
  })
}

export async function channelsOfCase(
  scenario: Scenario,
  item: PreparedCase,
  { assistants = [], paths = false }: ChannelOptions,
  onProgress: (share: number) => void
): Promise<CaseChannels> {
  const floors = scenario.slices.filter(({ plane }) => plane === 'horizontal')
  const echoes = { lateM: 1e-9 * termsOf(scenario, item).cyclicPrefixNs * SPEED_OF_LIGHT_M_S }
  const isDual =
    scenario.multipath?.transmitterArray?.polarizations === 2 && item.clean.points.length > 0
  const airs = item.dusty ? [item.dusty, item.clean] : [item.clean]
  const found: { tallies: LinkTally[]; maps: readonly EchoMaps[] }[] = []
  for (const air of airs) {
    const problem = { ...air, echoes, maps: air.maps.filter(({ shown }) => shown.normal === 2) }
    const problems = isDual ? [problem, opposed(problem)] : [problem]
    const traces: Echoes[] = []
    for (const each of problems)
      traces.push(
        await traceEchoes(each, assistants, (share) =>
          onProgress((found.length + (traces.length + share) / problems.length) / airs.length)
        )
      )
    found.push({
      tallies: talliesOf(scenario, item, traces, paths && found.length === 0),
      maps: traces[0].maps
    })
    for (const trace of traces) trace.close()
  }
  const [dusty, clear] = [found[0], found.at(1)]
  return {
    links: dusty.tallies.map((tally, i) => ({
      ...tally.link(),
      ...(clear && { noDust: clear.tallies[i].columns() })
    })),
    maps: new Map(
      floors.map(({ name }, i) => [
        name,
        { multipath: dusty.maps[i], ...(clear && { multipathNoDust: clear.maps[i] }) }
      ])
    )
  }
}

/** The channels at the receivers alone. Throws a `ScenarioError` for a request beyond the limits. */
export async function solveChannel(
  given: Scenario,
  options: ChannelOptions = {}
): Promise<ChannelResult> {
  const scenario = { ...given, slices: [] }
  if (pointCountOf(scenario) === 0)
    throw refusal('The scenario has no receiver at which to find the channel. Add one.')
  checkChannelRequest(scenario, options.paths)
  checkLimit(scenario)
  refuseNarrowDuct(scenario)
  const cases = casesOf(scenario)
  const result: ChannelResult = {
    links: [],
    warnings: [...radioWarnings(scenario), ...mediaWarnings(scenario)]
  }
  for (const [index, item] of cases.entries()) {
    const label = `${item.transmitter.name}, ${item.frequencyGHz} GHz`
    const { links } = await channelsOfCase(scenario, item, options, (share) =>
      options.onProgress?.({ fraction: (index + share) / cases.length, label })
    )
    result.links.push(...links)
    result.warnings.push(...channelWarnings(scenario, item))
  }
  options.onProgress?.({ fraction: 1, label: 'Done' })
  return result
}

/** The channel is always by rays, so the advice to choose the wave method does not apply to it. */
export const channelWarnings = (
  scenario: Scenario,
  item: PreparedCase
): ChannelResult['warnings'] =>
  misfitsOf(scenario, item).map(({ code, message }) => ({
    code: `channel-${code}`,
    message: `The channel is found by rays. ${message.replace(/ (Choose|The wave method has) [^.]*\.$/, '')}`
  }))
