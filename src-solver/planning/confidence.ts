/** How far a spot is from missing its limits, and how likely it is to keep them on site [plan-chance]. */
import { toDb } from '../maths/decibels'
import { normalQuantileOf, normalShareUnder } from '../maths/normal'
import { BUDGET_DEFAULTS } from '../radio/link-budget'
import type { LinkBudget } from '../scenario/schema'
import { figure } from '../scenario/wording'
import type { Reception } from './reception'
import type { Server } from './servers'

/** By how many dB the wanted signal could fall before each limit is missed, beyond the fade margin. */
export interface Headroom {
  readonly levelDb: number
  readonly sinrDb: number
  readonly uplinkDb: number
}

export function headroomAt(
  servers: readonly Server[],
  spot: number,
  reception: Reception
): Headroom {
  if (reception.best < 0) return { levelDb: -Infinity, sinrDb: -Infinity, uplinkDb: -Infinity }
  const { criteria, echoes } = servers[reception.best]
  const { minServers, minSinr, minUplinkSinr, maxDelaySpreadNs } = criteria
  const reachOf = (each: Server): number =>
    (each.milliwatts[spot] * each.criteria.fade) / each.criteria.reachMw
  const level =
    minServers === 0
      ? Infinity
      : minServers === 1
        ? servers.reduce((most, each) => Math.max(most, reachOf(each)), 0)
        : (servers.map(reachOf).sort((a, b) => b - a)[minServers - 1] ?? 0)
  const isTooLate =
    maxDelaySpreadNs < Infinity && !((echoes?.delaySpreadNs?.[spot] ?? NaN) <= maxDelaySpreadNs)
  return {
    levelDb: isTooLate ? -Infinity : toDb(level),
    sinrDb: toDb(reception.sinr / minSinr),
    uplinkDb: minUplinkSinr > 0 ? toDb(reception.uplinkSinr / minUplinkSinr) : Infinity
  }
}

/** From 0 to 1. The fade margin is no part of the site, so it counts as headroom. */
export function chanceAt(servers: readonly Server[], spot: number, reception: Reception): number {
  if (reception.best < 0) return 0
  const { levelDb, sinrDb, uplinkDb } = headroomAt(servers, spot, reception)
  const { criteria, channel } = servers[reception.best]
  const { errorDb = BUDGET_DEFAULTS.errorDb, fadeMarginDb } = channel.budget
  // The interference has an error of its own, and counts by its share beside the noise.
  const interfering = 1 - (reception.sinr * criteria.noiseMw) / reception.signalMw
  const least = Math.min(
    Math.min(levelDb, uplinkDb) + fadeMarginDb,
    (sinrDb + fadeMarginDb) / Math.hypot(1, interfering)
  )
  return normalShareUnder(least / errorDb)
}

export interface Confidence {
  readonly errorDb: number
  /** Whether the scenario states the error, as a calibration does. */
  readonly isStated: boolean
  readonly reliabilityPercent: number
  /** With this fade margin, a spot that is just covered has that reliability. */
  readonly fadeMarginDb: number
  /** At the place where each is lowest: the mean chance of its spots, and the share of them that have the reliability. */
  readonly expectedPercent: number
  readonly surePercent: number
  readonly summary: string
}

export const reliabilityPercentOf = ({ reliabilityPercent }: LinkBudget): number =>
  reliabilityPercent ?? BUDGET_DEFAULTS.reliabilityPercent

export function confidenceOf(
  budget: LinkBudget,
  expectedPercent: number,
  surePercent: number
): Confidence {
  const { errorDb = BUDGET_DEFAULTS.errorDb } = budget
  const isStated = budget.errorDb !== undefined
  const reliabilityPercent = reliabilityPercentOf(budget)
  const fadeMarginDb = errorDb * Math.max(0, normalQuantileOf(reliabilityPercent / 100))
  const summary =
    `Real levels ${isStated ? 'scatter' : 'are assumed to scatter'} by ${figure(errorDb, 2)} dB round the prediction, so expect ${Math.floor(expectedPercent + 1e-6)}% to be covered on site${budget.fadeMarginDb > 0 ? ', where no fade margin is taken off' : ''}. ` +
    `${Math.floor(surePercent + 1e-6)}% of the spots are at least ${reliabilityPercent}% sure. For every covered spot to be so, the fade margin must be ` +
    `${fadeMarginDb.toFixed(1)} dB, and it is ${figure(budget.fadeMarginDb)} dB.`
  return {
    errorDb,
    isStated,
    reliabilityPercent,
    fadeMarginDb,
    expectedPercent,
    surePercent,
    summary
  }
}
