import { type Complex, complex } from '../maths/complex'
import { VACUUM_PERMITTIVITY_F_M } from '../maths/constants'
import type { Material } from '../scenario/schema'
import type { Permittivity } from './layers'

export type MaterialName = Extract<Material, string>

/** ε′ = a·f^b and σ = c·f^d in S/m, with f in GHz. */
export interface BuildingMaterial {
  readonly label: string
  readonly a: number
  /** 0 if left out. */
  readonly b?: number
  readonly c: number
  readonly d: number
  /** Where the fit holds, both ends included. */
  readonly rangeGHz: readonly [number, number]
}

/** ITU-R P.2040. */
export const MATERIALS: Readonly<Record<MaterialName, BuildingMaterial>> = {
  concrete: { label: 'Concrete', a: 5.24, c: 0.0462, d: 0.7822, rangeGHz: [1, 100] },
  brick: { label: 'Brick', a: 3.91, c: 0.0238, d: 0.16, rangeGHz: [1, 40] },
  plasterboard: { label: 'Plasterboard', a: 2.73, c: 0.0085, d: 0.9395, rangeGHz: [1, 100] },
  wood: { label: 'Wood', a: 1.99, c: 0.0047, d: 1.0718, rangeGHz: [0.001, 100] },
  glass: { label: 'Glass', a: 6.31, c: 0.0036, d: 1.3394, rangeGHz: [0.1, 100] },
  ceilingBoard: { label: 'Ceiling board', a: 1.48, c: 0.0011, d: 1.075, rangeGHz: [1, 100] },
  chipboard: { label: 'Chipboard', a: 2.58, c: 0.0217, d: 0.78, rangeGHz: [1, 100] },
  plywood: { label: 'Plywood', a: 2.71, c: 0.33, d: 0, rangeGHz: [1, 40] },
  marble: { label: 'Marble', a: 7.074, c: 0.0055, d: 0.9262, rangeGHz: [1, 60] },
  floorboard: { label: 'Floorboard', a: 3.66, c: 0.0044, d: 1.3515, rangeGHz: [50, 100] },
  veryDryGround: { label: 'Very dry ground', a: 3, c: 0.00015, d: 2.52, rangeGHz: [1, 10] },
  mediumDryGround: {
    label: 'Medium dry ground',
    a: 15,
    b: -0.1,
    c: 0.035,
    d: 1.63,
    rangeGHz: [1, 10]
  },
  wetGround: { label: 'Wet ground', a: 30, b: -0.4, c: 0.15, d: 1.3, rangeGHz: [1, 10] },
  metal: { label: 'Metal', a: 1, c: 1e7, d: 0, rangeGHz: [1, 100] }
}

/** [material-permittivity]: ε′ − jε″, with metal at its finite conductivity. */
export function bulkPermittivityOf(material: Material, frequencyHz: number): Complex {
  const omegaEpsilon0 = 2 * Math.PI * frequencyHz * VACUUM_PERMITTIVITY_F_M
  if (typeof material === 'string') {
    const { a, b = 0, c, d } = MATERIALS[material]
    const gigahertz = frequencyHz / 1e9
    return complex(a * gigahertz ** b, -(c * gigahertz ** d) / omegaEpsilon0)
  }
  const { permittivity, conductivitySPerM = 0 } = material
  return complex(permittivity.real, -(permittivity.loss + conductivitySPerM / omegaEpsilon0))
}

/** ε′ − jε″ of a wall or an obstacle. As a surface, metal is a perfect conductor. */
export function permittivityOf(material: Material, frequencyHz: number): Permittivity {
  return material === 'metal' ? 'conductor' : bulkPermittivityOf(material, frequencyHz)
}
