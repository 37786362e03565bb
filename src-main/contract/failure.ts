import { ScenarioError } from '../../src-solver/scenario/error'
import type { Failure } from './contract'

/** An error whose message is fit to show as it is. */
export class HostError extends Error {
  constructor(
    readonly code: Failure['code'],
    message: string,
    readonly problems: Failure['problems'] = []
  ) {
    super(message)
  }
}

export const refused = (message: string): HostError => new HostError('refused', message)

const NO_SPACE = 'The disk is full. What was saved before is intact: free some space and try again.'
const DAMAGED =
  'The project file is damaged and was left as it is. Go back to a copy of it, or try the ".recover" command of the sqlite3 tool.'
const BUSY = 'Another program is holding the project file. Try again in a moment.'

const STORAGE_MESSAGES: Record<string, string | undefined> = {
  SQLITE_FULL: NO_SPACE,
  SQLITE_CORRUPT: DAMAGED,
  SQLITE_NOTADB: DAMAGED,
  SQLITE_BUSY: BUSY,
  SQLITE_LOCKED: BUSY,
  SQLITE_READONLY_ROLLBACK:
    'Another program was killed while it wrote to the project. Nothing is lost: open the project again.',
  SQLITE_READONLY:
    'The project file is read-only or has been moved, so nothing was changed. Save a copy and work in that.',
  SQLITE_IOERR:
    'The project file could not be read or written: the disk may be full or disconnected. What was saved before is intact.',
  SQLITE_CANTOPEN:
    'The project file cannot be opened. Check that its folder exists and may be written to.',
  ENOSPC: NO_SPACE,
  EDQUOT: NO_SPACE
}

const FILE_TROUBLES: Record<string, string | undefined> = {
  ENOENT: 'there is no such file or folder',
  ENOTDIR: 'there is no such folder',
  EISDIR: 'it is a folder',
  EACCES: 'permission is denied',
  EPERM: 'permission is denied',
  EROFS: 'the disk is read-only',
  ELOOP: 'its links go round in a circle',
  ENAMETOOLONG: 'the name is too long'
}

/** These are no fault of the name that the user gave. */
const DISK_FAULTS: Record<string, string | undefined> = {
  ENOSPC: 'the disk is full',
  EDQUOT: 'the disk is full',
  EFBIG: 'it is larger than a file may be there',
  EBUSY: 'another program has it open',
  EIO: 'the disk reports an error, or is disconnected'
}

export function errorCode(error: unknown): string {
  return error instanceof Error && 'code' in error ? String(error.code) : ''
}

export const messageOf = (error: unknown): string =>
  error instanceof Error ? error.message : String(error)

export const cannot = (verb: 'read' | 'write', path: string, cause: string): HostError =>
  refused(`Cannot ${verb} "${path}": ${cause}.`)

/** Rewords the system's refusal of a file that the user named; other errors pass through. */
export function fileError(error: unknown, verb: 'read' | 'write', path: string): unknown {
  const code = errorCode(error)
  const [trouble, fault] = [FILE_TROUBLES[code], DISK_FAULTS[code]]
  if (fault) return new HostError('storage', cannot(verb, path, fault).message)
  return trouble ? cannot(verb, path, trouble) : error
}

export function toFailure(error: unknown): Failure {
  if (error instanceof HostError) {
    return { code: error.code, message: error.message, problems: error.problems }
  }
  if (error instanceof ScenarioError) {
    return { code: 'refused', message: error.message, problems: error.problems }
  }
  // SQLite's extended codes, such as SQLITE_IOERR_WRITE, mostly count as their family.
  const code = errorCode(error)
  const storage = STORAGE_MESSAGES[code] ?? STORAGE_MESSAGES[code.split('_', 2).join('_')]
  if (storage) return { code: 'storage', message: storage, problems: [] }
  return {
    code: 'internal',
    message: `Dustwave met an unexpected error: ${messageOf(error)}`,
    problems: []
  }
}

export function fromFailure({ code, message, problems }: Failure): HostError {
  return new HostError(code, message, problems)
}
