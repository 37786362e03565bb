import type { SweepSummary } from '../../../src-main/contract/contract'
import { INPUTS, type SweepAxis } from '../../../src-solver/compare/sweep-axes'
import { significant, withUnit } from '../../ui/controls/number-text'
import { MEDIAN_FIGURES, PLACE_FIGURES } from '../../state/runs/run-figures'

export const FIGURES = {
  meanDbm: { label: 'Mean power', unit: 'dBm', decimals: 2 },
  medianDbm: { label: 'Median power', unit: 'dBm', decimals: 2 },
  lowDbm: { label: 'Power that 95% reach', unit: 'dBm', decimals: 2 },
  dustLossDb: { label: 'Mean loss to dust', unit: 'dB', decimals: 3 },
  ...MEDIAN_FIGURES,
  ...PLACE_FIGURES,
  loadPercent: { label: 'Highest load', unit: '%', decimals: 0 }
} as const

export type FigureKey = keyof typeof FIGURES

export const axisLabel = ({ input, target }: SweepAxis): string =>
  `${INPUTS[input].label}${target ? ` of ${target}` : ''}`

export const axisTitle = (axis: SweepAxis): string =>
  axisLabel(axis) + (INPUTS[axis.input].unit && ` (${INPUTS[axis.input].unit})`)

export const stepText = ({ input }: SweepAxis, value: number): string =>
  withUnit(significant(value, 4), INPUTS[input].unit)

export function sweepStateText({ status, done, total }: SweepSummary): string {
  if (status === 'done') return `${total} points`
  return `${done} of ${total} points · ${status}`
}
