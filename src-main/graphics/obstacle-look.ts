/** How obstacles are coloured and named, on the plan and in the report alike. */
import type { Figure } from '../../src-solver/geometry/figures'
import type { Pair } from '../../src-solver/geometry/planes'
import { isWithinReach } from '../../src-solver/geometry/polygons'
import type { Material, Obstacle } from '../../src-solver/scenario/schema'

export const FINISH_LABELS = {
  metal: 'Metal',
  wood: 'Wood',
  glass: 'Glass',
  dielectric: 'Other solid',
  goods: 'Goods'
}

/** The name of a colour of the palette. */
type Finish = keyof typeof FINISH_LABELS

export function finishOfMaterial(material: Material): Finish {
  if (material === 'metal' || material === 'glass') return material
  const isWood = material === 'wood' || material === 'plywood' || material === 'chipboard'
  return isWood ? 'wood' : 'dielectric'
}

export const finishOf = (obstacle: Obstacle): Finish =>
  'material' in obstacle ? finishOfMaterial(obstacle.material) : 'goods'

/** Its own, and those of its doors and windows. */
export const finishesOf = (obstacle: Obstacle): Finish[] => [
  finishOf(obstacle),
  ...(('openings' in obstacle && obstacle.openings) || []).flatMap(({ material }) =>
    material === 'open' ? [] : finishOfMaterial(material)
  )
]

/** The middle of a figure, if a name of this size in metres lies on the figure there. */
export function namePlaceOf({ solids }: Figure, [width, height]: Pair): Pair | undefined {
  if (solids.length !== 1) return undefined
  const [u, v] = [0, 1].map((n) => {
    const along = solids[0].map((corner) => corner[n])
    return (Math.min(...along) + Math.max(...along)) / 2
  })
  const fits = [-0.5, 0.5].every((right) =>
    [-0.5, 0.5].every((up) => isWithinReach(solids[0], [u + right * width, v + up * height], 0))
  )
  return fits ? [u, v] : undefined
}
