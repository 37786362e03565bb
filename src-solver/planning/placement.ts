import { needsOf } from '../radio/needs'
import { byMethod } from '../run/method-text'
import type { SolvedField } from '../run/options'
import type { RunResult, SliceResult } from '../run/result'
import { refuse } from '../scenario/error'
import type { MethodName, Point, Scenario, Transmitter } from '../scenario/schema'
import type { Warning } from '../scenario/warning'
import { counted } from '../scenario/wording'
import { ceilingAdviceOn } from './advice'
import { candidatesOf, FEW_MOUNTS } from './candidates'
import { groupsFor, withChannelPlan } from './channel-plan'
import { combine, costOfDeployment, FAILING_COST } from './deployment'
import { aloneOn, channelCountsOf, deployed, settingsOf } from './mounting'
import type { Place } from './places'
import { checkedNeedsOf, placesOf } from './places'
import { bestOfSeveralStarts, bestStandIns, screened } from './screening'
import type { Choice, Cost } from './subsets'
import { bestBySwapping, bestOfAll, subsetCount } from './subsets'
import type { SearchOptions, Solve } from './trial'
import { fractionAfter, trialOf } from './trial'
import type { Verdict } from './verdict'
import { verdictOf } from './verdict'
import { percentText } from './wording'
import { warningsAsPlanned } from '../radio/warnings'
import { frequenciesOf } from '../scenario/frequencies'

export interface PlacementOptions extends SearchOptions {
  /** Solve every mount in full, however many there are, not only those that rays pick. */
  readonly solveAll?: boolean
}

export interface Placement {
  /**
   * If this is false, no set that was tried meets the requirement, and the other fields describe
   * the set that came nearest.
   */
  readonly found: boolean
  /**
   * Whether every set was tried, which proves that no smaller set meets the requirement (or, if
   * none was found, that no set does).
   */
  readonly exhaustive: boolean
  readonly transmitters: Transmitter[]
  /**
   * The scenario with the chosen access points in place of its transmitters on the planned
   * frequency.
   */
  readonly scenario: Scenario
  /** The verdict on the solver's run of the chosen set. */
  readonly verdict: Verdict
  /** The part of `scenario` that this run solved, and its floor maps. */
  readonly solved: Scenario
  readonly slices: SliceResult[]
  readonly method: MethodName
  readonly warnings: Warning[]
  readonly candidateCount: number
  readonly solvedCount: number
  readonly summary: string
}

/**
 * Every set of one size is tried if that looks up at most this many levels, which takes some
 * seconds.
 */
const EXHAUSTIVE_LOOKUPS = 2e9
/**
 * The limit is lower for a shortlist, because trying every set of it cannot prove that a set is the
 * smallest.
 */
const SHORTLIST_LOOKUPS = 1e8
/** A set that falls short by less than the first share by rays is solved in full. If it then does by less than the second, further mounts are. */
const NEAR_MISS = { byRays: 0.05, inFull: 0.2 }
/** This many further mounts are tried after a near miss. Each costs one solve. */
const STAND_INS = 2
/** Of the progress, for solving all mounts roughly. */
const SCREENING_SHARE = 0.3
/**
 * Solved fields are kept up to this size, so that confirming the chosen set need not solve them
 * again.
 */
const KEPT_FIELD_BYTES = 256 * 2 ** 20

/** How many runs of one transmitter a search is likely to take. */
export function expectedSolves(scenario: Scenario, solveAll = false): number {
  const { length } = candidatesOf(scenario, settingsOf(scenario))
  return solveAll ? length : Math.min(length, FEW_MOUNTS)
}

