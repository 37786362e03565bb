import { randomUUID } from 'node:crypto'
import { z } from 'zod'
import { HostError, refused } from '../contract/failure'
import type { Item, ItemKind } from '../contract/records'
import { damaged, type Database } from './database'
import { intact } from './intact'
import { parseStored } from './stored-json'

export interface ItemRow {
  id: string
  parent_id: string | null
  name: string
  tags: string
  notes: string
  created_at: string
  updated_at: string
  deleted: number
  intact: number
}

export interface Listing {
  readonly search?: string
  readonly deleted?: boolean
}

export interface Labels {
  readonly name?: string
  readonly tags?: string[]
  readonly notes?: string
}

export interface NewItem extends Labels {
  readonly name: string
  readonly id?: string
  readonly parentId?: string
  readonly createdAt?: string
}

export const KIND_LABELS: Record<ItemKind, string> = {
  scenario: 'scenario',
  dustProfile: 'dust profile',
  run: 'run',
  sweep: 'sweep'
}

const MAX_NAME_LENGTH = 200
const DAMAGE_MARK = ' (damaged)'
const tagsSchema = z.array(z.string())
const SELECT = `SELECT *, ${intact('items')} AS intact FROM items`

/** The condition on `items` for a listing, to be bound with `listingParameters`. */
export const LISTED = `items.parent_id IS NULL AND items.kind = @kind AND items.deleted = @deleted
  AND (@search = '' OR has_words(items.name, items.tags, items.notes, @search))`

export function listingParameters(
  kind: ItemKind,
  listing: Listing
): Record<string, string | number> {
  return { kind, deleted: Number(listing.deleted ?? false), search: listing.search?.trim() ?? '' }
}

export function notFound(kind: ItemKind): HostError {
  return new HostError('notFound', `That ${KIND_LABELS[kind]} is no longer in the project.`)
}

/** A damaged item stays in its list, so that the rest can be used and it can be deleted. */
export const markedAsDamaged = (name: string): string =>
  name.endsWith(DAMAGE_MARK) ? name : name + DAMAGE_MARK

/** Keeps only what the user may know the item by. */
function remainsOf(row: ItemRow): ItemRow {
  const created_at = new Date(Date.parse(row.created_at) || 0).toISOString()
  const labels = { name: markedAsDamaged(row.name), tags: '[]', notes: '' }
  return { ...row, ...labels, created_at, updated_at: created_at }
}

export function toItem(stored: ItemRow): Item {
  const row = stored.intact ? stored : remainsOf(stored)
  return {
    id: row.id,
    name: row.name,
    tags: parseStored(row.tags, tagsSchema.parse, `The list of tags of "${row.name}"`),
    notes: row.notes,
    createdAt: row.created_at,
    updatedAt: row.updated_at,
    deleted: row.deleted !== 0
  }
}

/** SQLite's own LIKE folds the case of ASCII letters only. */
function hasWords(name: string, tags: string, notes: string, search: string): number {
  const fold = (text: string): string => text.normalize('NFKD').replace(/\p{M}/gu, '').toLowerCase()
  const text = fold(`${name} ${tags} ${notes}`)
  return Number(
    fold(search)
      .split(/\s+/)
      .every((word) => text.includes(word))
  )
}

/** Names, tags, notes and the bin, for everything in a project. */
export class Items {
  constructor(private readonly db: Database) {
    db.function('has_words', { deterministic: true, directOnly: true }, hasWords)
  }

  add(kind: ItemKind, item: NewItem): string {
    const id = item.id ?? randomUUID()
    const now = new Date().toISOString()
    this.db
      .prepare(
        `INSERT INTO items (id, kind, parent_id, name, tags, notes, created_at, updated_at, deleted)
          VALUES (?, ?, ?, ?, ?, ?, ?, ?, 0)`
      )
      .run(
        id,
        kind,
        item.parentId ?? null,
        item.name.slice(0, MAX_NAME_LENGTH),
        JSON.stringify(item.tags ?? []),
        item.notes ?? '',
        item.createdAt ?? now,
        now
      )
    return id
  }

  kindOf(id: string): ItemKind | undefined {
    return this.db
      .prepare<[string], ItemKind>('SELECT kind FROM items WHERE id = ?')
      .pluck()
      .get(id)
  }

  get(kind: ItemKind, id: string): Item {
    const query = `${SELECT} WHERE id = ? AND kind = ?`
    const row = this.db.prepare<string[], ItemRow>(query).get(id, kind)
    if (!row) throw notFound(kind)
    if (!row.intact) throw damaged(`The ${KIND_LABELS[kind]} "${row.name}"`)
    return toItem(row)
  }

  /** Oldest first. */
  list(kind: ItemKind, listing: Listing = {}): Item[] {
    return this.db
      .prepare<[object], ItemRow>(`${SELECT} WHERE ${LISTED} ORDER BY position`)
      .all(listingParameters(kind, listing))
      .map(toItem)
  }

  /** Finds the items outside the bin whose name is this text, or whose id starts with it. */
  find(reference: string): { kind: ItemKind; id: string }[] {
    return this.db
      .prepare<[object], { kind: ItemKind; id: string }>(
        `SELECT kind, id FROM items WHERE deleted = 0 AND
          (name = @reference OR (length(@reference) >= 4 AND instr(id, @reference) = 1))`
      )
      .all({ reference })
  }

  /** `name`, or the first of "name 2", "name 3" and so on that is free. */
  freeName(kind: ItemKind, name: string): string {
    const taken = new Set(this.list(kind).map((item) => item.name))
    let candidate = name
    for (let n = 2; taken.has(candidate); n++) {
      candidate = `${name.slice(0, MAX_NAME_LENGTH - 8)} ${n}`
    }
    return candidate
  }

  label(kind: ItemKind, id: string, { name, tags, notes }: Labels): void {
    const { changes } = this.db
      .prepare(
        `UPDATE items SET name = coalesce(?, name), tags = coalesce(?, tags),
          notes = coalesce(?, notes), updated_at = ? WHERE id = ? AND kind = ?`
      )
      .run(
        name ?? null,
        tags ? JSON.stringify([...new Set(tags)]) : null,
        notes ?? null,
        new Date().toISOString(),
        id,
        kind
      )
    if (changes === 0) throw notFound(kind)
  }

  setDeleted(kind: ItemKind, id: string, deleted: boolean): void {
    const query = 'UPDATE items SET deleted = ? WHERE id = ? AND kind = ? AND parent_id IS NULL'
    if (this.db.prepare(query).run(Number(deleted), id, kind).changes > 0) return
    const { name } = this.get(kind, id)
    throw refused(`"${name}" is a point of a sweep, and goes only with the sweep.`)
  }

  remove(id: string): void {
    this.db.prepare('DELETE FROM items WHERE id = ?').run(id)
  }

  /** Returns how many items were removed. The file shrinks by the space that they took. */
  emptyBin(): number {
    return this.db.prepare('DELETE FROM items WHERE deleted = 1').run().changes
  }
}
