import { sum } from 'd3-array'
import type { DustSizes } from '../scenario/schema'

export interface SizeClass {
  readonly diameterUm: number
  /** The shares of a distribution sum to one. */
  readonly massShare: number
}

/**
 * The width of a size class, in standard deviations of ln d. It is fine enough to follow the Mie
 * resonances.
 */
const LOGNORMAL_STEP = 0.04
/**
 * The classes reach this many standard deviations to each side, which leaves out under a millionth
 * of the mass.
 */
const LOGNORMAL_REACH = 5

function lognormalClasses(medianUm: number, geometricSd: number): SizeClass[] {
  const sigma = Math.log(geometricSd)
  // Scattering per unit mass grows as d³, which moves the weight of the integral up by 3σ.
  const end = LOGNORMAL_REACH + 3 * sigma
  const classes: SizeClass[] = []
  for (let t = -LOGNORMAL_REACH; t <= end; t += LOGNORMAL_STEP) {
    classes.push({ diameterUm: medianUm * Math.exp(sigma * t), massShare: Math.exp(-(t * t) / 2) })
  }
  return classes
}

function unscaledClasses(sizes: DustSizes): SizeClass[] {
  switch (sizes.type) {
    case 'single':
      return [{ diameterUm: sizes.diameterUm, massShare: 1 }]
    case 'lognormal':
      return lognormalClasses(sizes.massMedianDiameterUm, sizes.geometricSd)
    case 'table':
      return sizes.bins.map(({ diameterUm, share }) => ({
        diameterUm,
        massShare: sizes.basis === 'mass' ? share : share * diameterUm ** 3
      }))
  }
}

/** [dust-sizes]: a distribution as classes by mass, finest first. */
export function sizeClassesOf(sizes: DustSizes): SizeClass[] {
  const classes = unscaledClasses(sizes).filter(({ massShare }) => massShare > 0)
  const total = sum(classes, ({ massShare }) => massShare)
  return classes
    .map(({ diameterUm, massShare }) => ({ diameterUm, massShare: massShare / total }))
    .sort((a, b) => a.diameterUm - b.diameterUm)
}