function summaryOf(
  placement: Omit<Placement, 'summary'>,
  maxCount: number,
  sharesOneChannel: boolean
): string {
  const { found, exhaustive, transmitters, verdict, candidateCount, solvedCount } = placement
  const covered = percentText(
    Math.min(verdict.withDust.coveredPercent, verdict.withoutDust.coveredPercent)
  )
  const scope =
    solvedCount < candidateCount
      ? `Rays tried all ${candidateCount} mounts, and the best ${solvedCount} were solved in full`
      : 'Not every set of mounts and channels was tried'
  if (found) {
    const fewer = exhaustive
      ? ` No smaller set of the ${candidateCount} mounts does.`
      : ` ${scope}, so a smaller set may exist.`
    const alone = transmitters.length === 1
    return `${counted(transmitters.length, 'access point')} ${alone ? 'meets' : 'meet'} the requirement, covering ${covered} ${byMethod(placement.method)}.${alone ? '' : fewer}`
  }
  const ceiling = ceilingAdviceOn(placement.scenario, needsOf(placement.scenario))
  const usual =
    sharesOneChannel && transmitters.length < maxCount
      ? 'All share one channel, so further access points also interfere. Try more channels first.'
      : 'Try more mounts, power or channels, or ease the requirement.'
  const advice = ceiling?.text ?? usual
  return `No set of up to ${counted(maxCount, 'access point')} ${exhaustive ? 'meets' : 'was found to meet'} the requirement. The best has ${transmitters.length} and covers ${covered} ${byMethod(placement.method)}. ${exhaustive ? '' : `${scope}. `}${advice}`
}

/** The search shares out channels by distance. They are planned anew for the SINR where that covers more. */
function withBestChannels(
  chosen: Scenario,
  result: RunResult,
  placedCount: number,
  channelCounts: ReadonlyMap<number, number>
): { planned: Scenario; verdict: Verdict } {
  const alone = { ...chosen, transmitters: chosen.transmitters.slice(0, placedCount) }
  const { transmitters } = [...channelCounts].reduce(
    (before: Scenario, [frequencyGHz, count]) =>
      withChannelPlan(before, frequencyGHz, count, result),
    alone
  )
  const tuned = {
    ...chosen,
    transmitters: [...transmitters, ...chosen.transmitters.slice(placedCount)]
  }
  const [first, second] = [chosen, tuned].map((planned) => ({
    planned,
    verdict: verdictOf(trialOf(planned), result)
  }))
  const meritOf = ({ passes, withDust }: Verdict): number =>
    100 * Number(passes) + withDust.coveredPercent
  return meritOf(second.verdict) > meritOf(first.verdict) ? second : first
}

