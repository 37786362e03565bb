import { clamp } from '../../../src-solver/maths/ramps'
import { concentrationMgM3Of, visibilityMOf } from '../../../src-solver/media/dust'
import type { DustProfile } from '../../../src-solver/scenario/schema'
import { concentrationText } from '../../../src-solver/scenario/wording'
import { significant } from '../../ui/controls/number-text'

type Amount = DustProfile['amount']
export type Measure = 'visibility' | 'concentration'

const VISIBILITY_LIMITS_M = [0.001, 1e6]
const MOST_MG_M3 = 1e8
const SCALE_DECADES = [-1, 7]

const within = (value: number, least: number, most: number): number =>
  Number(clamp(value, least, most).toPrecision(5))

export const measureOf = (amount: Amount): Measure =>
  'visibilityM' in amount ? 'visibility' : 'concentration'

/** The same amount of dust, said in the other measure. */
export function restated(amount: Amount, measure: Measure): Amount {
  if (measure === measureOf(amount)) return amount
  const mgM3 = concentrationMgM3Of({ amount })
  return measure === 'concentration'
    ? { concentrationMgM3: within(mgM3, 0, MOST_MG_M3) }
    : { visibilityM: within(visibilityMOf(mgM3), VISIBILITY_LIMITS_M[0], VISIBILITY_LIMITS_M[1]) }
}

export function equivalentText(amount: Amount): string {
  if ('visibilityM' in amount)
    return `That is a concentration of ${concentrationText(concentrationMgM3Of({ amount }))}.`
  if (amount.concentrationMgM3 === 0) return 'That is clear air.'
  const rangeM = visibilityMOf(amount.concentrationMgM3)
  return `That is a visibility of ${rangeM >= 1000 ? `${significant(rangeM / 1000)} km` : `${significant(rangeM)} m`}.`
}

/** Returns where the amount lies on the logarithmic scale, from 0 to 1. */
export function placeOnScale(mgM3: number): number {
  const [first, last] = SCALE_DECADES
  return clamp((Math.log10(mgM3) - first) / (last - first), 0, 1)
}
