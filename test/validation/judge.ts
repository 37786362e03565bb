/** Measures a case and its controls, and finds what is wrong with them. */
import { errorsDb, quantile } from '../solver/scenes'
import type { Control, ValidationCase, Values } from './case'
import { coherentLevels } from './measures'

/** A limit is set near twice its error, and has drifted once it is this many times the error. */
const MOST_SLACK = 3

/** No limit has to be under this, because other processors round differently. */
const LEAST_LIMIT_DB = 0.01

const FIGURES = [
  { name: 'median', share: 0.5 },
  { name: '90th percentile', share: 0.9 }
]

export interface Judgement {
  /** The median and the 90th percentile of the absolute error, in dB. */
  readonly errorsDb: number[]
  readonly controls: { readonly name: string; readonly errorsDb: number[] }[]
  readonly faults: string[]
}

const figuresOf = (errors: number[]) => FIGURES.map(({ share }) => quantile(errors, share))

function differences(got: Values, wanted: Values): number[] {
  if (got.length === 0 || got.length !== wanted.length) {
    throw new Error(`${got.length} values were measured for ${wanted.length} answers`)
  }
  const errors = errorsDb(got, wanted)
  if (!errors.every(Number.isFinite)) throw new Error('a value is not a finite number')
  return errors
}

/** A missing value counts against a case, but does not help its control to fail. */
const controlDifferences = (got: Values, wanted: Values) =>
  differences(got, wanted).map((error, i) => (got[i] === null || wanted[i] === null ? 0 : error))

function limitFaults(errors: number[], limits: readonly number[]) {
  return FIGURES.flatMap(({ name }, i) => {
    const error = `the ${name}, ${errors[i].toFixed(3)} dB,`
    if (!(errors[i] <= limits[i])) return [`${error} breaks its limit of ${limits[i]}`]
    if (limits[i] <= Math.max(MOST_SLACK * errors[i], LEAST_LIMIT_DB)) return []
    const fitting = Math.max(2 * errors[i], LEAST_LIMIT_DB).toPrecision(2)
    return [`${error} is far under its limit of ${limits[i]}: tighten that to ${fitting}`]
  })
}

function controlFaults(controls: Judgement['controls'], limits: readonly number[]) {
  if (controls.length === 0) return ['it has no control']
  return controls.flatMap((control) =>
    FIGURES.flatMap(({ name }, i) =>
      control.errorsDb[i] > limits[i]
        ? []
        : [`the control "${control.name}" keeps the limit of ${limits[i]} on the ${name}`]
    )
  )
}

export async function judge(validationCase: ValidationCase): Promise<Judgement> {
  const { scenario, limits, answer, measure = coherentLevels } = validationCase
  const [got, wanted] = [await measure(scenario), await answer(scenario)]
  const errors = figuresOf(differences(got, wanted))

  async function underControl(control: Control): Promise<[Values, Values]> {
    if ('solveWith' in control) return [await measure(control.solveWith(scenario)), wanted]
    if ('answerWith' in control) return [got, await answer(control.answerWith(scenario))]
    return [got, await control.answer(scenario)]
  }

  const controls = []
  for (const control of validationCase.controls ?? []) {
    const found = controlDifferences(...(await underControl(control)))
    controls.push({ name: control.name, errorsDb: figuresOf(found) })
  }
  return {
    errorsDb: errors,
    controls,
    faults: [...limitFaults(errors, limits), ...controlFaults(controls, limits)]
  }
}
