import type { Averaging } from '../run/link-levels'
import type { SliceResult } from '../run/result'

/** The figures of one transmitter at one frequency, on a receiver or on a slice. */
export interface KeyFigure {
  readonly frequencyGHz: number
  /** `null` for the strongest of several at each sample. */
  readonly transmitter: string | null
  readonly on: 'receiver' | 'slice'
  readonly name: string
  /** The local mean, except on the receivers of a run that was stored without one. */
  readonly averaging: Averaging
  /** The mean of the powers in watts. Each figure is `null` where no sample has a level. */
  readonly meanDbm: number | null
  readonly medianDbm: number | null
  /** The level that 95% of the samples reach. */
  readonly lowDbm: number | null
  readonly dustLossDb: number | null
}

/** One input, with its value in each scenario as text; `null` where a scenario lacks it. */
export interface InputDifference {
  readonly path: string
  readonly values: (string | null)[]
}

export const MAP_QUANTITIES = [
  'powerDbm',
  'powerNoDustDbm',
  'localMeanDbm',
  'localMeanNoDustDbm'
] as const
export type MapQuantity = (typeof MAP_QUANTITIES)[number]

/** Statistics of the second minus the first, over the samples where both have a level. */
export interface DifferenceSummary {
  readonly samples: number
  readonly meanDb: number
  readonly rmsDb: number
  readonly worstDb: number
}

export interface MapDifference extends Pick<SliceResult, 'plane' | 'columns' | 'rows' | 'cellM'> {
  /** The second minus the first; NaN where either has no level. */
  readonly differenceDb: Float32Array
  readonly summary: DifferenceSummary
  /** One colour scale for the two maps side by side. */
  readonly rangeDbm: [number, number]
  readonly notes: string[]
}

export interface LinkDifference {
  /** Along the route, from its first point. */
  readonly distanceM: number[]
  readonly differenceDb: (number | null)[]
  readonly summary: DifferenceSummary
  readonly notes: string[]
}

export type Compared<T> =
  | { readonly comparable: true; readonly difference: T }
  | { readonly comparable: false; readonly reason: string }
