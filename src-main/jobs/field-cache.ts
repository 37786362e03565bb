import type { SolvedField } from '../../src-solver/run/options'

/** Keeps the fields of earlier runs up to a total size, and drops the least recently used first. */
export class FieldCache {
  private readonly fields = new Map<string, SolvedField>()
  private bytes = 0

  constructor(private readonly capacityBytes: number) {}

  find(keys: readonly string[]): SolvedField[] {
    const found = [...new Set(keys)].flatMap((key) => this.fields.get(key) ?? [])
    for (const field of found) this.keep(field)
    return found
  }

  /** The most recently used fields that together fit in the given size. */
  latest(bytes: number): SolvedField[] {
    let left = bytes
    return [...this.fields.values()].reverse().filter((field) => (left -= sizeOf(field)) >= 0)
  }

  keep(field: SolvedField): void {
    this.drop(field.key)
    if (sizeOf(field) > this.capacityBytes) return
    this.fields.set(field.key, field)
    this.bytes += sizeOf(field)
    for (const oldest of this.fields.keys()) {
      if (this.bytes <= this.capacityBytes) break
      this.drop(oldest)
    }
  }

  private drop(key: string): void {
    const field = this.fields.get(key)
    if (field) this.bytes -= sizeOf(field)
    this.fields.delete(key)
  }
}

function sizeOf({ key, bytes }: SolvedField): number {
  return bytes + 2 * key.length
}
