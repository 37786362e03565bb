/** Fits what a hall is made of to surveys [hall-fit]. */
import { parseScenario } from '../../checks/parse'
import { quantilesOf } from '../../maths/quantiles'
import { clamp } from '../../maths/ramps'
import type { SearchOptions, Solve } from '../../planning/trial'
import { pick } from '../../previews/apply'
import type { HallFitRecord, Scenario, Survey } from '../../scenario/schema'
import { signOf } from '../../scenario/survey-schema'
import type { Warning } from '../../scenario/warning'
import { calibrate, type Calibration, checkCalibrated, summaryOf } from '../calibrate'
import { comparisonOf, type SurveyComparison } from '../compare'
import { errorFiguresOf } from '../error-figures'
import { leftOutNotes, type Prediction, sourcesOf } from '../predict'
import { centred, type Column, FOLDS, foldsOf, type Pooled, poolOf } from '../regression'
import { costOf, knowledgeOf, likeliestOf, type Linear, weightOf } from './gauss-newton'
import { hallAt, type Parameter, parametersOf, withFirstClutter } from './parameters'
import { type Effort, type Sketch, sketchedCasesOf, sketchOf, thinnedSurveysOf } from './sketches'

/** The bounces of one sketch of all transmitters, and their limits for each. They trade time for noise. */
const BOUNCES = { inAll: 3e6, least: 2e5, most: 6e5 }
/** How far each step may move a parameter. */
const REACHES = [1.2, 1, 0.8, 0.6]
/** The sketches that give the errors of a step, and those whose errors are reported. Their bounces are shares of the above. */
const [STEERING, JUDGING]: Effort[] = [
  { bounces: 1.2, widening: 1 },
  { bounces: 2, widening: 1 }
]
/** A slope is a small difference, so it takes wider local means, which are smoother. No two steps use the same rays. */
const slopingAt = (step: number): Effort => ({ bounces: 0.45 + 0.1 * step, widening: 2.5 })
/** Slopes are taken over this much of a parameter: less would drown in the noise, and more in the curvature. */
const SLOPE_STEP = 1
/**
 * A parameter is told when the data cut its standard deviation to a third, and is left as drawn when they say less
 * than the prior. The slopes are too rough to tell it if the others can mimic all but a small share of its effect.
 */
const KNOWLEDGE = { told: 8, felt: 1, ownShare: 0.25 }
/** Noisier sketches than this bias the levels in dB, and with them the fit. */
const MOST_NOISE_DB = 1.5
/** The fitted hall may leave this much more than the drawn one by the noise of the rays alone. */
const CHANCE_DB = 0.1
/** The codes by which rays say that they are the wrong tool for a hall. */
const MISFITS = ['few-modes', 'grazing-echo', 'beam-near-field']

export interface HallFit {
  readonly calibration: Calibration & { readonly hall: HallFitRecord }
  /** The surveys against the hall as drawn, by the same rays. */
  readonly comparisons: SurveyComparison[]
  /** What takes the place of the scenario's own. */
  readonly changes: Pick<Scenario, 'hall' | 'obstacles' | 'clutter' | 'hallFit'>
}

const surveysOf = (scenario: Scenario, names: readonly string[]): Survey[] =>
  [...new Set(names)].map((name) => pick(scenario.surveys ?? [], 'survey', name))

/** The bounces for each transmitter in a full sketch, and those of the whole fit. Throws `ScenarioError` for surveys that it cannot take. */
export function workOf(
  scenario: Scenario,
  names: readonly string[]
): { each: number; inAll: number } {
  const surveys = surveysOf(scenario, names)
  thinnedSurveysOf(scenario, surveys)
  const cases = sketchedCasesOf(scenario, surveys)
  const each = clamp(BOUNCES.inAll / cases, BOUNCES.least, BOUNCES.most)
  const { length } = parametersOf(
    withFirstClutter(scenario),
    sourcesOf(scenario, surveys[0]).frequencyGHz
  )
  const sketches = REACHES.reduce(
    (sum, _, step) => sum + STEERING.bounces + slopingAt(step).bounces * (length + 1),
    JUDGING.bounces * (FOLDS + 2)
  )
  return { each, inAll: sketches * cases * each }
}

