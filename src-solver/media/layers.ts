import type { Complex } from '../maths/complex'

/** What a face is made of, at one frequency. */

export type Polarization = 'TE' | 'TM'

export type Permittivity = Complex | 'conductor'

export interface Layer {
  readonly permittivity: Permittivity
  /** Infinity for a half-space. */
  readonly thickness: number
}

export interface Wall {
  readonly layer: Layer
  readonly polarization: Polarization
  readonly roughness: number
}
