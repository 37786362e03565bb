/** What a run predicts for the places of a survey, from local means and in the survey's quantity. */
import { patternOf } from '../antennas/pattern'
import { linkBudgetOf, rsrpOffsetDbOf } from '../radio/link-budget'
import { toDb } from '../maths/decibels'
import { pathLossStudyOf } from '../planning/path-loss'
import { calibrationDbOf, cellAt } from '../planning/servers'
import type { RunResult, SliceResult } from '../run/result'
import { frequenciesOf } from '../scenario/frequencies'
import { refusal } from '../scenario/error'
import type { Point, Scenario, Survey, Transmitter } from '../scenario/schema'
import { counted, figure, shown } from '../scenario/wording'
import { channelOf } from '../radio/channels'
import { isInBuilding } from '../geometry/obstacles'

/** A map that is further above or below a point than this is worth a note. */
const NOTABLE_GAP_M = 0.5

/** The frequency of a survey, and the transmitters that it can have heard. */
export function sourcesOf(
  scenario: Scenario,
  survey: Survey
): { frequencyGHz: number; transmitters: Transmitter[] } {
  const named = scenario.transmitters.filter(({ name }) => name === (survey.transmitter ?? name))
  if (named.length === 0)
    throw refusal(
      `Survey ${shown(survey.name)} is of transmitter ${shown(survey.transmitter)}, which the scenario does not have.`
    )
  const frequencyGHz = survey.frequencyGHz ?? frequenciesOf(scenario, named[0])[0]
  const transmitters = named.filter((each) => frequenciesOf(scenario, each).includes(frequencyGHz))
  if (transmitters.length === 0)
    throw refusal(
      `Survey ${shown(survey.name)} is at ${frequencyGHz} GHz, on which its transmitter does not send.`
    )
  return { frequencyGHz, transmitters }
}

/** The level in the survey's quantity, from the power at an isotropic antenna. */
function converter(
  scenario: Scenario,
  survey: Survey,
  frequencyGHz: number
): (dbm: number, transmitter: Transmitter, gainDbi: number) => number {
  const { receiverGainDbi } = linkBudgetOf(scenario, frequencyGHz)
  return (dbm, transmitter, gainDbi) => {
    if (survey.quantity === 'pathLoss')
      return transmitter.powerDbm - transmitter.cableLossDb + gainDbi - dbm
    if (survey.quantity === 'power') return dbm + receiverGainDbi
    return (
      dbm + receiverGainDbi - rsrpOffsetDbOf(channelOf(scenario, transmitter, frequencyGHz).budget)
    )
  }
}

export type PlacedSurvey = Survey & { pointsM: Point[] }

export interface Prediction {
  readonly positionM?: Point
  readonly distanceM: number
  readonly withDustDb: number
  readonly noDustDb: number
}

/** Turns one transmitter's local means at a place, with dust and without, into a prediction. */
export function predictorOf(
  scenario: Scenario,
  survey: Survey,
  frequencyGHz: number,
  transmitter: Transmitter
): (positionM: Point, meansDbm: readonly [number, number]) => Prediction {
  const levelOf = converter(scenario, survey, frequencyGHz)
  const pattern = patternOf(transmitter)
  const calibrationDb = calibrationDbOf(scenario, transmitter, frequencyGHz)
  return (positionM, meansDbm) => {
    const [x, y, z] = positionM.map((at, axis) => at - transmitter.positionM[axis])
    const distanceM = Math.hypot(x, y, z)
    const gainDbi = toDb(pattern.gain(x / distanceM, y / distanceM, z / distanceM))
    const [withDustDb, noDustDb] = meansDbm.map((dbm) =>
      levelOf(dbm + calibrationDb, transmitter, gainDbi)
    )
    return { positionM, distanceM, withDustDb, noDustDb }
  }
}

const LEFT_OUT = {
  outside: 'outside the hall',
  unlit: 'inside an obstacle or without a predicted signal'
}

