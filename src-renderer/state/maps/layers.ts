import { scaleEndsOf, type ColourScale } from '../../../src-main/graphics/colour-scale'
import { clamp } from '../../../src-solver/maths/ramps'
import type { Averaging } from '../../../src-solver/run/link-levels'
import type { SliceResult } from '../../../src-solver/run/result'
import type { Scenario } from '../../../src-solver/scenario/schema'
import { roundStep } from '../../ui/controls/number-text'
import type { Need } from '../../../src-solver/radio/needs'

const WIDEST_SPAN_DB = 60
const NARROWEST_SPAN_DB = 15
const SMALLEST_LOSS_SCALE_DB = 0.01

export type { Averaging }
export type Air = 'dusty' | 'clear'

export interface LayerInput {
  /** One slice at one frequency, for the chosen transmitter or for all. Never empty. */
  readonly fields: readonly SliceResult[]
  readonly averaging: Averaging
  readonly air: Air
  /** The scenario whose link budget and channels are applied. A run that is under way has none. */
  readonly scenario?: Scenario
  /** Whose device listens. */
  readonly need?: Need
}

/** A quantity that can be drawn on a slice. */
export interface MapLayer {
  readonly id: string
  readonly label: string
  readonly unit: string
  readonly decimals: number
  /** Whether it differs with and without dust, so that the user picks one. */
  readonly followsAir: boolean
  /** Whether the layer needs the link budget, and so a scenario, a floor map and local means. */
  readonly ofCoverage?: boolean
  /** Whether the layer shows all transmitters together, whichever one is chosen. */
  readonly ofAll?: boolean
  values(input: LayerInput): Float32Array
  scale(input: LayerInput, values: Float32Array): ColourScale
}

export const LEVELS = {
  localMean: { dusty: 'localMeanDbm', clear: 'localMeanNoDustDbm' },
  coherent: { dusty: 'powerDbm', clear: 'powerNoDustDbm' }
} as const

function strongestDbm({ fields, averaging, air }: LayerInput): Float32Array {
  return fields
    .map((field) => field[LEVELS[averaging][air]])
    .reduce((best, levels) => best.map((level, index) => Math.max(level, levels[index])))
}

export const POWER: MapLayer = {
  id: 'power',
  label: 'Received power',
  unit: 'dBm',
  decimals: 1,
  followsAir: true,
  values: strongestDbm,
  /**
   * The scale is the same with and without dust and averaging, so that switching shows the
   * difference.
   */
  scale(input) {
    const levels = strongestDbm({ ...input, averaging: 'localMean', air: 'clear' })
    const [low, high] = scaleEndsOf(levels, [0.02, 0.999]) ?? [-100, -40]
    const max = 5 * Math.ceil(high / 5)
    const span = max - 5 * Math.floor(low / 5) + 5
    return {
      ramp: 'viridis',
      min: max - clamp(span, NARROWEST_SPAN_DB, WIDEST_SPAN_DB),
      max
    }
  }
}

export const DUST_LOSS: MapLayer = {
  id: 'dustLoss',
  label: 'Loss to dust',
  unit: 'dB',
  decimals: 3,
  followsAir: false,
  values(input) {
    const dusty = strongestDbm({ ...input, air: 'dusty' })
    return strongestDbm({ ...input, air: 'clear' }).map((clear, index) => clear - dusty[index])
  },
  scale(_, values) {
    const [high] = scaleEndsOf(values, [0.98]) ?? [0]
    const step = roundStep(Math.max(SMALLEST_LOSS_SCALE_DB, high) / 5)
    return {
      ramp: 'inferno',
      min: 0,
      max: Math.max(SMALLEST_LOSS_SCALE_DB, step * Math.ceil(high / step))
    }
  }
}

/** Only a run by rays has it. */
export const NOISE: MapLayer = {
  id: 'noise',
  label: 'Noise of the rays',
  unit: 'dB',
  decimals: 2,
  followsAir: false,
  /** That of the strongest transmitter at each spot. */
  values(input) {
    const strongest = strongestDbm({ ...input, air: 'dusty' })
    return strongest.map(
      (level, index) =>
        input.fields.find((field) => field.localMeanDbm[index] === level)?.noiseDb?.[index] ?? NaN
    )
  },
  scale: DUST_LOSS.scale
}
