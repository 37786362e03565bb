import { createReadStream } from 'node:fs'
import { buffer } from 'node:stream/consumers'
import type { Scenario } from '../../src-solver/scenario/schema'
import { fileError, refused } from '../contract/failure'
import { MAX_DOCUMENT_BYTES, readDocument, type Document } from '../formats/document'
import { tell } from './terminal'

/** Stops one byte past the limit, which is enough to refuse the file. */
export function readUpTo(path: string, limitBytes: number): Promise<Uint8Array> {
  return buffer(createReadStream(path, { end: limitBytes })).catch((error: unknown) => {
    throw fileError(error, 'read', path)
  })
}

/** `encoding` is `null` in a command whose `--encoding` is that of another file. */
export async function readDocumentFile(path: string, encoding?: string | null): Promise<Document> {
  const bytes = await readUpTo(path, MAX_DOCUMENT_BYTES)
  const { document, notes } = readDocument({ name: path, bytes }, encoding ?? undefined)
  for (const note of notes)
    tell(encoding === null ? note : `${note} Or name its code page with --encoding.`)
  return document
}

export async function readScenarioFile(path: string, encoding?: string | null): Promise<Scenario> {
  const { kind, body } = await readDocumentFile(path, encoding)
  if (kind !== 'scenario') throw refused(`"${path}" is a dust profile, not a scenario.`)
  return body
}
