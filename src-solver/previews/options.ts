import { z } from 'zod'
import { SURVEY_QUANTITIES } from '../scenario/survey-schema'

export const MAX_IMPORT_BYTES = 64 * 2 ** 20

export const IMPORT_KINDS = ['pattern', 'plan', 'equipment', 'particleSizes', 'survey'] as const
export const EQUIPMENT_KINDS = ['machines', 'accessPoints', 'receivers'] as const
export const LENGTH_UNITS = ['nm', 'um', 'mm', 'cm', 'm', 'km', 'in', 'ft'] as const

export type ImportKind = (typeof IMPORT_KINDS)[number]
export type EquipmentKind = (typeof EQUIPMENT_KINDS)[number]
export type LengthUnit = (typeof LENGTH_UNITS)[number]

export const METRES_PER_UNIT: Readonly<Record<LengthUnit, number>> = {
  nm: 1e-9,
  um: 1e-6,
  mm: 1e-3,
  cm: 0.01,
  m: 1,
  km: 1000,
  in: 0.0254,
  ft: 0.3048
}

/** What a column of each kind of table can stand for. */
export const COLUMN_ROLES = {
  survey: ['x', 'y', 'z', 'distance', 'level', 'cell'],
  particleSizes: ['size', 'lower', 'upper', 'share'],
  equipment: [
    ...['name', 'kind', 'x', 'y', 'z', 'length', 'width', 'height'],
    ...['xMin', 'yMin', 'zMin', 'xMax', 'yMax', 'zMax', 'material', 'loss'],
    ...['power', 'azimuth', 'downtilt', 'antenna', 'polarization', 'channel', 'cableLoss', 'gain']
  ]
} as const

const text = z.string().max(200)

/** How to read a file. Each option settles something that a file can leave open. */
export const readOptionsSchema = z
  .strictObject({
    kind: z.enum(IMPORT_KINDS),
    encoding: text,
    sheet: text,
    delimiter: z.enum(['comma', 'semicolon', 'tab', 'bar', 'space']),
    decimal: z.enum(['point', 'comma']),
    /** 0 for a table without a header. */
    headerLine: z.int().min(0),
    /** From a role to a column's title or its number from 1; an empty text leaves the role out. */
    columns: z.record(text, text),
    /** The unit of lengths whose column names none. */
    unit: z.enum(LENGTH_UNITS),
    skipBadRows: z.boolean(),
    quantity: z.enum(SURVEY_QUANTITIES),
    items: z.enum(EQUIPMENT_KINDS),
    anchor: z.enum(['corner', 'centre']),
    shares: z.enum(['bins', 'undersize', 'oversize']),
    binEdge: z.enum(['lower', 'centre', 'upper']),
    basis: z.enum(['mass', 'number']),
    /** The line of the sample to take, where an instrument wrote several. */
    sampleLine: z.int().min(1)
  })
  .partial()

export type ReadOptions = z.output<typeof readOptionsSchema>
