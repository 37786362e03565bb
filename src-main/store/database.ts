import { copyFileSync, existsSync, rmSync } from 'node:fs'
import { basename } from 'node:path'
import Sqlite from 'better-sqlite3'
import { errorCode, HostError, refused } from '../contract/failure'
import { digestOf, rowChecksumOf } from './checksum'
import { checkWritable } from './destination'
import { APPLICATION_ID, isProjectFile } from './header'
import { MIGRATIONS } from './migrations'
import { withPrivateCopy } from './private-copy'
import { produceFile, produceNewFile, type Fill } from './whole-file'

export type Database = Sqlite.Database

/**
 * The structure and the indexes of these tables are checked on opening, since a fault there would
 * drop an item from a list in silence. Results and pictures are large, and are checked when loaded.
 */
const TABLES_CHECKED_ON_OPENING = ['items', 'documents', 'runs', 'sweeps']

export interface OpenOptions {
  readonly readOnly?: boolean
  readonly migrations?: readonly string[]
}

export function damaged(what: string): HostError {
  return new HostError(
    'storage',
    `${what} is damaged and was left as it is. Go back to a copy of the project.`
  )
}

/** Takes the write lock at once: two programs that both upgrade a read lock would deadlock. */
export function transact<T>(db: Database, work: () => T): T {
  return db.transaction(work).immediate()
}

/**
 * A journal left by a replaced file must be deleted, or SQLite would roll it back into the new
 * file.
 */
export function produceDatabase(path: string, fill: Fill): void {
  produceFile(path, (scratchPath, target) => {
    fill(scratchPath, target)
    rmSync(`${target}-journal`, { force: true })
  })
}

/** Replaces nothing, and returns false if the name is taken. */
export function produceNewDatabase(path: string, fill: Fill): boolean {
  if (existsSync(path)) return false
  return produceNewFile(path, (scratchPath, target) => {
    fill(scratchPath, target)
    // The journal of a project that another program has made meanwhile is in use.
    const journal = `${target}-journal`
    if (existsSync(journal) && !existsSync(target)) rmSync(journal, { force: true })
  })
}

const versionOf = (db: Database): number => db.pragma('user_version', { simple: true }) as number

function digestOfStored(json: string): string | null {
  try {
    return digestOf(JSON.parse(json) as { name: string })
  } catch {
    return null
  }
}

/** Adds the functions that the migrations and their triggers call. */
function withFunctions(db: Database): Database {
  return db
    .function('row_checksum', { deterministic: true, varargs: true }, rowChecksumOf)
    .function('digest_of', { deterministic: true, directOnly: true }, digestOfStored)
}

function migrate(db: Database, migrations: readonly string[]): void {
  migrations.forEach((statements, from) => {
    if (versionOf(db) > from) return
    transact(db, () => {
      // Another program may have migrated the file in the meantime.
      if (versionOf(db) > from) return
      db.exec(statements)
      db.pragma(`user_version = ${from + 1}`)
    })
  })
}

/** Lets triggers call our functions. Only for a schema that is known to be our own. */
const trust = (db: Database): unknown => db.pragma('trusted_schema = ON')

function schemaOf(db: Database): string {
  const query = `SELECT type, name, sql FROM sqlite_schema
    WHERE NOT (type = 'table' AND name GLOB 'sqlite_stat[1-4]') ORDER BY name`
  return JSON.stringify(db.prepare(query).raw().all())
}

function expectedSchema(migrations: readonly string[]): string {
  const model = withFunctions(new Sqlite(':memory:'))
  migrate(model, migrations)
  const schema = schemaOf(model)
  model.close()
  return schema
}

function isWritable(path: string): boolean {
  try {
    // This tries the folder too, where SQLite keeps its journal.
    checkWritable(path)
    return true
  } catch (error) {
    // On a full disk the project becomes writable again as soon as there is room.
    return !(error instanceof HostError && error.code === 'refused')
  }
}

