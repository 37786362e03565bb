import { z } from 'zod'
import { between, MAX_CORNERS, spot } from './fields'
import { surface } from './material-schema'

export const LONGEST_HALL_M = 10_000

const length = between(0.1, LONGEST_HALL_M)

const corner = z.strictObject({
  atM: spot,
  surface: surface
    .optional()
    .describe(
      'Of the side from here to the next corner. If left out, the one of `surfaces` that faces most the same way.'
    )
})

const roofFields = {
  eavesM: length.describe("The height of its lowest edges. Its ridges are at the hall's height."),
  ridgeAlong: z.enum(['x', 'y']).default('x')
}

const roof = z.discriminatedUnion('type', [
  z.strictObject({ type: z.literal('pitched'), ...roofFields }),
  z.strictObject({
    type: z.literal('sawTooth'),
    ...roofFields,
    bays: z.int().min(1).max(100),
    glazing: surface.optional().describe("Of each bay's upright face; the ceiling's if left out.")
  })
])

const gallery = z.strictObject({
  pathM: z.array(spot).min(2).max(50).describe('Its centre line on the floor.'),
  widthM: length,
  wallHeightM: between(0, 10_000).describe('Where the arch begins.'),
  heightM: length.optional().describe("Of the arch's crown; the hall's if left out.")
})

export const hallSchema = z.strictObject({
  sizeM: z.tuple([length, length, length]).describe('Length (x), width (y) and height (z).'),
  surfaces: z.strictObject({
    xMin: surface,
    xMax: surface,
    yMin: surface,
    yMax: surface,
    floor: surface,
    ceiling: surface
  }),
  outline: z
    .array(corner)
    .min(3)
    .max(MAX_CORNERS)
    .optional()
    .describe('The building within `sizeM`; all of it if left out.'),
  roof: roof.optional().describe('Flat if left out.'),
  galleries: z
    .array(gallery)
    .min(1)
    .max(20)
    .optional()
    .describe('Arched passages, which may meet. All else within `sizeM` is rock.')
})
