/** What to try next when a plan fails, from the cause that no other change would get round. */
import { max, sum } from 'd3-array'
import { channelOf, overlapOf } from '../radio/channels'
import type { Need } from '../radio/needs'
import type { LinkDirection } from '../radio/rates'
import type { RunResult } from '../run/result'
import { sendersAt } from '../scenario/frequencies'
import type { Scenario } from '../scenario/schema'
import { figure, shown } from '../scenario/wording'
import { stepsFor, wantedMbpsOf } from './criteria'
import type { LimitOutcome } from './limits'
import { allPass, missedSpotsOf } from './outcome'
import { type Place, placesOfNeed } from './places'
import type { Verdict } from './verdict'

export interface Advice {
  readonly cause: 'unknown' | 'ceiling' | 'echoes' | 'interference' | 'uplink' | 'signal' | 'load'
  readonly text: string
}

const channelsOf = (scenario: Scenario, { frequencyGHz }: Need): ReturnType<typeof channelOf>[] =>
  sendersAt(scenario, frequencyGHz).map((each) => channelOf(scenario, each, frequencyGHz))

/** The most that the widest of a need's channels carries in a direction, at any SINR. */
const ceilingMbpsOf = (scenario: Scenario, need: Need, direction: LinkDirection): number =>
  max(
    channelsOf(scenario, need),
    (channel) => stepsFor(channel, need.device)[direction].at(-1)?.mbps
  ) ?? 0

/** It needs no run: no access point can mend a throughput that the channel cannot carry. */
export function ceilingAdviceOn(scenario: Scenario, needs: readonly Need[]): Advice | undefined {
  for (const need of needs) {
    const wanted = wantedMbpsOf(need)
    for (const direction of ['downlink', 'uplink'] as const) {
      const mostMbps = ceilingMbpsOf(scenario, need, direction)
      if ((wanted[direction] ?? 0) <= mostMbps) continue
      const where = need.zone === undefined ? '' : ` in ${shown(need.zone)}`
      const text =
        `The ${direction} carries at most ${figure(Math.floor(mostMbps), 9)} Mbit/s${where}, however strong the signal, so no access point gives ` +
        `${wanted[direction]} Mbit/s. It takes a wider channel, more layers or a larger share of the time.`
      return { cause: 'ceiling', text }
    }
  }
  return undefined
}

/** Whether a limit would be met, or missed at under half as many spots, if no two access points overlapped. */
function isDueToInterference(
  scenario: Scenario,
  result: RunResult,
  { need, key, limit }: LimitOutcome
): boolean {
  const channels = channelsOf(scenario, need)
  if (!channels.some((own, i) => channels.some((other, j) => i !== j && overlapOf(own, other) > 0)))
    return false
  const places = placesOfNeed(scenario, result, { ...need, demand: undefined }, true, {
    [key]: limit
  })
  const apart = places.map((place) => ({
    ...place,
    servers: place.servers.map((server, group) => ({
      ...server,
      channel: { budget: server.channel.budget, group }
    }))
  }))
  const missesOf = (all: readonly Place[]): number => sum(all, (each) => missedSpotsOf(each).length)
  return allPass(apart) || missesOf(apart) < missesOf(places) / 2
}

export function adviceOn(
  scenario: Scenario,
  result: RunResult,
  verdict: Verdict,
  limits: readonly LimitOutcome[]
): Advice | undefined {
  if (verdict.passes) return undefined
  const ceiling = ceilingAdviceOn(scenario, [...new Set(limits.map(({ need }) => need))])
  if (ceiling) return ceiling
  if (verdict.isUndecided)
    return {
      cause: 'unknown',
      text: 'Send more rays with a finer quality, or check with the wave method.'
    }
  if (
    [verdict.withDust, verdict.withoutDust].every(({ places }) =>
      places.every(({ passes }) => passes)
    )
  )
    return {
      cause: 'load',
      text: 'The signal is enough, but the time is not. Add access points on channels of their own, or widen the channels.'
    }
  const failed = limits.filter(({ passes }) => !passes)
  const allAre = (holds: (limit: LimitOutcome) => boolean): boolean =>
    failed.length > 0 && failed.every(holds)
  if (allAre(({ key }) => key === 'maxDelaySpreadNs'))
    return {
      cause: 'echoes',
      text: 'More power does not shorten the echoes. Bring an access point into sight, or narrow its beam.'
    }
  if (allAre(({ key }) => key.startsWith('minUplink')))
    return {
      cause: 'uplink',
      text: "The devices are heard too weakly, which an access point's power does not change. Bring access points nearer, or give them more gain."
    }
  if (
    failed.some(
      (limit) =>
        ['minSinrDb', 'minThroughputMbps'].includes(limit.key) &&
        isDueToInterference(scenario, result, limit)
    )
  )
    return {
      cause: 'interference',
      text: 'Access points whose channels overlap interfere with each other.'
    }
  return { cause: 'signal', text: 'Move or add access points, or raise their power.' }
}
