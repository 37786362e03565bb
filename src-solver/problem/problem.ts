/** What a method is given: one transmitter at one frequency, as plain data in SI units. */
import type { AimedAntenna } from '../antennas/receiver'
import type { Axis } from '../geometry/axes'
import type { Extents } from '../geometry/extents'
import type { Complex } from '../maths/complex'
import type { Permittivity, Polarization, Wall } from '../media/layers'
import type { Point, SolverSettings, Transmitter } from '../scenario/schema'

export type Direction = 1 | -1

export interface Solid {
  readonly box: Extents
  readonly permittivity: Permittivity
}

/** A cloud of dust or a stack of goods, in which the wavenumber is k₀ + `shift`. */
export interface Region {
  readonly box: Extents
  readonly shift: Complex
  /** Above `base` the shift falls by 1/e with each `height`. */
  readonly thinning?: { readonly base: number; readonly height: number }
}

/** Samples at the centres of the cells that tile the hall, on a plane across `normal`. */
export interface Raster {
  readonly normal: Axis
  readonly position: number
  /** Along the two other axes, in their order. */
  readonly counts: readonly [number, number]
}

/** A rectangle of evenly spaced samples on a plane across `normal`, at which the field is read. */
export interface Lattice {
  readonly normal: Axis
  readonly position: number
  /** Along the two other axes, sample i lies at (`first` + i + ½)·`spacing`. */
  readonly spacing: readonly [number, number]
  readonly first: readonly [number, number]
  readonly counts: readonly [number, number]
  /** Where its samples begin among those of all lattices. They follow row by row. */
  readonly offset: number
  /** Whether each sample is to be as exact as a point's, at several times the cost. */
  readonly isExact?: boolean
  /** Into `Problem.antennas`; isotropic if left out. */
  readonly antenna?: number
}

export interface Probe {
  readonly positionM: Point
  /** Into `Problem.antennas`; isotropic if left out. */
  readonly antenna?: number
}

export interface ReceivingAntenna extends AimedAntenna {
  readonly narrowestBeamwidthRad: number
}

export type Source = Pick<
  Transmitter,
  'positionM' | 'polarization' | 'azimuthDeg' | 'downtiltDeg' | 'antenna'
>

export interface Problem {
  readonly wavenumber: number
  readonly size: Point
  /** For each axis, the low and the high surface; `null` where it is open. */
  readonly walls: readonly (readonly [Wall | null, Wall | null])[]
  readonly source: Source
  readonly solids: readonly Solid[]
  readonly regions: readonly Region[]
  /** The largest |shift| of a region that the step allows for: the same with and without dust. */
  readonly strongestShift: number
  /** Wavenumber shifts of what fills the whole hall evenly. */
  readonly gasShift: Complex
  readonly dustShift: Complex
  readonly points: readonly Probe[]
  readonly lattices: readonly Lattice[]
  readonly antennas: readonly ReceivingAntenna[]
  readonly settings: SolverSettings
}

/** How a face across `normal` reflects the source's polarisation [polarisation]. */
export const polarizationOn = (normal: Axis, source: Source): Polarization =>
  (normal === 2) === (source.polarization === 'vertical') ? 'TM' : 'TE'

/** Where a raster's samples lie along an axis of the hall. */
export const latticeOf = (length: number, count: number): number[] =>
  Array.from({ length: count }, (_, i) => ((i + 0.5) * length) / count)

/** Where a lattice's samples lie along its first (0) or its second (1) axis. */
export const coordinatesOf = ({ first, counts, spacing }: Lattice, s: number): number[] =>
  Array.from({ length: counts[s] }, (_, i) => (first[s] + i + 0.5) * spacing[s])

export const samplesOf = ({ counts }: Pick<Lattice, 'counts'>): number => counts[0] * counts[1]

export function sampleCountOf(lattices: readonly Lattice[]): number {
  const last = lattices.at(-1)
  return last ? last.offset + samplesOf(last) : 0
}
