import { SURVEY_QUANTITY_LABELS } from '../../../src-main/graphics/quantity-text'
import {
  COLUMN_ROLES,
  type ImportKind,
  type LengthUnit
} from '../../../src-solver/previews/options'
import { type ReadOptions } from '../../../src-solver/previews/options-schema'
import type { Preview, TableOutline } from '../../../src-solver/previews/previews'
import { labelled, named, type Choice } from '../../ui/controls/choice'

export const KIND_LABELS: Record<ImportKind, string> = {
  pattern: 'Antenna pattern',
  plan: 'Floor plan',
  equipment: 'Equipment list',
  particleSizes: 'Particle sizes',
  survey: 'Site survey'
}

export const UNIT_LABELS: Record<LengthUnit, string> = {
  nm: 'Nanometres',
  um: 'Micrometres',
  mm: 'Millimetres',
  cm: 'Centimetres',
  m: 'Metres',
  km: 'Kilometres',
  in: 'Inches',
  ft: 'Feet'
}

export const HALL_UNITS: readonly LengthUnit[] = ['mm', 'cm', 'm', 'in', 'ft']
const GRAIN_UNITS: readonly LengthUnit[] = ['nm', 'um', 'mm', 'm']

type TableKind = keyof typeof COLUMN_ROLES

export const ROLE_LABELS: Record<(typeof COLUMN_ROLES)[TableKind][number], string> = {
  x: 'x',
  y: 'y',
  z: 'z',
  latitude: 'Latitude',
  longitude: 'Longitude',
  distance: 'Distance',
  level: 'Level',
  cell: 'Cell',
  size: 'Size',
  lower: 'Lower edge',
  upper: 'Upper edge',
  share: 'Share',
  name: 'Name',
  kind: 'Kind',
  length: 'Length',
  width: 'Width',
  height: 'Height',
  xMin: 'Least x',
  yMin: 'Least y',
  zMin: 'Least z',
  xMax: 'Greatest x',
  yMax: 'Greatest y',
  zMax: 'Greatest z',
  material: 'Material',
  loss: 'Loss',
  power: 'Power',
  azimuth: 'Azimuth',
  downtilt: 'Downtilt',
  antenna: 'Antenna',
  polarization: 'Polarisation',
  channel: 'Channel',
  cableLoss: 'Cable loss',
  gain: 'Gain'
}

export const ENCODINGS = labelled({
  'utf-8': 'UTF-8',
  'utf-16le': 'UTF-16',
  'windows-1252': 'Western (1252)',
  'windows-1250': 'Central European (1250)',
  'windows-1251': 'Cyrillic (1251)',
  'windows-1253': 'Greek (1253)',
  'windows-1254': 'Turkish (1254)',
  'windows-1255': 'Hebrew (1255)',
  'windows-1256': 'Arabic (1256)',
  'windows-1257': 'Baltic (1257)',
  'windows-1258': 'Vietnamese (1258)',
  'windows-874': 'Thai (874)',
  shift_jis: 'Japanese',
  cp949: 'Korean',
  gb18030: 'Simplified Chinese',
  big5: 'Traditional Chinese'
})

export interface OptionField {
  readonly option: keyof ReadOptions
  readonly label: string
  readonly choices: readonly Choice<ReadOptions[keyof ReadOptions]>[]
}

const field = (
  option: OptionField['option'],
  label: string,
  choices: OptionField['choices']
): OptionField => ({ option, label, choices })

const unitField = (units: readonly LengthUnit[]): OptionField =>
  field(
    'unit',
    'Unit, if none',
    units.map((value) => ({ value, label: UNIT_LABELS[value] }))
  )

const ENCODING_FIELD = field('encoding', 'Encoding', ENCODINGS)

const TEXT_FIELDS = [
  ENCODING_FIELD,
  field(
    'delimiter',
    'Separator',
    labelled({ comma: 'Comma', semicolon: 'Semicolon', tab: 'Tab', bar: 'Bar', space: 'Space' })
  )
]

