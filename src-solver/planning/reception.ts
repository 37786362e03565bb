import type { LinkBudget, Requirement } from '../scenario/schema'
import { fromDb, noiseDbmOf, occupiedMHzOf, rsrpOffsetDbOf, sinrForThroughput } from './link-budget'
import type { Server } from './servers'

/** A link budget and a requirement as plain ratios and milliwatts. */
export interface Criteria {
  readonly fade: number
  readonly noiseMw: number
  /** What a transmitter must deliver, after the fade margin, to count as reaching a spot. */
  readonly reachMw: number
  readonly minServers: number
  readonly minSinr: number
}

/** A level exactly on its limit meets it, whichever way float32 has rounded it. */
const ROUNDING = 1 - 1e-6

export function criteriaOf(budget: LinkBudget, requirement: Partial<Requirement> = {}): Criteria {
  const { minPowerDbm, minRsrpDbm, minSinrDb, minThroughputMbps, minServers } = requirement
  const noiseMw = fromDb(noiseDbmOf(budget))
  const levelDbm = Math.max(
    minPowerDbm ?? -Infinity,
    (minRsrpDbm ?? -Infinity) + rsrpOffsetDbOf(budget)
  )
  const hasLevel = levelDbm > -Infinity
  const rateSinr =
    minThroughputMbps === undefined
      ? 0
      : sinrForThroughput(occupiedMHzOf(budget), minThroughputMbps)
  return {
    fade: fromDb(-budget.fadeMarginDb),
    noiseMw,
    reachMw: ROUNDING * (hasLevel ? fromDb(levelDbm) : noiseMw),
    minServers: minServers ?? (hasLevel ? 1 : 0),
    minSinr: ROUNDING * Math.max(fromDb(minSinrDb ?? -Infinity), rateSinr)
  }
}

export interface Reception {
  /** The strongest server's index; −1 where nothing arrives. */
  best: number
  /** The strongest server's power, less the fade margin. */
  signalMw: number
  sinr: number
  reached: number
}

export const DEFAULT_CHANNEL = 1

/**
 * [plan-sinr] at any spot. Placement calls this many millions of times, so every call
 * overwrites and returns the same object.
 */
export function listenerOf(
  servers: readonly Server[],
  criteria: Criteria
): (spot: number) => Reception {
  const { fade, noiseMw, reachMw } = criteria
  const levels = servers.map(({ milliwatts }) => milliwatts)
  const channels = servers.map(({ transmitter }) => transmitter.channel ?? DEFAULT_CHANNEL)
  const reception: Reception = { best: -1, signalMw: 0, sinr: 0, reached: 0 }
  return (spot) => {
    let best = -1
    let strongest = 0
    let reached = 0
    for (let server = 0; server < levels.length; server++) {
      const level = levels[server][spot]
      if (level * fade >= reachMw) reached++
      if (level > strongest) {
        strongest = level
        best = server
      }
    }
    let interference = 0
    for (let server = 0; best >= 0 && server < levels.length; server++) {
      if (server !== best && channels[server] === channels[best])
        interference += levels[server][spot]
    }
    reception.best = best
    reception.signalMw = strongest * fade
    reception.sinr = reception.signalMw / (interference + noiseMw)
    reception.reached = reached
    return reception
  }
}

export const meets = (reception: Reception, criteria: Criteria): boolean =>
  reception.reached >= criteria.minServers && reception.sinr >= criteria.minSinr
