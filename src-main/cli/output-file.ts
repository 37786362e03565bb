import { statSync } from 'node:fs'
import { extname } from 'node:path'
import type { RunResult } from '../../src-solver/run/result'
import type { Scenario } from '../../src-solver/scenario/schema'
import { cannot, HostError, refused } from '../contract/failure'
import { isSameFile } from '../store/destination'
import { checkExport, exportFile } from '../store/export-file'
import type { Contents } from '../store/whole-file'
import { interruption } from './terminal'

interface Inputs {
  /** A file that the command only reads, and so must not replace. */
  readonly reads?: string
  /** The scenario of which the command writes a new version. That may take the old one's place. */
  readonly edits?: string
}

function stateOf(path: string): string {
  const stats = statSync(path, { bigint: true, throwIfNoEntry: false })
  return stats ? `${stats.ino} ${stats.size} ${stats.mtimeNs}` : ''
}

/** The file of `--out`. It is checked before the work, so that a typing error loses no result. */
export class OutputFile<Format extends string = string> {
  readonly format: Format
  /** How the file was at the start, if the command is to replace it by a new version. */
  private readonly stateRead: string | undefined

  constructor(
    readonly path: string,
    formats: readonly Format[],
    { reads, edits }: Inputs = {}
  ) {
    const format = formats.find((candidate) => extname(path).toLowerCase() === `.${candidate}`)
    if (!format) {
      const endings = formats.map((candidate) => `.${candidate}`).join(' or ')
      throw refused(`--out is "${path}", but must end in ${endings}.`)
    }
    this.format = format
    checkExport(path)
    if (reads !== undefined && isSameFile(path, reads))
      throw cannot('write', path, 'it is the file that this command reads')
    this.stateRead = edits !== undefined && isSameFile(path, edits) ? stateOf(path) : undefined
  }

  /** Without `--out` there is no file. */
  static of<Format extends string>(
    path: string | undefined,
    formats: readonly Format[],
    inputs?: Inputs
  ): OutputFile<Format> | undefined {
    return path === undefined ? undefined : new OutputFile(path, formats, inputs)
  }

  async write(contents: Contents): Promise<void> {
    const { path, stateRead } = this
    const signal = interruption()
    const beforeReplacing = (): void => {
      if (stateRead !== undefined && stateRead !== stateOf(path))
        throw cannot('write', path, 'another program has changed it since this command read it')
    }
    try {
      await exportFile(path, contents, { signal, beforeReplacing })
    } catch (error) {
      if (!signal.aborted) throw error
      throw new HostError('internal', `Interrupted, so "${path}" was not written.`)
    }
  }

  async writeResult(scenario: Scenario, result: RunResult): Promise<void> {
    await this.write(
      this.format === 'csv'
        ? (await import('../formats/csv')).resultCsv(scenario, result)
        : (await import('../formats/npz')).resultNpz(scenario, result)
    )
  }
}
