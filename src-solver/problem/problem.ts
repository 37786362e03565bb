/** What a method is given: one transmitter at one frequency, as plain data in SI units. */
import type { AimedAntenna } from '../antennas/receiver'
import type { Axis } from '../geometry/axes'
import type { Convex } from '../geometry/convex'
import type { Complex } from '../maths/complex'
import { intersect, lengthOf } from '../maths/span'
import type { Permittivity, Polarization, Wall } from '../media/layers'
import type { Point, SolverSettings, Transmitter } from '../scenario/schema'

export type Direction = 1 | -1

export interface Solid extends Convex {
  readonly permittivity: Permittivity
  /** The share of the reflected power that leaves by Lambert's law. */
  readonly scattering?: number
  /** Into the scenario's obstacles. */
  readonly obstacle: number
}

/** A convex piece of what lies outside the building. */
export interface ShellPiece extends Convex {
  /** For each of its faces; `null` where that is open. */
  readonly walls: readonly (Wall | null)[]
}

/** The parts of a loss of power, for each metre, that leave in all directions instead of being absorbed. */
export interface Scatterer {
  readonly scattering?: number
  /** Only rays whose rest is `dustScattered`, and those for echoes, follow this part. */
  readonly dustScattering?: number
}

/** A cloud of dust, a stack of goods or clutter, in which the wavenumber is k₀ + `shift`. */
export interface Region extends Convex, Scatterer {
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

/** A slice of the scenario. */
export interface MapRequest {
  readonly shown: Raster
  readonly averagingM: number
}

/** What the points of one receiver have in common. */
export interface Reception extends Omit<AimedAntenna, 'antenna'> {
  readonly averagingM: number
  /** The source's own if left out. */
  readonly polarization?: Source['polarization']
}

export interface Probe {
  readonly positionM: Point
  /** Into `Problem.receivers`. The points of one receiver follow each other. */
  readonly receiver: number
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

/** As a `Scatterer` it stands for what fills the whole hall evenly. */
export interface Problem extends Scatterer {
  readonly wavenumber: number
  readonly size: Point
  /** For each axis, the low and the high surface; `null` where it is open. */
  readonly walls: readonly (readonly [Wall | null, Wall | null])[]
  readonly source: Source
  readonly solids: readonly Solid[]
  readonly shell: readonly ShellPiece[]
  readonly regions: readonly Region[]
  /** The largest |shift| of a region that the step allows for: the same with and without dust. */
  readonly strongestShift: number
  /** Wavenumber shifts of what fills the whole hall evenly: gases and clutter, and dust. */
  readonly gasShift: Complex
  readonly dustShift: Complex
  /** Solids, racks and the shell, as places that a local mean is never taken from or across. */
  readonly obstacles: readonly Convex[]
  readonly maps: readonly MapRequest[]
  /** Those of the receivers' points that are not in an obstacle. */
  readonly points: readonly Probe[]
  readonly receivers: readonly Reception[]
  readonly antennas: readonly ReceivingAntenna[]
  readonly settings: SolverSettings
  /** Set where a quick answer matters more than a close one: the most bounces to spend on local means alone. */
  readonly sketchBounces?: number
  /** Set where rays are to tell apart the power that another solution lacks [split], [dust-scattering]. */
  readonly restIs?: 'beyondMarch' | 'dustScattered'
  /** Set where rays are to tell delays and directions. Power is late from so many metres beyond the straight line. */
  readonly echoes?: { readonly lateM: number }
}

/** How a face across `normal` reflects the source's polarisation [polarisation]. */
export const polarizationOn = (normal: Axis, source: Source): Polarization =>
  (normal === 2) === (source.polarization === 'vertical') ? 'TM' : 'TE'

export const wavelengthOf = ({ wavenumber }: Problem): number => (2 * Math.PI) / wavenumber

/** The metres along an axis that a shape's bounds take of the hall. */
export const extentOf = ({ size }: Pick<Problem, 'size'>, { box }: Convex, axis: Axis): number =>
  lengthOf(intersect(box[axis], [0, size[axis]]))
