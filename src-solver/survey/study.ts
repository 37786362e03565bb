import { clamp } from '../maths/ramps'
import { HANDHELD_HEIGHT_M } from '../previews/apply-survey'
import { parseScenario } from '../checks/parse'
import type { Scenario, Survey, Transmitter } from '../scenario/schema'
import { sourcesOf } from './predict'
import { likelyRivalsOf } from './rivals'

/**
 * Only this many of the commonest heights get a map, since each map adds to the time and memory of
 * the run.
 */
const MAX_MAPS = 4
/** Heights are rounded to this, so that points at nearly the same height share a map. */
const HEIGHT_STEP_M = 0.1

/**
 * The least that must be solved for some surveys: their transmitters and any that they look more
 * like, at their frequencies, on maps at their commonest heights.
 */
export function studyOf(scenario: Scenario, ...surveys: Survey[]): Scenario {
  const sentGHz = new Map<Transmitter, Set<number>>()
  for (const survey of surveys) {
    const { frequencyGHz, transmitters } = sourcesOf(scenario, survey)
    for (const each of [...transmitters, ...likelyRivalsOf(scenario, survey)])
      sentGHz.set(each, (sentGHz.get(each) ?? new Set<number>()).add(frequencyGHz))
  }
  const frequenciesGHz = scenario.frequenciesGHz.filter((each) =>
    [...sentGHz.values()].some((sent) => sent.has(each))
  )
  const counts = new Map<number, number>()
  const heights = surveys.flatMap((survey) =>
    'pointsM' in survey ? survey.pointsM.map(([, , z]) => z) : [HANDHELD_HEIGHT_M]
  )
  for (const z of heights) {
    const rounded = Number((Math.round(z / HEIGHT_STEP_M) * HEIGHT_STEP_M).toFixed(3))
    const heightM = clamp(rounded, 0, scenario.hall.sizeM[2])
    counts.set(heightM, (counts.get(heightM) ?? 0) + 1)
  }
  const own = scenario.slices.find(({ plane }) => plane === 'horizontal')
  const slices = [...counts]
    .sort((a, b) => b[1] - a[1])
    .slice(0, MAX_MAPS)
    .map(([positionM]) => ({ ...own, name: `${positionM} m`, plane: 'horizontal', positionM }))
  return parseScenario({
    ...scenario,
    frequenciesGHz,
    transmitters: [...sentGHz].map(([each, sent]) => ({
      ...each,
      frequenciesGHz:
        sent.size < frequenciesGHz.length ? frequenciesGHz.filter((at) => sent.has(at)) : undefined
    })),
    receivers: [],
    slices,
    planning: scenario.planning?.linkBudget && { linkBudget: scenario.planning.linkBudget }
  })
}
