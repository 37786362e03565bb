/** How a run's own plan fares in it, in a few figures that are kept with the run. */
import { max } from 'd3-array'
import { toDb } from '../maths/decibels'
import { quantilesOf } from '../maths/quantiles'
import { loadPercentOf } from '../planning/load'
import type { Place } from '../planning/places'
import { placesOf, placesOfNeed } from '../planning/places'
import { listenerOf } from '../planning/reception'
import { verdictOf } from '../planning/verdict'
import { markOf } from '../planning/verdict-rows'
import { floorViewsOf } from '../planning/views'
import { isJudged } from '../radio/needs'
import { throughputMbpsOf } from '../radio/rates'
import { finiteOrNull, type RunResult } from '../run/result'
import { ScenarioError } from '../scenario/error'
import type { Scenario } from '../scenario/schema'
import type { PlaceFigures, Standing } from './types'
import { radioWarnings } from '../radio/warnings'

function figuresOf({ name, need, spots, servers }: Place): PlaceFigures {
  const listen = listenerOf(servers)
  const [sinrsDb, down, up] = [0, 1, 2].map(() => new Float32Array(spots.length))
  spots.forEach((spot, index) => {
    const { best, sinr, uplinkSinr } = listen(spot)
    const { steps } = servers[Math.max(0, best)].criteria
    sinrsDb[index] = toDb(sinr)
    down[index] = throughputMbpsOf(steps.downlink, sinr)
    up[index] = throughputMbpsOf(steps.uplink, uplinkSinr)
  })
  const [medianSinrDb, lowSinrDb] = quantilesOf(sinrsDb, [0.5, 0.05]).map(finiteOrNull)
  return {
    name,
    frequencyGHz: need.frequencyGHz,
    medianSinrDb,
    lowSinrDb,
    medianMbps: quantilesOf(down, [0.5])[0],
    ...(need.device && { medianUplinkMbps: quantilesOf(up, [0.5])[0] })
  }
}

function judged(scenario: Scenario, result: RunResult): Omit<Standing, 'warnings'> {
  const verdict = verdictOf(scenario, result)
  const { summary, requirement, withDust, withoutDust } = verdict
  return {
    verdict: {
      mark: markOf(verdict),
      summary,
      requirement,
      coveredPercent: Math.min(withDust.coveredPercent, withoutDust.coveredPercent),
      loadPercent: max([...withDust.loads, ...withoutDust.loads], loadPercentOf)
    },
    places: placesOf(scenario, result, true).map((place, index) => ({
      ...figuresOf(place),
      coveredPercent: withDust.places[index].coveredPercent
    }))
  }
}

/** Without a requirement or zones, the places are the floor maps. It has none where a place has no spot to judge. */
export function standingOf(scenario: Scenario, result: RunResult): Standing {
  const warnings = radioWarnings(scenario).map(({ message }) => message)
  try {
    if (isJudged(scenario)) return { ...judged(scenario, result), warnings }
    const places = floorViewsOf(scenario, result).flatMap(({ slice, frequencyGHz }) =>
      placesOfNeed(
        scenario,
        result,
        { zone: slice, slice, frequencyGHz, coveragePercent: 100 },
        true
      )
    )
    return { verdict: null, places: places.map(figuresOf), warnings }
  } catch (error) {
    if (error instanceof ScenarioError) return { verdict: null, places: [], warnings }
    throw error
  }
}