export const leftOutNotes = (why: keyof typeof LEFT_OUT, count: number): string[] =>
  count > 0 ? [`Not compared, as ${LEFT_OUT[why]}: ${counted(count, 'point')}.`] : []

const NO_MAP =
  'The run has no floor map to compare with. Add a horizontal slice at the height of the survey, and run again.'

export function predictAtPoints(
  scenario: Scenario,
  result: RunResult,
  survey: PlacedSurvey,
  notes: string[]
): (Prediction | undefined)[] {
  const { frequencyGHz, transmitters } = sourcesOf(scenario, survey)
  const senders = new Map(
    transmitters.map((each) => [each.name, predictorOf(scenario, survey, frequencyGHz, each)])
  )
  const maps = result.slices.filter(
    (map) =>
      map.plane === 'horizontal' &&
      map.frequencyGHz === frequencyGHz &&
      senders.has(map.transmitter)
  )
  if (maps.length === 0) throw refusal(NO_MAP)
  const tally = { outside: 0, unlit: 0, offHeight: 0 }
  const predictions = survey.pointsM.map((positionM): Prediction | undefined => {
    const gapOf = (map: SliceResult): number => Math.abs(map.positionM - positionM[2])
    const nearest = maps.reduce((best, map) => (gapOf(map) < gapOf(best) ? map : best))
    const cell = cellAt(nearest, positionM[0], positionM[1])
    if (cell === undefined || !isInBuilding(scenario.hall, positionM)) return void tally.outside++
    const map = maps
      .filter(({ slice }) => slice === nearest.slice)
      .reduce((best, each) => (each.localMeanDbm[cell] > best.localMeanDbm[cell] ? each : best))
    const prediction = senders.get(map.transmitter)?.(positionM, [
      map.localMeanDbm[cell],
      map.localMeanNoDustDbm[cell]
    ])
    if (!prediction || !Number.isFinite(prediction.withDustDb + prediction.noDustDb))
      return void tally.unlit++
    if (gapOf(map) > NOTABLE_GAP_M) tally.offHeight++
    return prediction
  })
  notes.push(...leftOutNotes('outside', tally.outside), ...leftOutNotes('unlit', tally.unlit))
  if (tally.offHeight > 0)
    notes.push(
      `More than ${NOTABLE_GAP_M} m above or below the nearest floor map: ${counted(tally.offHeight, 'point')}. Add a horizontal slice at their height.`
    )
  return predictions
}

export function predictAtDistances(
  scenario: Scenario,
  result: RunResult,
  survey: Survey & { distancesM: number[] },
  notes: string[]
): Prediction[] {
  const { frequencyGHz, transmitters } = sourcesOf(scenario, survey)
  const [transmitter] = transmitters
  if (transmitters.length > 1 && survey.quantity !== 'pathLoss')
    throw refusal(
      `Survey ${shown(survey.name)} has levels at distances only, so it must name its transmitter.`
    )
  const [dusty, clean] = [true, false].map(
    (withDust) =>
      pathLossStudyOf(scenario, result, { frequencyGHz, withDust }, survey.transmitter).fit
  )
  if (!dusty || !clean) throw refusal(NO_MAP)
  notes.push(
    `The survey has distances only, so it is compared with the line fitted to the run's path loss (exponent ${figure(dusty.exponent)}).`
  )
  const levelOf = converter(scenario, survey, frequencyGHz)
  const gainDbi = toDb(patternOf(transmitter).peakGain)
  return survey.distancesM.map((distanceM) => {
    const [withDustDb, noDustDb] = [dusty, clean].map(({ interceptDb, exponent }) => {
      const lossDb = interceptDb + exponent * toDb(distanceM)
      return levelOf(
        transmitter.powerDbm - transmitter.cableLossDb + gainDbi - lossDb,
        transmitter,
        gainDbi
      )
    })
    return { distanceM, withDustDb, noDustDb }
  })
}
