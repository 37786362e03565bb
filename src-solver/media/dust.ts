import { add, type Complex, complex, div, ONE, scale, sqrt, sub, ZERO } from '../maths/complex'
import { DB_PER_NEPER, wavenumberOf } from '../maths/constants'
import type { Atmosphere, DustProfile, DustSizes } from '../scenario/schema'
import { grainDensityKgM3Of, grainPermittivityOf } from './dust-presets'
import { sizeClassesOf } from './dust-sizes'
import { mie, type MieResult } from './mie'

export type DustModel = 'rayleigh' | 'mie'

/** C and γ of [dust-visibility], as Qin et al. take them. */
export const VISIBILITY_LAW = { massConstantKgM3: 2.3e-5, exponent: 1.07 } as const

type VisibilityLaw = { massConstantKgM3?: number; exponent?: number }

/** Beyond this size parameter a grain only casts a shadow, and S(0) grows as x². */
export const LARGEST_SERIES = 300

/** [dust-visibility]: M = C/V^γ, with V in kilometres. */
export function concentrationMgM3Of({ amount }: Pick<DustProfile, 'amount'>): number {
  if ('concentrationMgM3' in amount) return amount.concentrationMgM3
  const { massConstantKgM3 = VISIBILITY_LAW.massConstantKgM3, exponent = VISIBILITY_LAW.exponent } =
    amount
  return (1e6 * massConstantKgM3) / (amount.visibilityM / 1000) ** exponent
}

/** [dust-visibility] solved for V. Clear air gives Infinity. */
export function visibilityMOf(concentrationMgM3: number, law: VisibilityLaw = {}): number {
  const { massConstantKgM3 = VISIBILITY_LAW.massConstantKgM3, exponent = VISIBILITY_LAW.exponent } =
    law
  return 1000 * ((1e6 * massConstantKgM3) / concentrationMgM3) ** (1 / exponent)
}

/** The share of the air's volume that the grains fill. */
export function volumeFractionOf(profile: DustProfile): number {
  return (1e-6 * concentrationMgM3Of(profile)) / grainDensityKgM3Of(profile.material)
}

/** [dust-rayleigh]: K = (ε − 1)/(ε + 2). */
const rayleighFactor = (permittivity: Complex): Complex =>
  sub(ONE, div(complex(3), add(permittivity, complex(2))))

interface Grains {
  /** K, or what takes its place. */
  readonly factor: Complex
  /** The mean by mass of the scattering efficiency over 2x. */
  readonly scattering: number
}

/** [dust-mie]: the mean by mass of S(0)/(jx³), which takes the place of K. */
function mieGrains(permittivity: Complex, sizes: DustSizes, wavenumber: number): Grains {
  const index = sqrt(permittivity)
  let shadow: MieResult | undefined
  let [factor, scattering] = [ZERO, 0]
  for (const { diameterUm, massShare } of sizeClassesOf(sizes)) {
    const x = wavenumber * diameterUm * 0.5e-6
    const grain = x < LARGEST_SERIES ? mie(index, x) : (shadow ??= mie(index, LARGEST_SERIES))
    const forward = scale(grain.forwardAmplitude, Math.max(1, x / LARGEST_SERIES) ** 2)
    factor = add(factor, scale(complex(forward.im, -forward.re), massShare / x ** 3))
    scattering += (massShare * grain.scatteringEfficiency) / (2 * x)
  }
  return { factor, scattering }
}

export interface DustEffect {
  /** k − k₀ in rad/m. */
  readonly shift: Complex
  /** The part of the loss of power, for each metre, that is scattered [dust-scattering]. */
  readonly scattering: number
}

/** At the stated amount: by Mie if the dust has sizes, else by Rayleigh, whose grains only absorb. */
export function dustEffectOf(
  profile: DustProfile,
  frequencyHz: number,
  atmosphere?: Atmosphere
): DustEffect {
  const wavenumber = wavenumberOf(frequencyHz)
  const permittivity = grainPermittivityOf(profile.material, frequencyHz, atmosphere)
  const { factor, scattering } = profile.sizes
    ? mieGrains(permittivity, profile.sizes, wavenumber)
    : { factor: rayleighFactor(permittivity), scattering: 0 }
  const amount = 1.5 * wavenumber * volumeFractionOf(profile)
  const { re, im } = scale(factor, amount)
  // Rounding must not turn lossless grains into a gain.
  const shift = complex(re, Math.min(im, 0))
  return { shift, scattering: Math.min(amount * scattering, -2 * shift.im) }
}

/** [dust-loss]. Without sizes the grains count as vanishingly small, and the two models agree. */
export function dustLossDbPerKm(
  profile: DustProfile,
  frequencyHz: number,
  model: DustModel,
  atmosphere?: Atmosphere
): number {
  const modelled = model === 'mie' ? profile : { ...profile, sizes: undefined }
  return 1000 * DB_PER_NEPER * Math.abs(dustEffectOf(modelled, frequencyHz, atmosphere).shift.im)
}
