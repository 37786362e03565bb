import { createHash } from 'node:crypto'
import { damaged } from './database'

export function checksumOf(data: string | Uint8Array): string {
  return createHash('sha256').update(data).digest('hex')
}

/** These inputs only affect how a result is judged, so editing them leaves a run up to date. */
const JUDGING_KEYS = new Set(['planning', 'channel', 'surveys'])

/** Tells whether two scenarios or profiles are the same in all but their name and planning. */
export function digestOf(body: { readonly name: string }): string {
  return checksumOf(
    JSON.stringify({ ...body, name: undefined }, (key, value: unknown) =>
      JUDGING_KEYS.has(key) ? undefined : value
    )
  )
}

/**
 * A project file may come from anyone, so the shape of its JSON is checked on reading. The other rules
 * are checked only when a scenario is run, so that a stricter later version can still open the file.
 */
export function parseStored<T>(json: string, parse: (input: unknown) => T, what: string): T {
  try {
    return parse(JSON.parse(json))
  } catch {
    throw damaged(what)
  }
}
