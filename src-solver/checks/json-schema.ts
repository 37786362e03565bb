import { z } from 'zod'
import { scenarioSchema } from '../scenario/schema'

/** The scenario format for editors and other programs. `parseScenario` checks more than it can say. */
export function scenarioJsonSchema(): z.core.JSONSchema.BaseSchema {
  const published = scenarioSchema.extend({ $schema: z.string().optional() }).meta({
    title: 'Dustwave scenario',
    description:
      'Lengths are in metres from a corner of the floor: x along the hall, y across it, z up.'
  })
  return z.toJSONSchema(published, { io: 'input', target: 'draft-7' })
}
