import { accessSync, constants, createReadStream } from 'node:fs'
import { dirname, extname } from 'node:path'
import { buffer } from 'node:stream/consumers'
import type { RunResult } from '../../src-solver/run/result'
import type { Scenario } from '../../src-solver/scenario/schema'
import { fileError, HostError } from '../contract/failure'
import { MAX_DOCUMENT_BYTES, readDocument, type Document } from '../formats/document'
import { writeLargeFile } from '../store/whole-file'
import { tell } from './terminal'

/** Stops one byte past the limit, which is enough to refuse the file. */
export function readUpTo(path: string, limitBytes: number): Promise<Uint8Array> {
  return buffer(createReadStream(path, { end: limitBytes })).catch((error: unknown) => {
    throw fileError(error, 'read', path)
  })
}

export async function readDocumentFile(path: string, encoding?: string): Promise<Document> {
  const bytes = await readUpTo(path, MAX_DOCUMENT_BYTES)
  const { document, notes } = readDocument({ name: path, bytes }, encoding)
  for (const note of notes) tell(`${note} Or name its code page with --encoding.`)
  return document
}

export async function readScenarioFile(path: string, encoding?: string): Promise<Scenario> {
  const { kind, body } = await readDocumentFile(path, encoding)
  if (kind !== 'scenario')
    throw new HostError('refused', `"${path}" is a dust profile, not a scenario.`)
  return body
}

export function formatOf<Format extends string>(path: string, formats: Format[]): Format {
  const format = formats.find((candidate) => extname(path).toLowerCase() === `.${candidate}`)
  if (format) return format
  const endings = formats.map((candidate) => `.${candidate}`).join(' or ')
  throw new HostError('refused', `--out is "${path}", but must end in ${endings}.`)
}

/**
 * The output path is checked before the run, so that a typing error in it does not lose the result.
 */
export function checkOutput(path: string, formats = ['csv', 'npz']): void {
  formatOf(path, formats)
  try {
    accessSync(dirname(path), constants.W_OK)
  } catch (error) {
    throw fileError(error, 'write', path)
  }
}

export async function writeResultFile(
  path: string,
  scenario: Scenario,
  result: RunResult
): Promise<void> {
  const chunks =
    formatOf(path, ['csv', 'npz']) === 'csv'
      ? (await import('../formats/csv')).resultCsv(result)
      : (await import('../formats/npz')).resultNpz(scenario, result)
  await writeLargeFile(path, chunks)
}
