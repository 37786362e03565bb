import type { ChannelLink } from '../multipath/link'
import type { EchoMaps } from '../problem/echoes'
import type { MarchReport, RayReport } from '../problem/solution'
import type { MethodName, Point, Slice, SolverSettings } from '../scenario/schema'
import type { Warning } from '../scenario/warning'

/** Levels of one frequency, transmitter and receiver; `null` where there is none to give. */
export interface Link {
  readonly frequencyGHz: number
  readonly transmitter: string
  readonly receiver: string
  readonly pointsM: Point[]
  /** The coherent level at each point, fading included. */
  readonly powerDbm: (number | null)[]
  readonly powerNoDustDbm: (number | null)[]
  /** The mean power over a level square of the receiver's `averagingM` round each point. */
  readonly localMeanDbm: (number | null)[]
  readonly localMeanNoDustDbm: (number | null)[]
  /** Friis for the same antennas in empty space; `null` where the pattern sends nothing. */
  readonly freeSpaceDbm: (number | null)[]
  /** Phase of the field with dust. */
  readonly phaseRad: (number | null)[]
  /** By rays: the standard error of the local mean with dust. `null` without a level, as where no ray came. */
  readonly noiseDb?: (number | null)[]
  /** Set in a run that was stored without local means, for which its coherent levels stand in. */
  readonly coherentOnly?: true
}

/**
 * One transmitter at one frequency on a slice, for an isotropic receiver. Columns and rows run along
 * x and y (horizontal), x and z (vertical) or y and z (cross-section). Sample `row * columns + column`
 * is at the centre of its cell, and the cells tile the hall. All results of a slice share one raster.
 * A level is NaN inside an obstacle and −Infinity under the numerical floor or where no ray came.
 * Rays give a map no phases, so their coherent levels are their local means.
 */
export interface SliceResult {
  readonly frequencyGHz: number
  readonly transmitter: string
  readonly slice: string
  readonly plane: Slice['plane']
  readonly positionM: number
  readonly columns: number
  readonly rows: number
  readonly cellM: readonly [number, number]
  readonly averagingM: number
  readonly powerDbm: Float32Array
  readonly powerNoDustDbm: Float32Array
  readonly localMeanDbm: Float32Array
  readonly localMeanNoDustDbm: Float32Array
  readonly phaseRad: Float32Array
  /** By rays: the standard error of the local mean with dust, which is Infinity where no ray came. */
  readonly noiseDb?: Float32Array
  /** On a floor map of a scenario with `multipath`. The second is there where dust changes anything. */
  readonly multipath?: EchoMaps
  readonly multipathNoDust?: EchoMaps
}

/** How one transmitter was solved at one frequency. */
export interface SolveReport {
  readonly frequencyGHz: number
  readonly transmitter: string
  /** Empty for a run by rays. */
  readonly marches: MarchReport[]
  readonly rays?: RayReport
  /** The share of the launched power still under way when the passes ended; `null` for none. */
  readonly powerLeftDb: number | null
}

/** What the dust costs at one frequency. */
export interface DustCost {
  readonly frequencyGHz: number
  readonly meanLossDb: number
  readonly worstLossDb: number
  readonly summary: string
}

export interface RunResult {
  readonly solverVersion: string
  /** The method that was taken, which `settings` may have left to `auto`. */
  readonly method: MethodName
  readonly settings: SolverSettings
  readonly links: Link[]
  readonly slices: SliceResult[]
  /** For a scenario with `multipath`, in the order of `links`. */
  readonly channels?: ChannelLink[]
  readonly dustCosts: DustCost[]
  readonly solves: SolveReport[]
  readonly warnings: Warning[]
}

export interface Progress {
  /** From 0 to 1; never goes back. */
  readonly fraction: number
  readonly label: string
}

/** Results hold `null` where there is no number to give, as JSON does. */
export const finiteOrNull = (value: number): number | null =>
  Number.isFinite(value) ? value : null
