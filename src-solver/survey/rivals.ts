/**
 * Checks whether a survey measured another transmitter, here called a rival, than the one it is
 * held against.
 */
import { patternOf } from '../antennas/pattern'
import { toDb } from '../maths/decibels'
import { thinning } from '../planning/thinning'
import type { RunResult } from '../run/result'
import { sendersAt } from '../scenario/frequencies'
import type { Scenario, Survey, Transmitter } from '../scenario/schema'
import type { Warning } from '../scenario/warning'
import { shown } from '../scenario/wording'
import { LEAST_SAMPLES } from './doubts'
import { correlationOf, errorFiguresOf } from './error-figures'
import { type PlacedSurvey, predictAtPoints, sourcesOf } from './predict'

/**
 * This many points are enough to tell transmitters apart, and keep the check quick for hundreds of
 * transmitters.
 */
const CHECKED_POINTS = 400
/**
 * A rival's errors must scatter by less than this share of the named transmitter's, since shadowing
 * lets some fit a little better by chance.
 */
const SCATTER_SHARE = 0.8
/**
 * The scatter must also fall by this much, since a share of a scatter that is already small means
 * little.
 */
const LEAST_GAIN_DB = 0.5
/** The logarithm of how much likelier a rival must be, which asks more of a short survey. */
const LEAST_LOG_ODDS = 5
/** A rival must have a prediction at this share of the points that were compared. */
const SHARED_POINTS = 0.8
/** Each rival that is solved only for this check costs as much as the survey's own transmitter. */
const SOLVED_RIVALS = 2
/** Reflections fill a pattern's nulls up to about this share of its peak. */
const FILLED_NULL = 0.01

function thinned(survey: PlacedSurvey): PlacedSurvey {
  const keeps = thinning(CHECKED_POINTS, survey.pointsM.length)
  return {
    ...survey,
    pointsM: survey.pointsM.filter(keeps),
    levelsDb: survey.levelsDb.filter(keeps)
  }
}

/**
 * The other transmitters whose free-space levels follow the survey better than those of its own,
 * and which are therefore worth solving.
 */
export function likelyRivalsOf(scenario: Scenario, survey: Survey): Transmitter[] {
  if (!('pointsM' in survey) || survey.transmitter === undefined) return []
  if (survey.pointsM.length < LEAST_SAMPLES) return []
  const { frequencyGHz, transmitters } = sourcesOf(scenario, survey)
  const { pointsM, levelsDb, quantity } = thinned(survey)
  const likenessOf = (transmitter: Transmitter): number => {
    const pattern = patternOf(transmitter)
    const freeSpaceDb = pointsM.map((point) => {
      const [x, y, z] = point.map((at, axis) => at - transmitter.positionM[axis])
      const distanceM = Math.max(0.01, Math.hypot(x, y, z))
      if (quantity === 'pathLoss') return 2 * toDb(distanceM)
      const gain = pattern.gain(x / distanceM, y / distanceM, z / distanceM)
      return toDb(Math.max(gain, FILLED_NULL * pattern.peakGain) / distanceM ** 2)
    })
    return correlationOf(levelsDb, freeSpaceDb)
  }
  const own = likenessOf(transmitters[0])
  return sendersAt(scenario, frequencyGHz)
    .map((transmitter) => ({ transmitter, likeness: likenessOf(transmitter) }))
    .filter(({ likeness }) => likeness > own)
    .sort((a, b) => b.likeness - a.likeness)
    .slice(0, SOLVED_RIVALS)
    .map(({ transmitter }) => transmitter)
}

/** The rivals are the transmitters of which the run has maps, and the strongest of them at each point. */
export function rivalDoubtsOf(scenario: Scenario, result: RunResult, survey: Survey): Warning[] {
  if (!('pointsM' in survey)) return []
  const { frequencyGHz } = sourcesOf(scenario, survey)
  const mapped = new Set(
    result.slices
      .filter((map) => map.plane === 'horizontal' && map.frequencyGHz === frequencyGHz)
      .map(({ transmitter }) => transmitter)
  )
  if (mapped.size < 2) return []
  const checked = thinned(survey)
  const errorsOf = (transmitter: string | undefined): number[] =>
    predictAtPoints(scenario, result, { ...checked, frequencyGHz, transmitter }, []).map(
      (prediction, i) => checked.levelsDb[i] - (prediction?.withDustDb ?? NaN)
    )
  const own = errorsOf(survey.transmitter)
  const needed = Math.max(LEAST_SAMPLES, SHARED_POINTS * own.filter(Number.isFinite).length)
  // A flat prediction beats a wrong one without fitting at all, so a rival must also beat a constant.
  const { standardDeviationDb: levelsSpreadDb } = errorFiguresOf(checked.levelsDb)
  const best = [...mapped, undefined]
    .filter((name) => name !== survey.transmitter)
    .map((name) => {
      const rival = errorsOf(name)
      const [ours, theirs] = [own, rival].map((errors) =>
        errorFiguresOf(errors.filter((_, i) => Number.isFinite(own[i] + rival[i])))
      )
      const [ownDb, rivalDb] = [ours.standardDeviationDb, theirs.standardDeviationDb]
      return { name, count: ours.count, ownDb, rivalDb }
    })
    .filter(
      ({ count, ownDb, rivalDb }) =>
        count >= needed &&
        rivalDb < Math.min(SCATTER_SHARE * ownDb, ownDb - LEAST_GAIN_DB, levelsSpreadDb) &&
        count * Math.log(ownDb / rivalDb) > LEAST_LOG_ODDS
    )
    .sort((a, b) => a.rivalDb / a.ownDb - b.rivalDb / b.ownDb)
    .at(0)
  if (!best) return []
  const label = (name?: string): string =>
    name === undefined ? 'the strongest at each point' : `transmitter ${shown(name)}`
  const message = `The levels fit ${label(best.name)} far better than ${label(survey.transmitter)}: the errors scatter by ${best.rivalDb.toFixed(1)} dB instead of ${best.ownDb.toFixed(1)} dB. Check which transmitter was measured.`
  return [{ code: 'surveyTransmitter', message }]
}
