import type { RunResult } from '../run/result'
import type { LinkBudget, Requirement, Scenario } from '../scenario/schema'
import { linkBudgetOf, occupiedMHzOf, rsrpOffsetDbOf, throughputMbpsOf, toDb } from './link-budget'
import { missesAllowed, placesOf, requirementOf } from './places'
import { criteriaOf, listenerOf, type Reception } from './reception'
import { plannedFrequencyGHzOf } from './servers'
import { LIMIT_KEYS, LIMITS, type LimitKey, limitText, missedSpotsOf } from './verdict'

export interface LimitOutcome {
  readonly key: LimitKey
  readonly text: string
  readonly passes: boolean
  /** The share of spots that meet the limit, at the place where it is lowest. */
  readonly withDustPercent: number
  readonly withoutDustPercent: number
  /**
   * The highest limit that would pass. The required share of every place reaches it, both with and
   * without the dust.
   */
  readonly reached: number
}

const VALUES: Record<LimitKey, (reception: Reception, budget: LinkBudget) => number> = {
  minPowerDbm: ({ signalMw }) => toDb(signalMw),
  minRsrpDbm: ({ signalMw }, budget) => toDb(signalMw) - rsrpOffsetDbOf(budget),
  minSinrDb: ({ sinr }) => toDb(sinr),
  minThroughputMbps: ({ sinr }, budget) => throughputMbpsOf(occupiedMHzOf(budget), sinr),
  minServers: ({ reached }) => reached
}

/** Rounded down, so that a limit that is missed never reads as met. */
export function reachedText({ key, reached }: LimitOutcome): string {
  if (!Number.isFinite(reached)) return 'no signal'
  const decimals = key === 'minServers' ? 0 : 1
  const value = Math.floor(reached * 10 ** decimals) / 10 ** decimals
  return value.toFixed(decimals).replace('-', '−') + LIMITS[key].unit
}

/** Each limit of the requirement judged alone, which tells why a plan fails and by how much. */
export function limitOutcomesOf(scenario: Scenario, result: RunResult): LimitOutcome[] {
  const whole = requirementOf(scenario)
  const frequencyGHz = plannedFrequencyGHzOf(scenario)
  const budget = linkBudgetOf(scenario, frequencyGHz)
  const airs = [true, false].map((withDust) =>
    placesOf(scenario, result, { frequencyGHz, withDust })
  )
  return LIMIT_KEYS.flatMap((key) => {
    const limit = whole[key]
    if (limit === undefined) return []
    // An access point counts towards `minServers` only where it delivers the required power and
    // RSRP.
    const { minPowerDbm, minRsrpDbm } = key === 'minServers' ? whole : ({} as Partial<Requirement>)
    const criteria = criteriaOf(budget, { minPowerDbm, minRsrpDbm, [key]: limit })
    const [dusty, clear] = airs.map((places) =>
      places.map((place) => {
        const { length } = place.spots
        const misses = missedSpotsOf(place, criteria).length
        const allowed = missesAllowed(length, whole.coveragePercent)
        const listen = listenerOf(place.servers, criteria)
        const values = Float64Array.from(place.spots, (spot) => VALUES[key](listen(spot), budget))
        const percent = (100 * (length - misses)) / length
        return { percent, passes: misses <= allowed, reached: values.sort()[allowed] }
      })
    )
    return {
      key,
      text: limitText(key, limit),
      passes: [...dusty, ...clear].every(({ passes }) => passes),
      withDustPercent: Math.min(...dusty.map(({ percent }) => percent)),
      withoutDustPercent: Math.min(...clear.map(({ percent }) => percent)),
      reached: Math.min(...[...dusty, ...clear].map(({ reached }) => reached))
    }
  })
}
