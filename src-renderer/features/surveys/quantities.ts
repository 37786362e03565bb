import type { Survey } from '../../../src-solver/scenario/schema'

export const SURVEY_QUANTITY_LABELS: Record<Survey['quantity'], string> = {
  power: 'Received power',
  rsrp: 'RSRP',
  pathLoss: 'Path loss'
}

export const unitOf = ({ quantity }: Pick<Survey, 'quantity'>): string =>
  quantity === 'pathLoss' ? 'dB' : 'dBm'
