import { z } from 'zod'
import { SURVEY_QUANTITIES } from '../scenario/choices'
import { gainDbi } from '../scenario/fields'
import { EQUIPMENT_KINDS, IMPORT_KINDS, LENGTH_UNITS, VERTICAL_ANGLES } from './options'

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
    sampleLine: z.int().min(1),
    /** Whether particle sizes run down a column or across a row. */
    sizesRun: z.enum(['down', 'across']),
    /** The pattern to take from a file with several: its number from 1, or words of its label. */
    pattern: text,
    gainDbi,
    /** The angles of a vertical cut count down or up from the horizon, or down from the zenith. */
    vertical: z.enum(VERTICAL_ANGLES)
  })
  .partial()

export type ReadOptions = z.output<typeof readOptionsSchema>
