/** Predicts the surveys' points by few rays, for one trial of the hall after another. */
import { DB_PER_NEPER } from '../../maths/constants'
import { clamp } from '../../maths/ramps'
import { thinning } from '../../planning/thinning'
import type { Solve } from '../../planning/trial'
import { refusal } from '../../scenario/error'
import type { Point, Scenario, Survey } from '../../scenario/schema'
import type { Warning } from '../../scenario/warning'
import { shown } from '../../scenario/wording'
import {
  leftOutNotes,
  type PlacedSurvey,
  type Prediction,
  predictorOf,
  sourcesOf
} from '../predict'

/** The points kept of all surveys, and the least kept of each. More add time and tell little. */
const POINTS = { inAll: 3000, ofEach: 250 }
/** Few rays pass a small square in a large hall, so local means widen with it, at the cost of blurring shadows. */
const AVERAGING = { acrossFloor: 30, leastM: 1, mostM: 3 }
/** Heights are rounded to this, so that points at nearly the same height are summed in one layer. */
const HEIGHT_STEP_M = 0.1

export interface Effort {
  /** For each transmitter. */
  readonly bounces: number
  /** How many times as wide as usual the local means are. */
  readonly widening: number
}

export interface Sketch {
  /** For each survey and each of its points. */
  readonly predictions: (Prediction | undefined)[][]
  /** The standard errors of those that there are. */
  readonly noisesDb: number[]
  readonly warnings: Warning[]
}

/** The points of each survey that a fit uses. Throws `ScenarioError` for a survey without places. */
export function thinnedSurveysOf(
  { hall }: Scenario,
  surveys: readonly Survey[]
): { survey: PlacedSurvey; indices: number[]; notes: string[] }[] {
  return surveys.map((survey) => {
    if (!('pointsM' in survey))
      throw refusal(
        `Survey ${shown(survey.name)} has distances only, and a fit of the hall needs the place of each point.`
      )
    const { pointsM, levelsDb } = survey
    const inside = [...pointsM.keys()].filter((i) =>
      pointsM[i].every((at, axis) => at >= 0 && at <= hall.sizeM[axis])
    )
    if (inside.length === 0)
      throw refusal(
        `No point of survey ${shown(survey.name)} is in the hall. Check its unit and origin.`
      )
    const indices = inside.filter(
      thinning(Math.max(POINTS.ofEach, POINTS.inAll / surveys.length), inside.length)
    )
    const notes = leftOutNotes('outside', pointsM.length - inside.length)
    if (indices.length < inside.length)
      notes.push(`The fit took an even choice of ${indices.length} of the ${inside.length} points.`)
    return {
      survey: {
        ...survey,
        pointsM: indices.map((i) => pointsM[i]),
        levelsDb: indices.map((i) => levelsDb[i])
      },
      indices,
      notes
    }
  })
}

/** How many transmitters a sketch of the surveys solves. */
export const sketchedCasesOf = (scenario: Scenario, surveys: readonly Survey[]): number =>
  surveys.reduce((sum, survey) => sum + sourcesOf(scenario, survey).transmitters.length, 0)

function trialOf(scenario: Scenario, survey: PlacedSurvey, widening: number): Scenario {
  const { frequencyGHz, transmitters } = sourcesOf(scenario, survey)
  const [length, width, height] = scenario.hall.sizeM
  const averagingM =
    widening *
    clamp(Math.sqrt(length * width) / AVERAGING.acrossFloor, AVERAGING.leastM, AVERAGING.mostM)
  const pointsM = survey.pointsM.map(([x, y, z]): Point => [
    x,
    y,
    Math.min(height, HEIGHT_STEP_M * Math.round(z / HEIGHT_STEP_M))
  ])
  return {
    ...scenario,
    frequenciesGHz: [frequencyGHz],
    transmitters: transmitters.map((each) => ({ ...each, frequenciesGHz: undefined })),
    receivers: [{ name: survey.name, pointsM, gainDbi: 0, averagingM }],
    slices: [],
    multipath: undefined,
    planning: undefined,
    // The finest quality never finds the noise low enough, so every sketch spends all its bounces.
    solver: { ...scenario.solver, method: 'rays', quality: 'finest' }
  }
}

/** Calls `onSolved` after each survey with the count of its transmitters. */
export async function sketchOf(
  scenario: Scenario,
  surveys: readonly PlacedSurvey[],
  solve: Solve,
  { bounces, widening }: Effort,
  onSolved: (cases: number) => void
): Promise<Sketch> {
  const sketch: Sketch = { predictions: [], noisesDb: [], warnings: [] }
  for (const survey of surveys) {
    const trial = trialOf(scenario, survey, widening)
    const { links, warnings } = await solve(trial, { sketchBounces: Math.round(bounces) })
    const predictors = trial.transmitters.map((each) =>
      predictorOf(scenario, survey, trial.frequenciesGHz[0], each)
    )
    const predictions = survey.pointsM.map((positionM, i) => {
      const levels = links.map(({ localMeanDbm }) => localMeanDbm[i] ?? -Infinity)
      const best = levels.indexOf(Math.max(...levels))
      const { localMeanNoDustDbm, noiseDb } = links[best]
      // The logarithm of a noisy power is too low on average, by half the relative variance.
      const biasDb = (noiseDb?.[i] ?? 0) ** 2 / DB_PER_NEPER
      const prediction = predictors[best](positionM, [
        levels[best] + biasDb,
        (localMeanNoDustDbm[i] ?? NaN) + biasDb
      ])
      if (!Number.isFinite(prediction.withDustDb + prediction.noDustDb)) return undefined
      sketch.noisesDb.push(noiseDb?.[i] ?? 0)
      return prediction
    })
    sketch.predictions.push(predictions)
    sketch.warnings.push(...warnings)
    onSolved(links.length)
  }
  return sketch
}
