import { unpack } from '../contract/wire'
import { fitsChecksum } from './checksum'
import { damaged, type Database } from './database'
import { rowByKey } from './intact'

export interface ResultPart {
  readonly part: string
  readonly checksum: string
  readonly bytes: Uint8Array
}

type Row = Omit<ResultPart, 'part'>

/** A round figure under the largest value that better-sqlite3 takes, which is just short of 2²⁹ bytes. */
const MOST_ROW_BYTES = 500e6

export const damagedResult = (): Error => damaged('The result of this run')

const pieceName = (part: string, index: number): string => `${part}:${index}`

/**
 * The rows of `result_parts`. A part that is too large for one row is cut into pieces, each with
 * the checksum of the whole. No piece bears the part's own name, so a release that knows nothing of
 * pieces finds the part missing, and cannot take one of them for all of it.
 */
export class PartRows {
  constructor(
    private readonly db: Database,
    private readonly mostRowBytes = MOST_ROW_BYTES
  ) {}

  add(id: string, { part, checksum, bytes }: ResultPart): void {
    const insert = this.db.prepare('INSERT INTO result_parts VALUES (?, ?, ?, ?)')
    const size = this.mostRowBytes
    if (bytes.length <= size) return void insert.run(id, part, checksum, bytes)
    for (let i = 0; i * size < bytes.length; i++)
      insert.run(id, pieceName(part, i), checksum, bytes.subarray(i * size, (i + 1) * size))
  }

  /** Undefined where the run has no such part. One that is not as it was written is refused. */
  get(id: string, part: string): Uint8Array | undefined {
    const row = this.row(id, part) ?? this.joined(id, part)
    if (row && !fitsChecksum(row.bytes, row.checksum)) throw damagedResult()
    return row?.bytes
  }

  /** The value of a small part that can be found again. A damaged one counts as missing. */
  valueIfSound(id: string, part: string): unknown {
    const row = this.row(id, part)
    return row && fitsChecksum(row.bytes, row.checksum) ? unpack(row.bytes) : undefined
  }

  private joined(id: string, part: string): Row | undefined {
    const pieces: Row[] = []
    for (let row; (row = this.row(id, pieceName(part, pieces.length)));) pieces.push(row)
    if (pieces.length === 0) return undefined
    return { checksum: pieces[0].checksum, bytes: Buffer.concat(pieces.map(({ bytes }) => bytes)) }
  }

  /** The row as it is stored, unchecked. */
  private row(id: string, part: string): Row | undefined {
    const query = `SELECT checksum, bytes FROM ${rowByKey('result_parts', 'id = @id AND part = @part')}`
    return this.db.prepare<[object], Row>(query).get({ id, part })
  }
}
