import { isRecord } from '../scenario/error'
import type { Scenario } from '../scenario/schema'
import type { InputDifference } from './types'

type Fields = Record<string, unknown>

const isNamedList = (value: unknown): value is Fields[] =>
  Array.isArray(value) && value.every((entry) => isRecord(entry) && 'name' in entry)

/** Entries are matched by name, so that one more machine is one difference and not a shifted list. */
function byName(entries: Fields[]): Map<string, unknown> {
  const named = new Map<string, unknown>()
  for (const { name, ...fields } of entries) {
    let key = String(name)
    for (let n = 2; named.has(key); n++) key = `${String(name)} #${n}`
    named.set(key, fields)
  }
  return named
}

function asText(value: unknown): string | null {
  if (value === undefined) return null
  return typeof value === 'string' ? value : JSON.stringify(value)
}

function* differences(path: string, values: unknown[]): Generator<InputDifference> {
  const texts = values.map(asText)
  if (texts.every((text) => text === texts[0])) return

  const descend = function* (
    children: Map<string, unknown>[],
    pathOf: (key: string) => string
  ): Generator<InputDifference> {
    for (const key of new Set(children.flatMap((child) => [...child.keys()]))) {
      yield* differences(
        pathOf(key),
        children.map((child) => child.get(key))
      )
    }
  }
  if (values.every(isRecord)) {
    const children = values.map((value) => new Map(Object.entries(value)))
    yield* descend(children, (key) => (path ? `${path}.${key}` : key))
  } else if (values.every(isNamedList)) {
    yield* descend(values.map(byName), (key) => `${path}[${key}]`)
  } else {
    yield { path, values: texts }
  }
}

/** The inputs that are not the same in all the scenarios. Their own names are no input. */
export function differingInputs(scenarios: Scenario[]): InputDifference[] {
  return [
    ...differences(
      '',
      scenarios.map((scenario) => ({ ...scenario, name: undefined }))
    )
  ]
}
