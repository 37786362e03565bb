import { coverageScaleOf } from '../../../src-main/graphics/coverage-scale'
import { BUDGETED_POWER, changesPower, DECIMALS } from '../../../src-main/graphics/quantity-text'
import {
  coverageMapsOf,
  QUANTITIES,
  quantitiesOf,
  type CoverageMaps,
  type Quantity
} from '../../../src-solver/planning/coverage'
import type { LinkBudget } from '../../../src-solver/scenario/schema'
import type { LayerInput, MapLayer } from './layers'

function coverageOf({ scenario, fields, air }: LayerInput): CoverageMaps | undefined {
  const [{ frequencyGHz, slice }] = fields
  const view = { frequencyGHz, slice, withDust: air === 'dusty' }
  return scenario && coverageMapsOf(scenario, { slices: [...fields] }, view)
}

function layerOf(quantity: Quantity, ofAll: boolean): MapLayer {
  const { label, unit } = QUANTITIES[quantity]
  return {
    id: quantity,
    label: quantity === 'powerDbm' ? BUDGETED_POWER : label,
    unit,
    decimals: DECIMALS[quantity],
    followsAir: true,
    ofCoverage: true,
    ofAll,
    values(input) {
      const values = coverageOf(input)?.values[quantity] ?? input.fields[0].powerDbm.map(() => NaN)
      return quantity === 'bestServer' ? values.map((index) => (index < 0 ? NaN : index)) : values
    },
    /** The scale is always that of clear air, so that switching the dust on shows what it does. */
    scale(input) {
      const maps = coverageOf({ ...input, air: 'clear' })
      return maps ? coverageScaleOf(maps, quantity) : { ramp: 'viridis', min: 0, max: 1 }
    }
  }
}

const LAYERS = [
  layerOf('powerDbm', false),
  layerOf('rsrpDbm', false),
  layerOf('pathLossDb', false),
  layerOf('bestServer', true),
  layerOf('sinrDb', true),
  layerOf('throughputMbps', true),
  layerOf('serverCount', true)
]

export function coverageLayersOf(budget: LinkBudget): MapLayer[] {
  const offered: string[] = quantitiesOf(budget)
  return LAYERS.filter(({ id }) =>
    id === 'powerDbm' ? changesPower(budget) : offered.includes(id)
  )
}
