/** What rays give back where delays and directions are wanted. Gains are scaled as in [power]. */
import type { Complex } from '../maths/complex'
import { clamp } from '../maths/ramps'
import type { Point } from '../scenario/schema'

/** Both are unit vectors that point away from their antenna: to where the wave comes from, and to where it goes. */
export interface Bearings {
  readonly arrival: Point
  readonly departure: Point
}

/** Where a path is reflected or passes through something. */
export interface Turn {
  readonly pointM: Point
  readonly passes: boolean
  /** Into the scenario's obstacles, or the hall's surfaces in their order. With neither it is the outline or the roof. */
  readonly obstacle?: number
  readonly surface?: number
}

export interface ExactPath extends Bearings {
  /** The same for the same faces. */
  readonly key: number
  readonly lengthM: number
  /** In the receiver's polarisation, and in the other. */
  readonly fields: readonly [Complex, Complex]
  /** To be called before the next point's echoes are asked for. */
  turns(): Turn[]
}

/** The power without a phase that comes by ways of about one length. */
export interface DelayBin {
  readonly fromM: number
  readonly toM: number
  readonly powers: readonly [number, number]
  /** The mean of exp(jφ) over its azimuths of arrival. */
  readonly heading: Complex
  /** Some of its rays, each drawn with a chance in proportion to its power. */
  readonly rays: readonly Bearings[]
}

export interface PointEchoes {
  readonly paths: readonly ExactPath[]
  readonly bins: readonly DelayBin[]
}

/** At the samples of a floor map. All are NaN inside an obstacle, and all but the last where no ray came. */
export interface EchoMaps {
  readonly delaySpreadNs: Float32Array
  readonly azimuthSpreadDeg: Float32Array
  /** The share of the power that comes more than a cyclic prefix later than a straight line would bring it. */
  readonly latePercent: Float32Array
  /** The share of the direct wave's power that is left. It is 0 behind any solid. */
  readonly lineOfSightPercent: Float32Array
}

export interface Echoes {
  /** For one of `Problem.points`. */
  at(point: number): PointEchoes
  readonly maps: readonly EchoMaps[]
  /** Gives back the memory. */
  close(): void
}

/** [angle-spread], in degrees, from the length of the mean of exp(jφ). A length of 0 is taken as a very small one. */
export const spreadDegOf = (length: number): number =>
  (180 / Math.PI) * Math.sqrt(-2 * Math.log(clamp(length, 1e-6, 1))) + 0
