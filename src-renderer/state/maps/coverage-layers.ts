import {
  coverageMapsOf,
  QUANTITIES,
  quantitiesOf,
  type CoverageMaps,
  type Quantity
} from '../../../src-solver/planning/coverage'
import { rangeOf } from '../../../src-solver/planning/map-style'
import type { LinkBudget } from '../../../src-solver/scenario/schema'
import type { ColourScale } from '../../ui/charts/colour-scale'
import type { LayerInput, MapLayer } from './layers'

const MOST_LISTED_COUNTS = 10

export const DECIMALS: Record<Quantity, number> = {
  powerDbm: 1,
  rsrpDbm: 1,
  pathLossDb: 1,
  bestServer: 0,
  sinrDb: 1,
  throughputMbps: 0,
  serverCount: 0,
  dustLossDb: 3
}

/** The plain map of received power knows of no link budget; where that matters, this one is named for it. */
export const BUDGETED_POWER = 'Net received power'

export const changesPower = (budget: LinkBudget): boolean =>
  budget.receiverGainDbi + (budget.calibrationDb ?? 0) !== budget.fadeMarginDb

function coverageOf({ scenario, fields, air }: LayerInput): CoverageMaps | undefined {
  const [{ frequencyGHz, slice }] = fields
  const view = { frequencyGHz, slice, withDust: air === 'dusty' }
  return scenario && coverageMapsOf(scenario, { slices: [...fields] }, view)
}

function scaleOf(maps: CoverageMaps, quantity: Quantity): ColourScale {
  const [min, max] = rangeOf(maps, quantity)
  if (quantity === 'bestServer') return { ramp: 'names', min, max, classes: maps.transmitters }
  if (quantity === 'serverCount' && max <= MOST_LISTED_COUNTS) {
    const classes = Array.from({ length: max + 1 }, (_, count) => String(count))
    return { ramp: 'viridis', min, max, classes }
  }
  return { ramp: quantity === 'pathLossDb' ? 'viridisReversed' : 'viridis', min, max }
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
    /** That of clear air, so that switching shows what the dust does. */
    scale(input) {
      const maps = coverageOf({ ...input, air: 'clear' })
      return maps ? scaleOf(maps, quantity) : { ramp: 'viridis', min: 0, max: 1 }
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
