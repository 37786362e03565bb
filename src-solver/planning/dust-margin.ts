import { concentrationMgM3Of } from '../media/dust'
import { refuse } from '../scenario/error'
import type { Dust, Scenario } from '../scenario/schema'
import { concentrationText, figure, shown } from '../scenario/wording'
import { allPass } from './outcome'
import { checkedNeedsOf, type Place, placesOf } from './places'
import type { Server } from './servers'
import { fractionAfter, type SearchOptions, type Solve, trialOf } from './trial'

export interface DustMarginOptions extends SearchOptions {
  /**
   * The highest concentration to try. The default is 1 kg/m³, or the scenario's own if that is
   * more.
   */
  readonly upToMgM3?: number
}

/** Concentrations are those of the thickest dust; the others keep their proportion to it. */
export interface DustMargin {
  readonly outcome: 'failsWithoutDust' | 'fails' | 'holds'
  readonly dust: string
  readonly presentMgM3: number
  /**
   * The highest concentration below the first failure at which the requirement was solved and met.
   */
  readonly holdsAtMgM3: number | null
  /** The lowest concentration at which the requirement was solved and missed. */
  readonly failsAtMgM3: number | null
  readonly summary: string
}

interface Trial {
  readonly mgM3: number
  readonly places: Place[]
  readonly passes: boolean
}

const DEFAULT_LIMIT_MG_M3 = 1e6
const HIGHEST_LIMIT_MG_M3 = 1e8
/**
 * The search ends when the amounts that pass and fail are within this ratio. A finer one costs more
 * solves.
 */
const PRECISION = 1.05
/** A plan that fails at less than this has no margin to speak of. */
const NEGLIGIBLE_MG_M3 = 1e-3
/** Stands in for the loss at a spot that the dust has taken under the numerical floor. */
const DEEPEST_LOSS = 1e-15
/**
 * The interpolated levels are judged at this many amounts. More steps find a narrower range of
 * failure, and each costs a pass over all spots but no solve.
 */
const SCAN_STEPS = 24
/**
 * A search is expected to take this many solves. The figure serves forecasts and limits nothing.
 */
export const EXPECTED_SOLVES = 4

const STAND_IN: Dust = {
  name: 'Mineral dust',
  material: 'mineral',
  amount: { concentrationMgM3: 0 }
}

/** [plan-dust-margin]: levels between two solved amounts, linear in dB against the amount. */
function between(low: Trial, high: Trial, mgM3: number): Place[] {
  const share = (mgM3 - low.mgM3) / (high.mgM3 - low.mgM3)
  const blends = new Map<Server[], Server[]>()
  return low.places.map((place, index) => {
    const servers =
      blends.get(place.servers) ??
      place.servers.map(({ milliwatts, ...rest }, server) => {
        const far = high.places[index].servers[server].milliwatts
        const blend = (near: number, spot: number): number =>
          near && near * Math.max(far[spot] / near, DEEPEST_LOSS) ** share
        return { ...rest, milliwatts: milliwatts.map(blend) }
      })
    blends.set(place.servers, servers)
    return { ...place, servers }
  })
}

/** Where the interpolated levels first fail. It scans, since SINR can fail and then recover. */
function predictFailure(low: Trial, high: Trial): number | undefined {
  let holds = low.mgM3
  for (let step = 1; step <= SCAN_STEPS; step++) {
    let fails = low.mgM3 + (high.mgM3 - low.mgM3) * (step / SCAN_STEPS) ** 3
    if (step === SCAN_STEPS ? high.passes : allPass(between(low, high, fails))) {
      holds = fails
      continue
    }
    while (fails > 1.002 * holds && fails > NEGLIGIBLE_MG_M3 / 2) {
      const middle = (holds + fails) / 2
      if (allPass(between(low, high, middle))) holds = middle
      else fails = middle
    }
    return fails
  }
  return undefined
}

/**
 * The next amount to solve lies just above the predicted failure, or else just below it. If the
 * prediction is right, two such solves bracket it within `PRECISION`.
 */
