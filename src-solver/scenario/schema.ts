import { z } from 'zod'
import { clutterSchema } from './clutter-schema'
import { dustProfileSchema, dustSchema } from './dust-schema'
import { between, coordinate, frequencyGHz, gainDbi, name, point } from './fields'
import { hallSchema } from './hall-schema'
import type { material, surface } from './material-schema'
import { multipathSchema } from './multipath-schema'
import { MAX_OBSTACLES, obstacleSchema } from './obstacle-schema'
import { planningSchema } from './planning-schema'
import { hallFitSchema, MAX_SURVEYS, surveySchema } from './survey-schema'
import { METHOD_NAMES } from './choices'

export { DUST_PRESET_NAMES, dustProfileSchema } from './dust-schema'
export { MATERIAL_NAMES } from './material-schema'

export const SCENARIO_VERSION = 1

export const POLARIZATIONS = [
  'vertical',
  'horizontal',
  'slantPlus45',
  'slantMinus45',
  'rightCircular',
  'leftCircular'
] as const

const beamwidthDeg = between(0.2, 180).describe('Full width at half power.')

const cut = z.array(between(-3, 200)).min(4).max(3600)

const antenna = z.discriminatedUnion('type', [
  z.strictObject({ type: z.literal('isotropic') }),
  z.strictObject({ type: z.literal('dipole') }),
  z.strictObject({
    type: z.literal('gaussian'),
    beamwidthDeg,
    verticalBeamwidthDeg: beamwidthDeg.optional().describe('beamwidthDeg if left out.'),
    gainDbi: gainDbi.optional().describe('The directivity of the pattern if left out.')
  }),
  z.strictObject({ type: z.literal('tr38901') }),
  z.strictObject({
    type: z.literal('panel'),
    rows: z.int().min(1).max(32),
    columns: z.int().min(1).max(32),
    spacingWavelengths: between(0.25, 1).default(0.5),
    steerAzimuthDeg: between(-90, 90).default(0).describe('To the left of broadside.'),
    steerDowntiltDeg: between(-90, 90).default(0).describe('Below broadside.')
  }),
  z.strictObject({
    type: z.literal('measured'),
    model: name.optional().describe('What the vendor calls it.'),
    frequencyGHz: between(0.001, 1000).optional().describe('Where the pattern was measured.'),
    gainDbi: gainDbi.describe('The gain where a cut has a loss of 0 dB.'),
    mirrored: z.boolean().default(false).describe('The horizontal cut runs counter-clockwise.'),
    horizontalLossDb: cut.describe('At even steps from ahead, clockwise as seen from above.'),
    verticalLossDb: cut.describe('At even steps from ahead, by way of down, behind and up.')
  })
])

const polarization = z.enum(POLARIZATIONS)
const azimuthDeg = between(-360, 360)
const downtiltDeg = between(-90, 90)
const averagingM = between(0.05, 20)

const bandwidthMHz = between(5, 400).optional().describe("The link budget's if left out.")

const carrier = z.union([
  z.strictObject({
    wifiGHz: z.literal([2.4, 5, 6]),
    number: z.int().min(1).max(233).describe('Of the primary channel of 20 MHz.'),
    bandwidthMHz
  }),
  z.strictObject({ centreMHz: between(400, 100_000).describe('Of an NR carrier.'), bandwidthMHz })
])

const transmitter = z.strictObject({
  name,
  positionM: point,
  powerDbm: between(-100, 100).describe('Over the whole channel, before the cable.'),
  polarization: polarization.default('vertical'),
  azimuthDeg: azimuthDeg.default(0).describe('Counter-clockwise from +x, seen from above.'),
  downtiltDeg: downtiltDeg.default(0).describe('Positive downwards.'),
  cableLossDb: between(0, 100).default(0),
  frequenciesGHz: z
    .array(frequencyGHz)
    .min(1)
    .max(32)
    .optional()
    .describe("Those of the scenario's on which it sends; all if left out."),
  channel: z
    .int()
    .min(0)
    .max(1e7)
    .optional()
    .describe(
      'A group: without carriers, transmitters of one frequency and group interfere; 1 if left out.'
    ),
  carriers: z.array(carrier).max(8).optional().describe('Its real channel in each band.'),
  calibrationDb: between(-100, 100)
    .optional()
    .describe('Added to its levels in planning, as a survey has shown it; 0 if left out.'),
  antenna
})

/** These have no filled-in defaults, so that a scenario without them keeps its digest. */
const reception = {
  antenna: antenna.optional().describe('Isotropic if left out.'),
  polarization: polarization.optional().describe("Each transmitter's own if left out."),
  azimuthDeg: azimuthDeg.optional().describe('Where the antenna points; 0 if left out.'),
  downtiltDeg: downtiltDeg.optional().describe('Positive downwards; 0 if left out.'),
  averagingM: averagingM
    .optional()
    .describe('Side of the level square of the local mean; 1 if left out.')
}