/** A point that no ray has reached in some trial still counts, with the weakest prediction of its survey. */
function filled(
  survey: Survey,
  found: readonly (Prediction | undefined)[],
  kept: readonly (Prediction | undefined)[]
): (Prediction | undefined)[] {
  const sign = signOf(survey.quantity)
  const weakest = found.reduce(
    (least, each) =>
      each && (!least || sign * each.withDustDb < sign * least.withDustDb) ? each : least,
    undefined
  )
  return kept.map(
    (first, i) =>
      first &&
      (found[i] ?? {
        ...(weakest ?? first),
        positionM: first.positionM,
        distanceM: first.distanceM
      })
  )
}

const rangesRound = (
  parameters: readonly Parameter[],
  at: readonly number[],
  reach: number
): [number, number][] =>
  parameters.map(({ range: [low, high] }, k) => [
    Math.max(low, at[k] - reach),
    Math.min(high, at[k] + reach)
  ])

type ErrorsAt = (at: readonly number[], effort: Effort) => Promise<Column>

/** Each slope is taken upwards or downwards as asked, unless a bound leaves more room the other way. */
async function slopesOf(
  parameters: readonly Parameter[],
  at: readonly number[],
  isUpwards: boolean,
  errorsAt: (at: readonly number[]) => Promise<Column>
): Promise<Column[]> {
  const base = await errorsAt(at)
  const slopes: Column[] = []
  for (const [k, { range }] of parameters.entries()) {
    const [down, up] = range.map((end) => clamp(end - at[k], -SLOPE_STEP, SLOPE_STEP))
    const step = up > -down || (up === -down && isUpwards) ? up : down
    const moved = await errorsAt(at.with(k, at[k] + step))
    slopes.push((sample) => (base(sample) - moved(sample)) / step)
  }
  return slopes
}

/** Takes all steps but the last, and returns the models of the last two. */
async function descend(
  parameters: readonly Parameter[],
  samples: Pooled[],
  errorsAt: ErrorsAt,
  onStep: (step: number) => void
): Promise<Linear[]> {
  const models: Linear[] = []
  let at = parameters.map(() => 0)
  for (const [step, reach] of REACHES.entries()) {
    onStep(step)
    let errors = await errorsAt(at, STEERING)
    const last = models.at(-1)
    if (last) {
      const weight = weightOf(samples, last.errors)
      if (costOf(samples, { at, errors }, weight) > costOf(samples, last, weight)) {
        at = at.map((z, k) => (z + last.at[k]) / 2)
        errors = await errorsAt(at, STEERING)
      }
    }
    const slopes = await slopesOf(parameters, at, step % 2 === 1, (moved) =>
      errorsAt(moved, slopingAt(step))
    )
    models.push({ at, errors, slopes })
    at = likeliestOf(samples, models[step], rangesRound(parameters, at, reach))
  }
  return models.slice(-2)
}

function doubtsOf({ drawnDb, heldOutDb }: HallFitRecord, sketch: Sketch): Warning[] {
  const [noiseDb] = quantilesOf(Float32Array.from(sketch.noisesDb), [0.5])
  const misfit = sketch.warnings.find(({ code }) => MISFITS.includes(code))
  return [
    heldOutDb > drawnDb + CHANCE_DB && {
      code: 'hallFitWorse',
      message:
        'On points that it did not see, the fitted hall does worse than the hall as drawn. Keep the hall, and calibrate only the offsets.'
    },
    noiseDb > MOST_NOISE_DB && {
      code: 'hallFitNoise',
      message: `So few rays reach the points that their levels are uncertain by ${noiseDb.toFixed(1)} dB, which may bias the fit. Run the fitted hall, and calibrate its offsets again.`
    },
    misfit && {
      code: 'hallFitMethod',
      message: `The hall was fitted by rays, which do not suit it. ${misfit.message}`
    }
  ].filter((doubt) => doubt !== false && doubt !== undefined)
}

