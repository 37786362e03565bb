/** What a face is made of, at one frequency. */
import type { Complex } from '../maths/complex'

export type Polarization = 'TE' | 'TM'

export type Permittivity = Complex | 'conductor'

export interface Layer {
  readonly permittivity: Permittivity
  /** Infinity for a half-space. */
  readonly thickness: number
}

export interface Wall {
  readonly layer: Layer
  /** How it reflects a scalar field. */
  readonly polarization: Polarization
  readonly roughness: number
  /** The share of the reflected power that leaves by Lambert's law. */
  readonly scattering?: number
  /** Whether it reflects both polarisations with −1, which no material does. */
  readonly isIdeal?: true
}
