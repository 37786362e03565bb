/** What a device meets on its way along a route [plan-route]. */
import { fromDb } from '../maths/decibels'
import { distancesAlong } from '../scenario/receivers'
import type { Point } from '../scenario/schema'
import { counted, figure } from '../scenario/wording'
import type { Place } from './places'
import { listenerOf, meets } from './reception'

/** A device stays with its access point until another is this much stronger. */
const HYSTERESIS_DB = 3

export interface Handover {
  /** From the route's first point. */
  readonly distanceM: number
  readonly pointM: Point
  readonly from: string
  readonly to: string
}

export interface Passage {
  readonly handovers: Handover[]
  /** The longest stretch that misses the limits. Each point stands for the way to half way to its neighbours. */
  readonly longestGapM: number
  readonly gapFromM: number | null
}

export function passageOf({ spots, servers, pointOf }: Place): Passage {
  const distances = distancesAlong(Array.from(servers[0].milliwatts, (_, spot) => pointOf(spot)))
  const halfWayTo = (spot: number, step: number): number =>
    (distances[spot] + (distances[spot + step] ?? distances[spot])) / 2

  const listen = listenerOf(servers)
  const handovers: Handover[] = []
  let longest: Omit<Passage, 'handovers'> = { longestGapM: 0, gapFromM: null }
  let serving = -1
  let gapFromM: number | undefined
  spots.forEach((spot, index) => {
    const reception = listen(spot)
    const { best } = reception
    if (serving < 0) serving = best
    else if (
      best >= 0 &&
      servers[best].milliwatts[spot] > fromDb(HYSTERESIS_DB) * servers[serving].milliwatts[spot]
    ) {
      const [from, to] = [serving, best].map((server) => servers[server].transmitter.name)
      handovers.push({ distanceM: distances[spot], pointM: pointOf(spot), from, to })
      serving = best
    }
    // A stretch that is not judged ends a gap.
    if (meets(reception) || spots[index - 1] !== spot - 1) gapFromM = undefined
    if (meets(reception)) return
    gapFromM ??= halfWayTo(spot, -1)
    const longestGapM = halfWayTo(spot, 1) - gapFromM
    if (longestGapM > longest.longestGapM) longest = { longestGapM, gapFromM }
  })
  return { handovers, ...longest }
}

export const passageText = ({ handovers, longestGapM, gapFromM }: Passage): string =>
  `${counted(handovers.length, 'handover')}, and ${gapFromM === null ? 'no gap' : `a longest gap of ${figure(longestGapM)} m from ${figure(gapFromM)} m on`}`
