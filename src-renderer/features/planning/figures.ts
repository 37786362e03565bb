import { DECIMALS, labelOf } from '../../../src-main/graphics/quantity-text'
import {
  figuresAt,
  QUANTITIES,
  quantitiesOf,
  type CoverageMaps,
  type Quantity
} from '../../../src-solver/planning/coverage'
import type { Pair } from '../../ui/canvas/viewport'
import { fixed } from '../../ui/controls/number-text'
import type { Readout } from '../../ui/controls/readout'

export function figureText(quantity: Quantity, value: number): string {
  if (!Number.isFinite(value)) return 'no signal'
  return `${fixed(value, DECIMALS[quantity])} ${QUANTITIES[quantity].unit}`.trim()
}

/** Every planning figure of a spot on the floor. */
export function coverageRowsAt(maps: CoverageMaps, [xM, yM]: Pair): Readout['rows'] {
  const figures = figuresAt(maps, xM, yM)
  if (!figures) return []
  return quantitiesOf(maps.linkBudget).map((quantity) => ({
    label: labelOf(quantity, maps.linkBudget),
    value:
      quantity === 'bestServer'
        ? (maps.transmitters[figures.bestServer] ?? 'none')
        : figureText(quantity, figures[quantity])
  }))
}
