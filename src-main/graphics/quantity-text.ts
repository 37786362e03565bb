import { QUANTITIES, type Quantity } from '../../src-solver/planning/coverage'
import { receiverGainDbiOf, type View } from '../../src-solver/planning/servers'
import { linkBudgetOf } from '../../src-solver/radio/link-budget'
import type { Scenario, Survey } from '../../src-solver/scenario/schema'
import { labelWithUnit } from './number-text'

export const decimalsOf = (quantity: Quantity): number =>
  quantity === 'dustLossDb'
    ? 3
    : /^(dB|ns)/.test(QUANTITIES[quantity].unit) || quantity === 'latePercent'
      ? 1
      : 0

/** The plain map of received power knows of no link budget; where that matters, this one is named for it. */
export const BUDGETED_POWER = 'Net received power'

export function changesPower(scenario: Scenario, view: View): boolean {
  const { calibrationDb = 0, fadeMarginDb } = linkBudgetOf(scenario, view.frequencyGHz)
  return (
    receiverGainDbiOf(scenario, view) + calibrationDb !== fadeMarginDb ||
    scenario.transmitters.some((each) => each.calibrationDb)
  )
}

/** What the app and the report both call a quantity. */
export const labelOf = (quantity: Quantity, scenario: Scenario, view: View): string =>
  quantity === 'powerDbm' && changesPower(scenario, view)
    ? BUDGETED_POWER
    : QUANTITIES[quantity].label

export const titleOf = (quantity: Quantity, scenario: Scenario, view: View): string =>
  labelWithUnit({ ...QUANTITIES[quantity], label: labelOf(quantity, scenario, view) })

export const SURVEY_QUANTITY_LABELS: Record<Survey['quantity'], string> = {
  power: 'Received power',
  rsrp: 'RSRP',
  pathLoss: 'Path loss'
}

export const unitOf = ({ quantity }: Pick<Survey, 'quantity'>): string =>
  quantity === 'pathLoss' ? 'dB' : 'dBm'
