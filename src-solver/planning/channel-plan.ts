/** Shares out channels that exist among the access points of one frequency [plan-channels]. */
import { leastIndex, range } from 'd3-array'
import { minus, norm } from '../maths/vectors'
import { channelOf, separateCarriersOf, withCarrier } from '../radio/channels'
import { needsOf } from '../radio/needs'
import type { RunResult } from '../run/result'
import { sendersAt } from '../scenario/frequencies'
import type { Point, Scenario, Transmitter } from '../scenario/schema'
import { placesOfNeed } from './places'
import { listenerOf } from './reception'
import type { Server } from './servers'
import { floorOf } from './servers'
import { thinning } from './thinning'

/** So many spots of each place tell how two access points harm each other. */
const SPOTS = 2000
/** No rate needs a higher SINR, so interference under this share of the signal does no harm. */
const HARMLESS = 10 ** -3.5
const STARTS = 12

/** Gives each mount in turn the group whose nearest user is farthest away. Groups count from 1. */
export function groupsFor(mounts: readonly Point[], count: number): number[] {
  const groups: number[] = []
  for (const mount of mounts) {
    const clearances = new Array<number>(count).fill(Infinity)
    groups.forEach((group, other) => {
      clearances[group - 1] = Math.min(clearances[group - 1], norm(minus(mount, mounts[other])))
    })
    groups.push(1 + clearances.indexOf(Math.max(...clearances)))
  }
  return groups
}

/** How many separate channels the band has for these transmitters. The widest of them sets their width. */
export function channelRoomOf(
  scenario: Scenario,
  senders: readonly Transmitter[],
  frequencyGHz: number
): number {
  return Math.max(1, offerOf(scenario, senders, frequencyGHz)?.length ?? Infinity)
}

function offerOf(
  scenario: Scenario,
  senders: readonly Transmitter[],
  frequencyGHz: number
): ReturnType<typeof separateCarriersOf> {
  const widest = senders
    .map((each) => channelOf(scenario, each, frequencyGHz))
    .reduce((a, b) => (b.budget.bandwidthMHz > a.budget.bandwidthMHz ? b : a))
  return separateCarriersOf(widest, frequencyGHz)
}

/** The senders of a frequency get these groups in their order, each with its real channel where the band is known. */
export function withGroups(
  scenario: Scenario,
  frequencyGHz: number,
  groups: readonly number[]
): Scenario {
  const senders = sendersAt(scenario, frequencyGHz)
  const offer = offerOf(scenario, senders, frequencyGHz)
  const transmitters = scenario.transmitters.map((each) => {
    const group = groups[senders.indexOf(each)]
    if (group === undefined) return each
    const { bandwidthMHz } = channelOf(scenario, each, frequencyGHz).carrier ?? {}
    const { bandwidthMHz: _, ...place } = offer?.[group - 1] ?? {}
    const carrier =
      offer?.[group - 1] &&
      ({ ...place, ...(bandwidthMHz && { bandwidthMHz }) } as (typeof offer)[number])
    return withCarrier({ ...each, channel: group }, frequencyGHz, carrier)
  })
  return { ...scenario, transmitters }
}

/** For each pair, the mean square of what they take from the logarithm of the SINR at each other's spots when they share a channel. */
function harmsOf(areas: readonly { spots: Uint32Array; servers: readonly Server[] }[]): number[][] {
  const harms = areas[0].servers.map(() => areas[0].servers.map(() => 0))
  for (const { spots, servers } of areas) {
    const listen = listenerOf(servers)
    const kept = spots.filter(thinning(SPOTS, spots.length))
    for (const spot of kept) {
      const { best, signalMw } = listen(spot)
      if (best < 0) continue
      const floorMw = servers[best].criteria.noiseMw + HARMLESS * signalMw
      servers.forEach(({ milliwatts }, other) => {
        // The square makes a deep loss at few spots count for more than a slight one at many.
        const harm = other === best ? 0 : Math.log1p(milliwatts[spot] / floorMw) ** 2 / kept.length
        harms[best][other] += harm
        harms[other][best] += harm
      })
    }
  }
  return harms
}

/** Moves one access point at a time to the group where it does least harm, from several starts. */
function leastHarmful(
  harms: readonly number[][],
  mounts: readonly Point[],
  count: number
): number[] {
  const harmIn = (groups: readonly number[], own: number, group: number): number =>
    groups.reduce((total, each, other) => total + (each === group ? harms[own][other] : 0), 0)
  const plans = range(Math.min(STARTS, mounts.length)).map((shift) => {
    const turned = groupsFor([...mounts.slice(shift), ...mounts.slice(0, shift)], count)
    const groups = mounts.map((_, own) => turned[(own - shift + mounts.length) % mounts.length])
    for (let isMoving = true; isMoving;) {
      isMoving = false
      groups.forEach((group, own) => {
        const choices = range(count).map((index) => harmIn(groups, own, index + 1))
        const best = leastIndex(choices) ?? 0
        if (choices[best] >= choices[group - 1] - 1e-12) return
        groups[own] = best + 1
        isMoving = true
      })
    }
    return groups
  })
  return plans[
    leastIndex(plans, (groups) =>
      groups.reduce((total, group, own) => total + harmIn(groups, own, group), 0)
    ) ?? 0
  ]
}

/** Over at most `mostChannels`. With a run of this scenario it goes for the best SINR, and else by distance. */
export function withChannelPlan(
  scenario: Scenario,
  frequencyGHz: number,
  mostChannels: number,
  result?: RunResult
): Scenario {
  const senders = sendersAt(scenario, frequencyGHz)
  if (senders.length === 0) return scenario
  const count = Math.min(
    mostChannels,
    senders.length,
    channelRoomOf(scenario, senders, frequencyGHz)
  )
  const mounts = senders.map(({ positionM }) => positionM)
  if (!result) return withGroups(scenario, frequencyGHz, groupsFor(mounts, count))
  const places = needsOf(scenario)
    .filter((need) => need.frequencyGHz === frequencyGHz)
    .flatMap((need) => placesOfNeed(scenario, result, need, true))
  const floor = places.length === 0 && floorOf(scenario, result, { frequencyGHz, withDust: true })
  const areas = floor
    ? [{ servers: floor.servers, spots: Uint32Array.from(floor.free, (_, cell) => cell) }]
    : places
  return withGroups(
    scenario,
    frequencyGHz,
    areas.length > 0 ? leastHarmful(harmsOf(areas), mounts, count) : groupsFor(mounts, count)
  )
}