const KIND_FIELDS: Partial<Record<ImportKind, OptionField[]>> = {
  survey: [
    unitField(HALL_UNITS),
    field('quantity', 'Levels are', labelled(SURVEY_QUANTITY_LABELS))
  ],
  equipment: [
    unitField(HALL_UNITS),
    field(
      'items',
      'Rows are',
      labelled({ machines: 'Machines', accessPoints: 'Access points', receivers: 'Receivers' })
    ),
    field('anchor', 'x and y are', labelled({ corner: 'The corner', centre: 'The centre' }))
  ],
  particleSizes: [
    unitField(GRAIN_UNITS),
    field('sizesRun', 'Sizes run', labelled({ down: 'Down a column', across: 'Across a row' })),
    field(
      'shares',
      'Shares are',
      labelled({ bins: 'In bins', undersize: 'Undersize', oversize: 'Oversize' })
    ),
    field(
      'binEdge',
      'Sizes are',
      labelled({ lower: 'Lower edges', centre: 'Centres', upper: 'Upper edges' })
    ),
    field('basis', 'Shares by', labelled({ mass: 'Mass or volume', number: 'Number' }))
  ]
}

/** The options that bear on this table. */
export function optionFieldsOf(table: TableOutline, preview?: Preview): OptionField[] {
  const kinds = (Object.keys(COLUMN_ROLES) as TableKind[]).map((value) => ({
    value,
    label: KIND_LABELS[value]
  }))
  const samples = preview?.kind === 'particleSizes' ? preview.samples : []
  const lines = samples.flatMap(({ line, column, name }) =>
    column ? [] : { value: line, label: `Line ${line}: ${name}` }
  )
  return [
    field('kind', 'Read as', kinds),
    ...(table.sheets.length > 0 ? [field('sheet', 'Sheet', named(table.sheets))] : TEXT_FIELDS),
    field('decimal', 'Decimal mark', labelled({ point: 'Point', comma: 'Comma' })),
    ...((table.kind && KIND_FIELDS[table.kind]) ?? []),
    ...(lines.length > 1 ? [field('sampleLine', 'Sample', lines)] : [])
  ]
}

/** The options that bear on a file with these antenna patterns. */
export function patternFieldsOf(patterns: readonly string[]): OptionField[] {
  const choices = patterns.map((label, index) => ({ value: String(index + 1), label }))
  return [
    ...(patterns.length > 1 ? [field('pattern', 'Pattern', choices)] : []),
    ENCODING_FIELD,
    field(
      'vertical',
      'Vertical angles',
      labelled({ down: 'Count down', up: 'Count up', zenith: 'From the zenith' })
    )
  ]
}

/**
 * Sets a reading option, and drops those that depend on it: the columns chosen for one sheet or
 * kind of table do not apply to another.
 */
export function withOption(
  options: ReadOptions,
  option: keyof ReadOptions,
  value: unknown
): ReadOptions {
  const dropped = {
    kind: ['columns', 'unit'],
    sheet: ['columns', 'headerLine', 'sampleLine'],
    delimiter: ['columns'],
    pattern: ['gainDbi']
  }[option as string]
  return Object.fromEntries(
    Object.entries({ ...options, [option]: value }).filter(
      ([key, each]) => each !== undefined && !dropped?.includes(key)
    )
  )
}

/** Gives a column, numbered from 1, a role or none, and takes away the role that it had. */
export function withRole(
  options: ReadOptions,
  table: TableOutline,
  column: number,
  role: string | undefined
): ReadOptions {
  const had = Object.keys(table.columns).filter((each) => table.columns[each] === column)
  const columns = { ...options.columns, ...Object.fromEntries(had.map((each) => [each, ''])) }
  if (role) columns[role] = String(column)
  return { ...options, kind: table.kind, columns }
}
