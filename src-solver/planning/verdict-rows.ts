/** A verdict as the rows of a table, which the app, the report and the command line all show. */
import { min } from 'd3-array'
import type { Need } from '../radio/needs'
import { needsOf } from '../radio/needs'
import type { Scenario } from '../scenario/schema'
import type { LimitOutcome } from './limits'
import { reachedText } from './limits'
import type { PlaceOutcome } from './outcome'
import { passageText } from './route'
import type { Verdict } from './verdict'
import { percentText } from './wording'

export type Mark = 'Pass' | 'Fail' | 'Undecided'

export const markOf = ({ passes, isUndecided }: Pick<Verdict, 'passes' | 'isUndecided'>): Mark =>
  passes ? 'Pass' : isUndecided ? 'Undecided' : 'Fail'

export interface VerdictRow {
  readonly need: Need
  /** A place, or under the places of a need each of its limits alone. */
  readonly isPlace: boolean
  readonly name: string
  /** The share covered with the dust and without it, or only one if there is no dust. */
  readonly percents: number[]
  /** Of a limit: the hardest that would pass. */
  readonly reached: string
  /** Of a place: its weaker direction, and what a device meets along it. */
  readonly remarks: string[]
  readonly mark: Mark
}

function remarksOn({
  weaker,
  downlinkPercent = 0,
  uplinkPercent = 0,
  route
}: PlaceOutcome): string[] {
  const shares = `Downlink ${percentText(downlinkPercent)}, uplink ${percentText(uplinkPercent)}`
  return [
    ...(weaker ? [`${shares}; less to spare in the ${weaker}.`] : []),
    ...(route ? [`${passageText(route)}.`] : [])
  ]
}

/** The limits of a need with several places hold for the worst of them, so they stand under a row that says so. */
function withWorst(places: readonly VerdictRow[]): VerdictRow[] {
  if (places.length < 2) return [...places]
  const marks = places.map(({ mark }) => mark)
  const worst: VerdictRow = {
    ...places[0],
    name: `The worst of these ${places.length}`,
    percents: places[0].percents.map((_, air) => min(places, ({ percents }) => percents[air]) ?? 0),
    remarks: [],
    mark: markOf({
      passes: marks.every((mark) => mark === 'Pass'),
      isUndecided: !marks.includes('Fail')
    })
  }
  return [...places, worst]
}

export function verdictRowsOf(
  scenario: Scenario,
  verdict: Verdict,
  limits: readonly LimitOutcome[]
): VerdictRow[] {
  const byAir = (dusty: number, clear: number): number[] =>
    scenario.dust.length > 0 ? [dusty, clear] : [clear]
  return needsOf(scenario).flatMap((need) => [
    ...withWorst(
      verdict.withDust.places.flatMap((dusty, index) => {
        if (dusty.zone !== need.zone) return []
        const clear = verdict.withoutDust.places[index]
        return {
          need,
          isPlace: true,
          name: dusty.name,
          percents: byAir(dusty.coveredPercent, clear.coveredPercent),
          reached: '',
          remarks: remarksOn(clear.coveredPercent < dusty.coveredPercent ? clear : dusty),
          mark: markOf({
            passes: dusty.passes && clear.passes,
            isUndecided: dusty.mayPass && clear.mayPass
          })
        }
      })
    ),
    ...limits
      .filter((limit) => limit.need.zone === need.zone)
      .map((limit) => ({
        need,
        isPlace: false,
        name: limit.text,
        percents: byAir(limit.withDustPercent, limit.withoutDustPercent),
        reached: reachedText(limit),
        remarks: [],
        mark: markOf({ passes: limit.passes, isUndecided: verdict.isUndecided })
      }))
  ])
}
