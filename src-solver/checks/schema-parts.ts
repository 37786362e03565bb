import { z } from 'zod'

export type Schema = z.core.$ZodType

/** A schema without what makes it optional or gives it a default. */
export function unwrapped(schema: Schema): Schema {
  const wraps =
    schema instanceof z.ZodOptional ||
    schema instanceof z.ZodDefault ||
    schema instanceof z.ZodPrefault
  return wraps ? unwrapped(schema.def.innerType) : schema
}

export const fieldsOf = (schema: z.ZodObject): Record<string, Schema> => schema.shape
