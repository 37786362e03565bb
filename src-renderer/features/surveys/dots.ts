import { scaleEndsOf, shadesOf, type ColourScale } from '../../../src-main/graphics/colour-scale'
import { clamp } from '../../../src-solver/maths/ramps'
import type { Point, Survey } from '../../../src-solver/scenario/schema'
import type { SurveyComparison } from '../../../src-solver/survey/compare'
import { fill, stroke, type Pen } from '../../ui/canvas/strokes'
import { pixelOf, type Viewport } from '../../ui/canvas/viewport'
import { roundStep } from '../../ui/controls/number-text'
import { signOf } from '../../../src-solver/scenario/survey-schema'

const LEAST_ERROR_SCALE_DB = 3
const CROWD = 400

export interface SurveyDot {
  /** This is an index into the survey's points and levels. */
  readonly index: number
  readonly atM: Point
  readonly colour: string
}

export interface SurveyDots {
  readonly scale: ColourScale
  readonly dots: readonly SurveyDot[]
}

function colourerOf(scale: ColourScale): (value: number) => string {
  const shades = shadesOf(scale)
  return (value) => {
    const share = clamp((value - scale.min) / (scale.max - scale.min), 0, 1)
    return shades[Math.round(share * (shades.length - 1))]
  }
}

function levelScaleOf({ levelsDb, quantity }: Survey): ColourScale {
  const [low, high] = scaleEndsOf(Float32Array.from(levelsDb), [0, 1]) ?? [0, 0]
  const ramp = quantity === 'pathLoss' ? 'viridisReversed' : 'viridis'
  return { ramp, min: 5 * Math.floor(low / 5), max: 5 * Math.floor(high / 5) + 5 }
}

/** Colours the points by level. Pass the map's scale if the map shows the same quantity. */
export function levelDotsOf(survey: Survey, scale = levelScaleOf(survey)): SurveyDots | undefined {
  if (!('pointsM' in survey)) return undefined
  const colourOf = colourerOf(scale)
  const dots = survey.pointsM.map((atM, index) => ({
    index,
    atM,
    colour: colourOf(survey.levelsDb[index])
  }))
  return { scale, dots }
}

/** Colours the points by error. Red always means a weaker signal than was predicted. */
export function errorDotsOf({ samples, quantity }: SurveyComparison): SurveyDots {
  const sizes = Float32Array.from(samples, ({ errorDb }) => Math.abs(errorDb))
  const [most] = scaleEndsOf(sizes, [0.98]) ?? [0]
  const step = roundStep(Math.max(LEAST_ERROR_SCALE_DB, most) / 3)
  const max = step * Math.ceil(Math.max(LEAST_ERROR_SCALE_DB, most) / step)
  const scale: ColourScale = { ramp: 'difference', min: -max, max }
  const colourOf = colourerOf(scale)
  const sign = signOf(quantity)
  const dots = samples.flatMap(({ index, positionM, errorDb }) =>
    positionM ? { index, atM: positionM, colour: colourOf(sign * errorDb) } : []
  )
  return { scale, dots }
}

export function paintSurvey(pen: Pen, view: Viewport, surveyed: readonly SurveyDot[]): void {
  for (const { atM, colour } of surveyed) {
    pen.beginPath()
    pen.arc(...pixelOf(view, atM), surveyed.length > CROWD ? 2.5 : 4.5, 0, 2 * Math.PI)
    // Two rims stand out on any colour of a map, but would bury a dense walk.
    if (surveyed.length <= CROWD) {
      stroke(pen, '#1b2129', 3.5)
      stroke(pen, '#ffffff', 2)
    }
    fill(pen, colour)
  }
}