function nextAmount(low: Trial, high: Trial, predicted: number, round: number): number {
  const nudge = PRECISION ** 0.45
  // If the predictions keep missing, every second round bisects, so that the search still ends.
  if (!high.passes && round > 3 && round % 2 === 0) {
    return low.mgM3 > 0 ? Math.sqrt(low.mgM3 * high.mgM3) : high.mgM3 / 10
  }
  const beyond = Math.max(predicted * nudge, high.passes && round > 3 ? 1.5 * low.mgM3 : 0)
  const amount = beyond * nudge < high.mgM3 ? beyond : predicted / nudge
  return Math.max(amount, low.mgM3 * nudge)
}

function summaryOf({
  outcome,
  dust,
  presentMgM3,
  holdsAtMgM3,
  failsAtMgM3
}: Omit<DustMargin, 'summary'>): string {
  if (outcome === 'failsWithoutDust')
    return 'The requirement fails in clear air, so there is no dust margin.'
  const subject = dust === STAND_IN.name && presentMgM3 === 0 ? 'mineral dust' : shown(dust)
  const amount = (mgM3: number): string =>
    `${concentrationText(mgM3)} of ${subject}` +
    (presentMgM3 > 0
      ? `, ${figure(mgM3 / presentMgM3, 2)} times the scenario's ${concentrationText(presentMgM3)}`
      : '')
  return failsAtMgM3 === null
    ? `The requirement holds all the way up to ${amount(holdsAtMgM3 ?? 0)}.`
    : `The requirement first fails at about ${amount(failsAtMgM3)}.`
}

/** Scales all dusts together until the requirement fails. With no dust, mineral dust fills the hall. */
export async function findDustMargin(
  scenario: Scenario,
  solve: Solve,
  options: DustMarginOptions = {}
): Promise<DustMargin> {
  checkedNeedsOf(scenario)
  const dusts = scenario.dust.length > 0 ? scenario.dust : [STAND_IN]
  const amounts = dusts.map(concentrationMgM3Of)
  const presentMgM3 = Math.max(...amounts)
  const { upToMgM3 = Math.max(DEFAULT_LIMIT_MG_M3, presentMgM3), onProgress } = options
  if (!(upToMgM3 > 0 && upToMgM3 <= Math.max(HIGHEST_LIMIT_MG_M3, presentMgM3))) {
    refuse(
      [],
      `The most dust to try is ${upToMgM3} mg/m³, but must be above 0 and at most ${figure(HIGHEST_LIMIT_MG_M3)}.`
    )
  }

  let solves = 0
  const solveAt = async (mgM3: number): Promise<(withDust: boolean) => Trial> => {
    const dust = dusts.map((each, index) => ({
      ...each,
      amount: { concentrationMgM3: presentMgM3 > 0 ? (mgM3 * amounts[index]) / presentMgM3 : mgM3 }
    }))
    const trial = { ...trialOf(scenario), dust }
    const label = `Trying ${concentrationText(mgM3)}`
    const result = await solve(trial, {
      onProgress: ({ fraction }) =>
        onProgress?.({ fraction: fractionAfter(solves + fraction, EXPECTED_SOLVES), label })
    })
    solves++
    return (withDust) => {
      const places = placesOf(trial, result, withDust)
      return { mgM3: withDust ? mgM3 : 0, places, passes: allPass(places) }
    }
  }

  const atLimit = await solveAt(upToMgM3)
  let low = atLimit(false)
  let high = atLimit(true)
  while (low.passes && high.mgM3 > Math.max(PRECISION * low.mgM3, NEGLIGIBLE_MG_M3)) {
    const predicted = predictFailure(low, high)
    if (predicted === undefined) break
    const amount = nextAmount(low, high, predicted, solves)
    const trial = (await solveAt(amount))(true)
    if (trial.passes) low = trial
    else high = trial
  }
  onProgress?.({ fraction: 1, label: 'Done' })

  const margin = {
    outcome: !low.passes ? 'failsWithoutDust' : high.passes ? 'holds' : 'fails',
    dust: dusts[amounts.indexOf(presentMgM3)].name,
    presentMgM3,
    holdsAtMgM3: !low.passes ? null : high.passes ? high.mgM3 : low.mgM3,
    failsAtMgM3: !low.passes ? 0 : high.passes ? null : high.mgM3
  } as const
  return { ...margin, summary: summaryOf(margin) }
}
