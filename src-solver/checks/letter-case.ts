import { z } from 'zod'
import { isRecord, type Path, problemsOf, ScenarioError } from '../scenario/error'
import { fieldsOf, type Schema, unwrapped } from './schema-parts'
import { shown } from '../scenario/wording'

function formsOf(wrapped: Schema): Schema[] {
  const schema = unwrapped(wrapped)
  return schema instanceof z.ZodUnion ? schema.options.flatMap(formsOf) : [schema]
}

function wordsOf(form: Schema): string[] {
  if (form instanceof z.ZodEnum) return form.options.map(String)
  return form instanceof z.ZodLiteral && typeof form.value === 'string' ? [form.value] : []
}

const spelt = (word: string, known: string[]): string =>
  known.find((candidate) => candidate.toLowerCase() === word.toLowerCase()) ?? word

/**
 * The input with its keys and fixed words (`"OPEN"`, `"Concrete"`) in the schema's letter case.
 * Free text, such as a name, and whatever the schema does not know stay as they are.
 */
export function inSchemaCase(schema: Schema, input: unknown): unknown {
  function respelt(schemas: Schema[], value: unknown, path: Path): unknown {
    if (schemas.length === 0 || typeof value === 'number') return value
    const forms = schemas.flatMap(formsOf)
    if (typeof value === 'string') return spelt(value, forms.flatMap(wordsOf))
    if (Array.isArray(value)) {
      const elements = forms.flatMap((form) => (form instanceof z.ZodArray ? form.element : []))
      return value.map((item, index) => respelt(elements, item, [...path, index]))
    }
    if (!isRecord(value)) return value

    const fields = forms.flatMap((form) =>
      form instanceof z.ZodObject ? Object.entries(fieldsOf(form)) : []
    )
    const known = fields.map(([key]) => key)
    const typedAs = new Map<string, string>()
    const entries = Object.entries(value).map(([typed, inner]) => {
      const key = spelt(typed, known)
      if (typedAs.has(key)) {
        const says = `is given twice, as ${shown(typedAs.get(key))} and as ${shown(typed)}. Keep one.`
        throw new ScenarioError(problemsOf(input, [{ path: [...path, key], says }]))
      }
      typedAs.set(key, typed)
      const ofKey = fields.flatMap(([name, field]) => (name === key ? field : []))
      return [key, respelt(ofKey, inner, [...path, key])]
    })
    return Object.fromEntries(entries)
  }
  return respelt([schema], input, [])
}
