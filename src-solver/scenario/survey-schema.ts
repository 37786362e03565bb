import { z } from 'zod'
import { between, frequencyGHz, name, point } from './fields'
import { SURVEY_QUANTITIES } from './choices'

export const MAX_SURVEYS = 200
const MAX_SURVEY_SAMPLES = 50_000

/** A stronger signal than this is never received, so such a level has lost its minus sign. */
export const HIGHEST_LEVEL_DBM = 20
/** How a survey's level moves with the signal: a path loss falls as that rises. */
export const signOf = (quantity?: (typeof SURVEY_QUANTITIES)[number]): number =>
  quantity === 'pathLoss' ? -1 : 1

export const levelDb = between(-250, 300)

const common = {
  name,
  quantity: z
    .enum(SURVEY_QUANTITIES)
    .describe('Power over the whole channel or RSRP, both in dBm, or path loss in dB.'),
  transmitter: name.optional().describe('The one that was measured; the strongest if left out.'),
  frequencyGHz: frequencyGHz.optional().describe("The transmitter's first if left out."),
  offsetDb: between(-200, 200).default(0).describe('Added to the predictions for this survey.'),
  levelsDb: z.array(levelDb).min(1).max(MAX_SURVEY_SAMPLES).describe('One a place.')
}

export const surveySchema = z.union([
  z.strictObject({ ...common, pointsM: z.array(point).min(1).max(MAX_SURVEY_SAMPLES) }),
  z.strictObject({
    ...common,
    distancesM: z.array(between(0.001, 1e5)).min(1).max(MAX_SURVEY_SAMPLES)
  })
])

const HALL_PARAMETERS = [
  'hallClutter',
  'floorClutter',
  'regionClutter',
  'clutterAbsorption',
  'rackLoss',
  'wallLoss',
  'wallReflectance',
  'ceilingReflectance',
  'scattering'
] as const

const rmsDb = between(0, 1000)

export const hallFitSchema = z.strictObject({
  surveys: z.array(name).max(MAX_SURVEYS),
  frequencyGHz,
  drawnDb: rmsDb.describe('The RMS error on held-out points of the hall as drawn, with offsets.'),
  lineDb: rmsDb.describe('That of a line fitted to the logarithm of the distance.'),
  heldOutDb: rmsDb.describe('That of the fitted hall.'),
  parameters: z
    .array(
      z.strictObject({
        parameter: z.enum(HALL_PARAMETERS),
        before: z.number().optional().describe('Left out if the hall had none.'),
        after: z.number().optional(),
        told: z.boolean().describe('Whether the data told it apart from the others.')
      })
    )
    .max(HALL_PARAMETERS.length)
})
