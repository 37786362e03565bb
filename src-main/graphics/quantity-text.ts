import { QUANTITIES, type Quantity } from '../../src-solver/planning/coverage'
import type { LinkBudget, Survey } from '../../src-solver/scenario/schema'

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

export const labelOf = (quantity: Quantity, budget: LinkBudget): string =>
  quantity === 'powerDbm' && changesPower(budget) ? BUDGETED_POWER : QUANTITIES[quantity].label

export const SURVEY_QUANTITY_LABELS: Record<Survey['quantity'], string> = {
  power: 'Received power',
  rsrp: 'RSRP',
  pathLoss: 'Path loss'
}

export const unitOf = ({ quantity }: Pick<Survey, 'quantity'>): string =>
  quantity === 'pathLoss' ? 'dB' : 'dBm'
