/** What a method gives back for one problem. */

/** The complex field, scaled as in [power], as pairs of a real and an imaginary part. */
export interface Sums {
  /** At each of `Problem.points`. */
  readonly points: Float32Array
  /** At the samples of `Problem.lattices`. */
  readonly samples: Float32Array
}

export interface MarchReport {
  readonly axis: 'x' | 'y' | 'z'
  /** The cross-section with its pads, along the other two axes in the order x, y, z. */
  readonly cells: readonly [number, number]
  readonly cellM: readonly [number, number]
  readonly stepM: number
  readonly steps: number
  readonly passes: number
}

export interface Solution extends Sums {
  readonly marches: MarchReport[]
  /** The share of the launched power that was still under way at the end. */
  readonly powerLeft: number
}