/** [plan-placement]: the fewest access points that meet the requirement with and without the dust. */
export async function findPlacement(
  scenario: Scenario,
  solve: Solve,
  options: PlacementOptions = {}
): Promise<Placement> {
  const needs = checkedNeedsOf(scenario)
  const settings = settingsOf(scenario)
  const channelCounts = channelCountsOf(scenario)
  const mounts = candidatesOf(scenario, settings)
  if (mounts.length === 0) {
    refuse(
      ['planning', 'placement', 'candidates'],
      'Every mount of the grid is inside an obstacle. Change its height or spacing.'
    )
  }
  const everyMount = mounts.map((_, index) => index)
  const maxCount = Math.min(settings.maxCount, mounts.length)
  const solveAll = options.solveAll || mounts.length <= FEW_MOUNTS

  const fields: SolvedField[] = []
  const solved = new Map<number, Place[]>()
  const airs = scenario.dust.length > 0 ? [true, false] : [false]
  const first = solveAll ? 0 : SCREENING_SHARE
  const report = (share: number, label: string): void => {
    const done = fractionAfter(solved.size + share, solveAll ? mounts.length : FEW_MOUNTS)
    options.onProgress?.({ fraction: first + (1 - first) * done, label })
  }
  const mountsOf = (subset: readonly number[]): Point[] => subset.map((index) => mounts[index])
  const run = (trial: Scenario, label: string): Promise<RunResult> =>
    solve(trial, {
      reuse: [...fields],
      onField(field) {
        if (fields.reduce((sum, { bytes }) => sum + bytes, field.bytes) <= KEPT_FIELD_BYTES)
          fields.push(field)
      },
      onProgress: ({ fraction }) => report(fraction, label)
    })
  const solveMounts = async (indices: number[]): Promise<void> => {
    for (const index of indices.filter((each) => !solved.has(each))) {
      const trial = aloneOn(scenario, [mounts[index]])
      const result = await run(trial, `Solving the mount at ${mounts[index].join(', ')} m`)
      solved.set(
        index,
        airs.flatMap((withDust) => placesOf(trial, result, withDust))
      )
    }
  }

  const costBy =
    (placesAt: (mount: number) => Place[]): Cost =>
    (subset, bound) => {
      const groupsAt = (frequencyGHz: number): number[] =>
        groupsFor(mountsOf(subset), channelCounts.get(frequencyGHz) ?? 1)
      return costOfDeployment(combine(subset.map(placesAt), groupsAt), bound)
    }
  const solvedPlaces = (mount: number): Place[] => solved.get(mount) ?? []
  const costOf = costBy(solvedPlaces)
  const lookups = solveAll ? EXHAUSTIVE_LOOKUPS : SHORTLIST_LOOKUPS
  const caresForSinr = needs.some(
    (need) => (need.minSinrDb ?? need.minThroughputMbps ?? need.demand ?? need.device) !== undefined
  )
  const guessedSizes = new Set<number>()
  const bestOfSize = (size: number, start: number[] = []): Choice => {
    report(0, `Trying sets of ${size}`)
    const pool = everyMount.filter((index) => solved.has(index))
    const spots = solvedPlaces(pool[0]).reduce((sum, place) => sum + place.spots.length, 0)
    const affordable =
      size === 1 || subsetCount(pool.length, size) * size * (spots + 1000) <= lookups
    const channelsMatter =
      caresForSinr && [...channelCounts.values()].some((count) => count > 1 && count < size)
    if (!affordable || channelsMatter) guessedSizes.add(size)
    return affordable ? bestOfAll(pool, size, costOf) : bestBySwapping(pool, size, costOf, start)
  }

  if (solveAll) await solveMounts(everyMount)
  const rough = solveAll
    ? []
    : await screened(aloneOn(scenario, mounts), airs, solve, (share) =>
        options.onProgress?.({
          fraction: first * share,
          label: `Trying ${mounts.length} mounts by rays`
        })
      )
  const roughCostOf = costBy((mount) => rough[mount])

  const passes = ({ cost }: Choice): boolean => cost < FAILING_COST
  let best: Choice = { subset: [], cost: Infinity }
  let guess = best
  for (let size = 1; size <= maxCount && !passes(best); size++) {
    if (!solveAll) {
      report(0, `Trying sets of ${size}`)
      guess = bestOfSeveralStarts(everyMount, size, roughCostOf, guess.subset)
      if (guess.cost > FAILING_COST + NEAR_MISS.byRays && size < maxCount) continue
      await solveMounts(guess.subset)
    }
    let choice = bestOfSize(size, guess.subset)
    const unsolved = everyMount.filter((index) => !solved.has(index))
    if (!passes(choice) && choice.cost < FAILING_COST + NEAR_MISS.inFull && unsolved.length > 0) {
      await solveMounts(bestStandIns(choice.subset, unsolved, STAND_INS, roughCostOf))
      choice = bestOfSize(size, choice.subset)
    }
    // Among sets that fail, a larger one must cover more to count as nearer.
    if (passes(choice) || choice.cost < best.cost - 1e-9) best = choice
  }
  // Mounts that were solved late have not yet been tried in the smaller sets.
  for (let size = 1; !solveAll && size < (passes(best) ? best.subset.length : maxCount); size++) {
    const choice = bestOfSize(size)
    if (passes(choice)) best = choice
  }

  const chosen = deployed(scenario, mountsOf(best.subset))
  const result = await run(trialOf(chosen), 'Confirming the chosen set')
  const { planned, verdict } = withBestChannels(chosen, result, best.subset.length, channelCounts)
  const ruledOut = verdict.passes ? best.subset.length - 1 : maxCount
  // The sets were tried alone, without the access points that stay on another of their bands.
  const isHelped = planned.transmitters
    .slice(best.subset.length)
    .some((each) => frequenciesOf(planned, each).some((at) => channelCounts.has(at)))
  const placement = {
    found: verdict.passes,
    exhaustive:
      verdict.passes === passes(best) &&
      !isHelped &&
      solved.size === mounts.length &&
      [...guessedSizes].every((size) => size > ruledOut),
    transmitters: planned.transmitters.slice(0, best.subset.length),
    scenario: planned,
    verdict,
    solved: trialOf(planned),
    slices: result.slices,
    method: result.method,
    warnings: warningsAsPlanned(planned, result.warnings),
    candidateCount: mounts.length,
    solvedCount: solved.size
  }
  options.onProgress?.({ fraction: 1, label: 'Done' })
  const sharesOneChannel = caresForSinr && settings.channelCount === 1
  return { ...placement, summary: summaryOf(placement, maxCount, sharesOneChannel) }
}