/** Throws `ScenarioError` for surveys without places, or with too few points. */
export async function fitHall(
  scenario: Scenario,
  solve: Solve,
  options: SearchOptions & { readonly surveys: readonly string[] }
): Promise<HallFit> {
  const work = workOf(scenario, options.surveys)
  const thinned = thinnedSurveysOf(scenario, surveysOf(scenario, options.surveys))
  const surveys = thinned.map(({ survey }) => survey)
  const { frequencyGHz } = sourcesOf(scenario, surveys[0])
  const start = withFirstClutter(scenario)
  const parameters = parametersOf(start, frequencyGHz)

  let [done, label] = [0, 'The hall as drawn']
  const sketched = (hall: Scenario, { bounces, widening }: Effort): Promise<Sketch> =>
    sketchOf(hall, surveys, solve, { bounces: bounces * work.each, widening }, (cases) => {
      done += cases * bounces * work.each
      options.onProgress?.({ fraction: Math.min(0.99, done / work.inAll), label })
    })
  const drawn = await sketched(scenario, JUDGING)
  const comparisonsOf = ({ predictions }: Sketch): SurveyComparison[] =>
    thinned.map(({ survey, indices, notes }, i) => {
      const unlit = drawn.predictions[i].filter((each) => !each).length
      const comparison = comparisonOf(
        scenario,
        survey,
        filled(survey, predictions[i], drawn.predictions[i]),
        [...notes, ...leftOutNotes('unlit', unlit)]
      )
      return {
        ...comparison,
        samples: comparison.samples.map((each) => ({ ...each, index: indices[each.index] }))
      }
    })
  const comparisons = comparisonsOf(drawn)
  checkCalibrated(comparisons)
  const samples = poolOf(comparisons)
  const errorsAt: ErrorsAt = async (at, effort) => {
    const pool = poolOf(comparisonsOf(await sketched(hallAt(start, parameters, at), effort)))
    return ({ row }) => pool[row].errorDb
  }

  const [earlier, latest] = await descend(parameters, samples, errorsAt, (step) => {
    label = `Fitting, step ${step + 1} of ${REACHES.length}`
  })
  // The last two steps took their slopes on opposite sides, so a value is told only if the data bound it both ways.
  const knowledge = knowledgeOf(samples, latest, earlier.slopes)
  const slopes = latest.slopes.map(
    (slope, k): Column =>
      (sample) =>
        (slope(sample) + earlier.slopes[k](sample)) / 2
  )
  const model = { ...latest, slopes }
  const rangesWithin = (reach: number): [number, number][] =>
    rangesRound(parameters, model.at, reach).map((range, k) =>
      knowledge[k].alone < KNOWLEDGE.felt && Math.abs(model.at[k]) <= SLOPE_STEP ? [0, 0] : range
    )

  label = 'Checking on points held out'
  const unseenErrors: number[] = []
  for (const { seen, unseen } of foldsOf(samples)) {
    // All points have led the steps here, so each fold is free to go wherever its own points take it.
    const errors = await errorsAt(likeliestOf(seen, model, rangesWithin(Infinity)), JUDGING)
    unseenErrors.push(...unseen.map(centred(seen, errors)))
  }
  const fitted = parseScenario(
    hallAt(start, parameters, likeliestOf(samples, model, rangesWithin(Math.min(...REACHES))))
  )
  const last = await sketched(fitted, JUDGING)

  const [asDrawn, asFitted] = [comparisons, comparisonsOf(last)].map((each) =>
    calibrate(scenario, each)
  )
  const heldOut = errorFiguresOf(unseenErrors)
  const hall: HallFitRecord = {
    surveys: surveys.map(({ name }) => name),
    frequencyGHz,
    drawnDb: Number(asDrawn.heldOut.rmsDb.toFixed(2)),
    lineDb: Number(asDrawn.lineHeldOut.rmsDb.toFixed(2)),
    heldOutDb: Number(heldOut.rmsDb.toFixed(2)),
    parameters: parameters.map((each, k) => ({
      parameter: each.name,
      before: each.read(scenario),
      after: each.read(fitted),
      told: knowledge[k].apart >= Math.max(KNOWLEDGE.told, KNOWLEDGE.ownShare * knowledge[k].alone)
    }))
  }
  const doubts = [...asFitted.doubts, ...doubtsOf(hall, last)]
  const fit = { ...asFitted, hall, before: asDrawn.before, heldOut, doubts }
  return {
    calibration: { ...fit, summary: summaryOf(fit) },
    comparisons,
    changes: {
      hall: fitted.hall,
      obstacles: fitted.obstacles,
      clutter: fitted.clutter,
      hallFit: hall
    }
  }
}
