import { z } from 'zod'
import { between } from './fields'
import { ONE_ANTENNA } from './choices'

const array = z.strictObject({
  rows: z.int().min(1).max(16).default(ONE_ANTENNA.rows),
  columns: z.int().min(1).max(16).default(ONE_ANTENNA.columns),
  spacingWavelengths: between(0.1, 20).default(ONE_ANTENNA.spacingWavelengths),
  polarizations: z
    .literal([1, 2])
    .default(ONE_ANTENNA.polarizations)
    .describe('With 2, each place also has the opposite one.')
})

export const multipathSchema = z.strictObject({
  dynamicRangeDb: between(3, 200)
    .optional()
    .describe('Echoes further under the peak of the delay profile are left out; none if left out.'),
  speedMps: between(0.01, 200)
    .optional()
    .describe('Of a device that moves along each receiver, from point to point.'),
  transmitterArray: array.optional().describe('One antenna if left out.'),
  receiverArray: array.optional().describe('One antenna if left out.'),
  seed: z
    .int()
    .min(0)
    .max(2 ** 31)
    .optional()
    .describe('Of the scattered taps; 0 if left out.')
})

export type Multipath = z.output<typeof multipathSchema>
export type AntennaArray = z.output<typeof array>
