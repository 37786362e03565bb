import { z } from 'zod'
import { between, coordinate, corners, MAX_CORNERS, maxM, minM, name, point, spot } from './fields'
import { material, scattering } from './material-schema'

export const MAX_OBSTACLES = 10_000

const size = between(0.001, 10_000)

const labels = {
  name,
  group: name.optional().describe('Obstacles of one group are listed, hidden and locked together.')
}

const box = {
  ...labels,
  minM,
  maxM,
  rotationDeg: between(-360, 360)
    .optional()
    .describe('Counter-clockwise seen from above, about the upright through its centre.')
}

const solid = { material, scattering }

const heights = { bottomM: coordinate, topM: coordinate }

const opening = z.strictObject({
  atM: between(0, 1e6).describe("From the wall's first point along it to the opening's middle."),
  widthM: size,
  ...heights,
  material: z.union([z.enum(['open']), ...material.options]).describe('What fills it.'),
  thicknessM: size.optional().describe("Of what fills it; the wall's if left out.")
})

export const obstacleSchema = z.union([
  z.strictObject({ ...box, ...solid }),
  z.strictObject({
    ...box,
    lossDbPerM: between(0, 100).describe('For a rack or goods that absorb and do not reflect.')
  }),
  z.strictObject({
    ...labels,
    shape: z.literal('cylinder'),
    fromM: point.describe('The centre of one flat end.'),
    toM: point.describe('The centre of the other.'),
    diameterM: size,
    ...solid
  }),
  z.strictObject({
    ...labels,
    shape: z.literal('prism'),
    outlineM: corners.describe('Its corners seen from above, either way round.'),
    ...heights,
    ...solid
  }),
  z.strictObject({
    ...labels,
    shape: z.literal('wall'),
    pathM: z.array(spot).min(2).max(MAX_CORNERS).describe('Its centre line seen from above.'),
    thicknessM: size,
    ...heights,
    ...solid,
    openings: z.array(opening).max(200).optional().describe('Doors and windows.')
  }),
  z.strictObject({
    ...labels,
    shape: z.literal('slab'),
    fromM: point.describe('The middle of one end of its upper face.'),
    toM: point.describe('The middle of the other, which may be higher or lower.'),
    widthM: size,
    thicknessM: size,
    ...solid
  })
])
