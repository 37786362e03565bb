/** Values of scenario fields that a command or a solver's thread needs. Both start sooner without zod. */

export const METHOD_NAMES = ['wave', 'rays'] as const
export const SURVEY_QUANTITIES = ['power', 'rsrp', 'pathLoss'] as const

export const ONE_ANTENNA = {
  rows: 1,
  columns: 1,
  spacingWavelengths: 0.5,
  polarizations: 1
} as const

export const portsOf = ({
  rows,
  columns,
  polarizations
}: Record<'rows' | 'columns' | 'polarizations', number> = ONE_ANTENNA): number =>
  rows * columns * polarizations
