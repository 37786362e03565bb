import { greatest, least, min } from 'd3-array'
import { linkBudgetOf } from '../radio/link-budget'
import type { Need } from '../radio/needs'
import { plannedFrequencyGHzOf } from '../radio/needs'
import { averagingOf } from '../run/link-levels'
import type { RunResult } from '../run/result'
import type { Scenario } from '../scenario/schema'
import { figure, listOf, shown } from '../scenario/wording'
import type { Confidence } from './confidence'
import { confidenceOf } from './confidence'
import { loadPercentOf } from './load'
import type { Outcome } from './outcome'
import { missedSpotsOf, outcomeOf } from './outcome'
import { checkedNeedsOf, missesAllowed, placesOf, placesOfNeed } from './places'
import { needText, percentText } from './wording'

export interface Verdict {
  /** That of the requirement, or else of the first zone. */
  readonly frequencyGHz: number
  /** True only if the requirement and every zone are met, both with and without the dust. */
  readonly passes: boolean
  /** It does not pass, but only spots that no ray reached stand in the way. */
  readonly isUndecided: boolean
  readonly requirement: string
  readonly withDust: Outcome
  readonly withoutDust: Outcome
  readonly confidence: Confidence
  readonly summary: string
}

function leadOf(passesWithDust: boolean, passesWithout: boolean): string {
  if (passesWithDust) return passesWithout ? 'Pass' : 'Fail in clear air'
  return passesWithout ? 'Fail because of the dust' : 'Fail'
}

function headlineOf(
  dusty: Outcome,
  clear: Outcome,
  hasDust: boolean,
  isUndecided: boolean
): string {
  const where = dusty.places.length > 1 ? ' at the worst place' : ''
  const covered = `${percentText(dusty.coveredPercent)} is covered${where}`
  const unknown = Math.max(...clear.places.map(({ unknownPercent }) => unknownPercent))
  const rest = unknown > 0 ? ` No ray reached ${figure(unknown, 2)}%, which is unknown.` : ''
  const lead = isUndecided ? 'Undecided' : leadOf(dusty.passes, clear.passes)
  if (!hasDust) return `${lead}: ${covered}.${rest}`
  return `${lead}: ${covered} with the dust, and ${percentText(clear.coveredPercent)} without.${rest}`
}

/** The air that tells most: the dusty one, unless only clear air fails. */
export const worseAirOf = ({
  withDust,
  withoutDust
}: Pick<Verdict, 'withDust' | 'withoutDust'>): Outcome =>
  withDust.passes && !withoutDust.passes ? withoutDust : withDust

function findingsOf({ places, loads }: Outcome): string[] {
  const failing = places.filter(({ passes }) => !passes)
  const worst = least(
    failing.length > 0 ? failing : places,
    ({ coveredPercent, expectedPercent }) => coveredPercent + expectedPercent / 1000
  )
  const hasZones = places.some(({ zone }) => zone !== undefined)
  const zones = failing
    .filter(({ zone }) => zone !== undefined || hasZones)
    .map(({ name }) => shown(name))
  const busiest = greatest(loads, loadPercentOf)
  const where = worst && places.length > 1 ? ` at ${shown(worst.name)}` : ''
  return [
    zones.length > 0 && `${listOf(zones, 'and')} ${zones.length > 1 ? 'fall' : 'falls'} short.`,
    worst?.weaker && `The ${worst.weaker} has less to spare${where}.`,
    busiest &&
      loadPercentOf(busiest) > 100 &&
      `${shown(busiest.transmitter)} is overloaded: its devices need ${figure(Math.ceil(loadPercentOf(busiest)), 9)}% of its ${busiest.uplinkPercent > busiest.downlinkPercent ? 'uplink' : 'downlink'} time.`
  ].filter((each) => typeof each === 'string')
}

/** A floor map that nothing judges would otherwise pass in silence. It is held against the first need on a floor. */
function unjudgedMapsOf(scenario: Scenario, result: RunResult, needs: readonly Need[]): string[] {
  const like = needs.find(({ slice, obstacles }) => slice !== undefined && !obstacles)
  if (!like) return []
  const hasSpots = (name: string): boolean =>
    result.slices.some(
      ({ slice, localMeanDbm }) =>
        slice === name && localMeanDbm.some((level) => !Number.isNaN(level))
    )
  const whole = { ...scenario, planning: { ...scenario.planning, exclusions: undefined } }
  return scenario.slices
    .filter(
      ({ name, plane }) =>
        plane === 'horizontal' && needs.every(({ slice }) => slice !== name) && hasSpots(name)
    )
    .flatMap(({ name }) => {
      const [place] = placesOfNeed(
        whole,
        result,
        { ...like, slice: name, outlineM: undefined, receivers: undefined },
        true
      )
      const misses = missedSpotsOf(place).length
      if (misses <= missesAllowed(place)) return []
      return `Floor map ${shown(name)} is not judged, and only ${percentText(100 - (100 * misses) / place.spots.length)} of it would be covered.`
    })
}

/** Holds a run against the scenario's requirement and zones. Throws `ScenarioError` if there are none. */
export function verdictOf(scenario: Scenario, result: RunResult): Verdict {
  const needs = checkedNeedsOf(scenario)
  const frequencyGHz = plannedFrequencyGHzOf(scenario)
  const hasDust = scenario.dust.length > 0
  const withDust = outcomeOf(placesOf(scenario, result, true))
  const withoutDust = hasDust ? outcomeOf(placesOf(scenario, result, false)) : withDust
  const places = [...withDust.places, ...withoutDust.places]
  const passes = withDust.passes && withoutDust.passes
  const isUndecided =
    !passes &&
    places.every(({ mayPass }) => mayPass) &&
    [...withDust.loads, ...withoutDust.loads].every((load) => loadPercentOf(load) <= 100)
  const isCoherent =
    needs.some(({ receivers }) => receivers) && averagingOf(result.links) === 'coherent'
  const lowest = (key: 'expectedPercent' | 'surePercent'): number =>
    min(places, (place) => place[key]) ?? 0
  return {
    frequencyGHz,
    passes,
    isUndecided,
    requirement: needs.map(needText).join('; '),
    withDust,
    withoutDust,
    confidence: confidenceOf(
      linkBudgetOf(scenario, frequencyGHz),
      lowest('expectedPercent'),
      lowest('surePercent')
    ),
    summary: [
      headlineOf(withDust, withoutDust, hasDust, isUndecided),
      ...findingsOf(worseAirOf({ withDust, withoutDust })),
      ...unjudgedMapsOf(scenario, result, needs),
      ...(isCoherent
        ? ['Receivers are judged by coherent levels, since this run has no local means for them.']
        : [])
    ].join(' ')
  }
}
