import { parseJson } from '../../src-solver/checks/json'
import { inSchemaCase } from '../../src-solver/checks/letter-case'
import { parseDustProfile, parseScenario } from '../../src-solver/checks/parse'
import { isRecord } from '../../src-solver/scenario/error'
import type { DustProfile, Scenario } from '../../src-solver/scenario/schema'
import { dustProfileSchema, scenarioSchema } from '../../src-solver/scenario/schema'
import { shown } from '../../src-solver/scenario/wording'
import { refused } from '../contract/failure'
import type { FileData } from '../contract/records'
import { decodeText } from './text'

export const MAX_DOCUMENT_BYTES = 32 * 2 ** 20

export type Document =
  | { readonly kind: 'scenario'; readonly body: Scenario }
  | { readonly kind: 'dustProfile'; readonly body: DustProfile }

export function parseDocument(kind: Document['kind'], input: unknown): Document {
  return kind === 'scenario'
    ? { kind, body: parseScenario(input) }
    : { kind, body: parseDustProfile(input) }
}

/** Reads a JSON file that holds a scenario or a dust profile, in any letter case. */
export function readDocument(
  { name, bytes }: FileData,
  encoding?: string
): { document: Document; notes: string[] } {
  if (String.fromCharCode(...bytes.subarray(0, 6)) === 'SQLite') {
    throw refused(`"${name}" is a project, not a scenario's JSON file.`)
  }
  if (bytes.length > MAX_DOCUMENT_BYTES) {
    throw refused(`"${name}" is larger than the 32 MB that a scenario may have.`)
  }
  const { text, notes } = decodeText(bytes, encoding)
  const input = parseJson(text)
  const keys = isRecord(input) ? Object.keys(input).map((key) => key.toLowerCase()) : []
  const document =
    keys.includes('amount') && !keys.includes('hall')
      ? parseDocument('dustProfile', inSchemaCase(dustProfileSchema, input))
      : parseDocument('scenario', inSchemaCase(scenarioSchema, input))
  return { document, notes }
}

/** The file is indented, unless that would make it too large to be read again. */
export function writeDocument(body: Document['body']): Uint8Array {
  for (const indent of [2, 0]) {
    const bytes = new TextEncoder().encode(`${JSON.stringify(body, null, indent)}\n`)
    if (bytes.length <= MAX_DOCUMENT_BYTES) return bytes
  }
  throw refused(
    `${shown(body.name)} would be larger than the 32 MB that a scenario may have, and could not be opened again. Nothing was written. Leave out some points, surveys or antenna patterns.`
  )
}
