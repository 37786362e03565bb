import type { SweepSummary } from '../../../src-main/contract/contract'
import type { SweepAxis, SweepInput } from '../../../src-solver/compare/sweep-axes'
import { significant } from '../../ui/controls/number-text'

export const INPUTS: Record<SweepInput, { label: string; unit: string }> = {
  visibilityM: { label: 'Visibility', unit: 'm' },
  concentrationMgM3: { label: 'Concentration', unit: 'mg/m³' },
  frequencyGHz: { label: 'Frequency', unit: 'GHz' },
  heightM: { label: 'Mounting height', unit: 'm' },
  downtiltDeg: { label: 'Downtilt', unit: '°' }
}

export const FIGURES = {
  meanDbm: { label: 'Mean power', unit: 'dBm', decimals: 2 },
  medianDbm: { label: 'Median power', unit: 'dBm', decimals: 2 },
  lowDbm: { label: 'Power that 95% reach', unit: 'dBm', decimals: 2 },
  dustLossDb: { label: 'Mean loss to dust', unit: 'dB', decimals: 3 }
} as const

export type FigureKey = keyof typeof FIGURES

export const axisLabel = ({ input, target }: SweepAxis): string =>
  `${INPUTS[input].label}${target ? ` of ${target}` : ''}`

export const axisTitle = (axis: SweepAxis): string =>
  `${axisLabel(axis)} (${INPUTS[axis.input].unit})`

export const stepText = ({ input }: SweepAxis, value: number): string =>
  `${significant(value, 4)}${input === 'downtiltDeg' ? '' : ' '}${INPUTS[input].unit}`

export function sweepStateText({ status, done, total }: SweepSummary): string {
  if (status === 'done') return `${total} points`
  return `${done} of ${total} points · ${status}`
}