const receiver = z.union([
  z.strictObject({
    name,
    fromM: point,
    toM: point,
    count: z.int().min(2).max(10_000).describe('Points on the line, both ends included.'),
    gainDbi: gainDbi.default(0),
    ...reception
  }),
  z.strictObject({
    name,
    pointsM: z.array(point).min(1).max(10_000),
    gainDbi: gainDbi.default(0),
    ...reception
  })
])

const atmosphere = z.strictObject({
  temperatureC: between(-50, 150).default(15),
  pressureHpa: between(300, 2000).default(1013.25).describe('Total pressure.'),
  relativeHumidityPercent: between(0, 100).default(60)
})

const slice = z.strictObject({
  name,
  plane: z.enum(['horizontal', 'vertical', 'crossSection']),
  positionM: coordinate.describe(
    'z for a horizontal slice (a floor map), y for a vertical one, x for a cross-section.'
  ),
  spacingM: between(0.005, 10)
    .optional()
    .describe('Between samples; chosen by the solver if left out.'),
  averagingM: averagingM.default(1).describe('Width of the window of the local mean.')
})

const solver = z.strictObject({
  method: z
    .enum(['auto', ...METHOD_NAMES])
    .optional()
    .describe('auto if left out, which takes wave where it can, and else rays.'),
  quality: z.enum(['draft', 'standard', 'fine', 'finest']).default('standard'),
  engine: z.enum(['simd', 'fftjs']).default('simd').describe('Float32 SIMD, or float64 on fft.js.'),
  propagator: z.enum(['exact', 'narrowAngle']).default('exact')
})

export const scenarioSchema = z.strictObject({
  version: z.literal(SCENARIO_VERSION),
  name: name.default('Untitled'),
  frequenciesGHz: z.array(frequencyGHz).min(1).max(32),
  hall: hallSchema,
  transmitters: z.array(transmitter).min(1).max(200),
  receivers: z.array(receiver).max(1000).default([]),
  dust: z.array(dustSchema).max(200).default([]).describe('Dusts add up where they overlap.'),
  obstacles: z
    .array(obstacleSchema)
    .max(MAX_OBSTACLES)
    .default([])
    .describe('Where solids overlap, metal counts, or else the one listed last.'),
  clutter: z
    .array(clutterSchema)
    .max(1000)
    .optional()
    .describe('What is not drawn. Clutters add up.'),
  atmosphere: atmosphere.optional().describe('Without it there is no loss to gases.'),
  slices: z.array(slice).max(16).default([]),
  solver: solver.prefault({}),
  multipath: multipathSchema
    .optional()
    .describe('With it, a run also finds delays, angles and capacities.'),
  planning: planningSchema.optional().describe('How coverage is judged. It changes no field.'),
  surveys: z.array(surveySchema).max(MAX_SURVEYS).optional().describe('Levels measured on site.'),
  hallFit: hallFitSchema
    .optional()
    .describe('The record of the last fit of the hall. It changes no field.')
})

export type Scenario = z.output<typeof scenarioSchema>
export type ScenarioInput = z.input<typeof scenarioSchema>
export type Point = z.output<typeof point>
export type Material = z.output<typeof material>
export type Surface = z.output<typeof surface>
export type Hall = z.output<typeof hallSchema>
export type Antenna = z.output<typeof antenna>
export type MeasuredAntenna = Extract<Antenna, { type: 'measured' }>
export type Survey = z.output<typeof surveySchema>
export type HallFitRecord = z.output<typeof hallFitSchema>
export type Transmitter = z.output<typeof transmitter>
export type Receiver = z.output<typeof receiver>
export type DustProfile = z.output<typeof dustProfileSchema>
export type DustSizes = NonNullable<DustProfile['sizes']>
export type Dust = z.output<typeof dustSchema>
export type Clutter = z.output<typeof clutterSchema>
export type Obstacle = z.output<typeof obstacleSchema>
export type Atmosphere = z.output<typeof atmosphere>
export type Slice = z.output<typeof slice>
export type SolverSettings = z.output<typeof solver>
export type MethodName = (typeof METHOD_NAMES)[number]
export type Quality = SolverSettings['quality']
export type Planning = z.output<typeof planningSchema>
export type LinkBudget = NonNullable<Planning['linkBudget']>
export type Requirement = NonNullable<Planning['requirement']>
export type Zone = NonNullable<Planning['zones']>[number]
export type Exclusion = NonNullable<Planning['exclusions']>[number]
export type Device = NonNullable<Planning['devices']>[number]
export type TransmitterCarrier = z.output<typeof carrier>
export type PlacementSettings = NonNullable<Planning['placement']>
