/** Reflection of plane waves at layers of material, by the sine s of the grazing angle. */
import { ENDLESS } from '../geometry/extents'
import type { Complex } from '../maths/complex'
import { abs, add, complex, div, exp, mul, ONE, scale, sqrt, sub, ZERO } from '../maths/complex'
import { smoothStep } from '../maths/ramps'
import type { Layer, Polarization, Wall } from './layers'

export interface Stack {
  /** In the order in which the wave meets them. */
  readonly layers: readonly Layer[]
  readonly polarization: Polarization
  readonly wavenumber: number
  /**
   * Whether the echo from the back of a thick layer is left out. It arrives too far along the face
   * for a short reflection filter to represent it.
   */
  readonly dropsLateEchoes: boolean
}

/** The sine is complex for the waves of a leaky mode. */
type Sine = number | Complex

const asComplex = (s: Sine): Complex => (typeof s === 'number' ? complex(s) : s)

export type Response = (s: number) => Complex

/** Echoes fade out between these values of thickness over refractive index, in wavelengths. */
const LATE_ECHO = [2, 4]

const endsStack = (layer: Layer): boolean =>
  layer.permittivity === 'conductor' || layer.thickness >= ENDLESS / 2

export const isOpaque = (layers: readonly Layer[]): boolean => layers.some(endsStack)

export const isBareConductor = (layers: readonly Layer[]): boolean =>
  layers[0].permittivity === 'conductor'

/** Whether a conductor lies behind the first layer. */
export const isCoating = (layers: readonly Layer[]): boolean =>
  !isBareConductor(layers) && layers.some((layer) => layer.permittivity === 'conductor')

export const conductorSign = (polarization: Polarization): number =>
  polarization === 'TE' ? -1 : 1

/**
 * √(ε − 1 + s²), the normal wavenumber in a layer over k₀. A trace of loss is added, because a
 * layer of air would otherwise have an admittance of zero at grazing incidence.
 */
export function normalIndex(permittivity: Complex, s: Sine): Complex {
  const square = mul(asComplex(s), asComplex(s))
  return sqrt(complex(permittivity.re - 1 + square.re, permittivity.im - 1e-12 + square.im))
}

const admittance = (stack: Stack, permittivity: Complex, s: Sine): Complex =>
  stack.polarization === 'TE'
    ? normalIndex(permittivity, s)
    : div(normalIndex(permittivity, s), permittivity)

export function echoShare(stack: Stack, { permittivity, thickness }: Layer): number {
  if (!stack.dropsLateEchoes || permittivity === 'conductor') return 1
  const lateness = (stack.wavenumber * thickness) / (2 * Math.PI * Math.sqrt(abs(permittivity)))
  return 1 - smoothStep((lateness - LATE_ECHO[0]) / (LATE_ECHO[1] - LATE_ECHO[0]))
}

/** The field and its scaled normal derivative on the lit face, up to Π exp(jφ) [slab]. */
export function faceValues(stack: Stack, s: Sine): { field: Complex; slope: Complex } {
  const last = stack.layers.findIndex(endsStack)
  const end = stack.layers[last]?.permittivity
  let field = end === 'conductor' && stack.polarization === 'TE' ? ZERO : ONE
  let slope = asComplex(s)
  if (end === 'conductor') slope = sub(ONE, field)
  else if (end) slope = admittance(stack, end, s)

  for (let i = (last < 0 ? stack.layers.length : last) - 1; i >= 0; i--) {
    const permittivity = stack.layers[i].permittivity as Complex
    const roundTrip = complex(0, -2 * stack.wavenumber * stack.layers[i].thickness)
    const echo = scale(
      exp(mul(roundTrip, normalIndex(permittivity, s))),
      echoShare(stack, stack.layers[i])
    )
    const [even, odd] = [scale(add(ONE, echo), 0.5), scale(sub(ONE, echo), 0.5)]
    const y = admittance(stack, permittivity, s)
    ;[field, slope] = [
      add(mul(even, field), div(mul(odd, slope), y)),
      add(mul(mul(odd, y), field), mul(even, slope))
    ]
  }
  return { field, slope }
}

/** Γ(s) [fresnel], [slab]. */
export function reflectionOf(stack: Stack): (s: Sine) => Complex {
  if (isBareConductor(stack.layers)) return () => complex(conductorSign(stack.polarization))
  return (s) => {
    const { field, slope } = faceValues(stack, s)
    const incident = mul(field, asComplex(s))
    return div(sub(incident, slope), add(incident, slope))
  }
}

/**
 * Γ is −1 at grazing incidence, and departs from it over about this range of s. No detail of the
 * response is finer.
 */
export function grazingScale(stack: Stack): number {
  if (isBareConductor(stack.layers)) return Infinity
  const { field, slope } = faceValues(stack, 0)
  return abs(slope) / abs(field)
}

const stackOfWall = (wall: Wall, wavenumber: number): Stack => ({
  layers: [wall.layer],
  polarization: wall.polarization,
  wavenumber,
  dropsLateEchoes: false
})

export const grazingScaleOfWall = (wall: Wall, wavenumber: number): number =>
  grazingScale(stackOfWall(wall, wavenumber))

export const isPerfectMirror = (wall: Wall): boolean =>
  wall.layer.permittivity === 'conductor' && wall.roughness === 0 && !wall.scattering

/** Γ(s) of a surface of the hall, less what leaves in other directions [roughness], [lambert]. */
export function reflectionOfWall(wall: Wall, wavenumber: number): (s: Sine) => Complex {
  const smooth = reflectionOf(stackOfWall(wall, wavenumber))
  const mirrored = Math.sqrt(1 - (wall.scattering ?? 0))
  return (s) => {
    const phase = scale(asComplex(s), wavenumber * wall.roughness)
    return scale(mul(smooth(s), exp(scale(mul(phase, phase), -2))), mirrored)
  }
}