function verify(db: Database, label: string, migrations: readonly string[]): void {
  const version = versionOf(db)
  if (version > migrations.length) {
    throw refused(
      `${label} is from a newer Dustwave (format ${version}; this one reads up to ${migrations.length}). Update Dustwave to open it.`
    )
  }
  // A trigger or a view that someone added would be run by our own queries.
  if (version < 1 || schemaOf(db) !== expectedSchema(migrations.slice(0, version))) {
    throw refused(
      `${label} has tables, views or triggers that differ from a Dustwave project's, so it was not opened.`
    )
  }
  trust(db)
  for (const table of TABLES_CHECKED_ON_OPENING) {
    if (db.pragma(`integrity_check(${table})`, { simple: true }) !== 'ok') throw damaged(label)
  }
}

/** The copy is one of bytes, so that a damaged result in the file does not keep it from being made. */
function backUp(db: Database): void {
  const stem = `${db.name}.format-${versionOf(db)}`
  const copy: Fill = (scratchPath) => copyFileSync(db.name, scratchPath)
  for (let n = 1; !produceNewDatabase(`${stem}${n > 1 ? `-${n}` : ''}.bak`, copy); n++);
}

function connect(path: string, readonly: boolean): Database {
  const db = withFunctions(new Sqlite(path, { readonly, fileMustExist: true, timeout: 10_000 }))
  db.pragma('trusted_schema = OFF')
  db.pragma('cell_size_check = ON')
  db.pragma('foreign_keys = ON')
  return db
}

function closedOnError<T>(db: Database, work: () => T): T {
  try {
    return work()
  } catch (error) {
    db.close()
    throw error
  }
}

/**
 * A file that may not be written to can neither be migrated nor rolled back after a kill. Both are
 * then done to a copy, which is opened read-only in its place.
 */
function openCopy(path: string, label: string, migrations: readonly string[]): Database {
  return withPrivateCopy(path, (copy) => {
    const db = connect(copy, false)
    try {
      verify(db, label, migrations)
      migrate(db, migrations)
    } finally {
      db.close()
    }
    return openForReading(copy, label, migrations)
  })
}

function openForReading(path: string, label: string, migrations: readonly string[]): Database {
  const db = connect(path, true)
  try {
    // The transaction keeps writers out while the file is copied.
    const opened = db.transaction(() => {
      verify(db, label, migrations)
      return versionOf(db) === migrations.length ? db : openCopy(path, label, migrations)
    })()
    if (opened !== db) db.close()
    return opened
  } catch (error) {
    db.close()
    if (errorCode(error) !== 'SQLITE_READONLY_ROLLBACK') throw error
    return openCopy(path, label, migrations)
  }
}

function openForWriting(path: string, label: string, migrations: readonly string[]): Database {
  const db = connect(path, false)
  return closedOnError(db, () => {
    db.transaction(() => {
      verify(db, label, migrations)
      if (versionOf(db) < migrations.length) backUp(db)
    })()
    migrate(db, migrations)
    return db
  })
}

/** Opens a project file. A file that is refused is not written to. */
export function openDatabase(path: string, options: OpenOptions = {}): Database {
  const { readOnly = false, migrations = MIGRATIONS } = options
  const label = `"${basename(path)}"`
  if (!isProjectFile(path)) throw refused(`${label} is not a Dustwave project.`)
  const open = readOnly || !isWritable(path) ? openForReading : openForWriting
  try {
    return open(path, label, migrations)
  } catch (error) {
    const isCorrupt =
      error instanceof Sqlite.SqliteError &&
      (/CORRUPT|NOTADB/.test(error.code) || error.message === 'unsupported file format')
    throw isCorrupt ? damaged(label) : error
  }
}

/**
 * Creates the schema in an empty file. It keeps SQLite's rollback journal and not a write-ahead log,
 * so that the one file is always complete enough to mail, and works on a network drive.
 */
export function initialiseDatabase(path: string): Database {
  const db = connect(path, false)
  return closedOnError(db, () => {
    db.pragma('auto_vacuum = FULL')
    db.pragma(`application_id = ${APPLICATION_ID}`)
    trust(db)
    migrate(db, MIGRATIONS)
    return db
  })
}
