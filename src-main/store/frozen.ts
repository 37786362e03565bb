import { keyFigures, strongestFigures } from '../../src-solver/compare/figures'
import type { KeyFigure, MapQuantity } from '../../src-solver/compare/types'
import { MAP_QUANTITIES } from '../../src-solver/compare/types'
import type { RunResult, SliceResult } from '../../src-solver/run/result'
import type { MethodName, Scenario } from '../../src-solver/scenario/schema'
import { scenarioSchema } from '../../src-solver/scenario/schema'
import { HostError } from '../contract/failure'
import type { RunHead, RunRecord } from '../contract/records'
import { pack, unpack } from '../contract/wire'
import { checksumOf, fitsChecksum } from './checksum'
import type { Database } from './database'
import { damaged } from './database'
import { rowByKey } from './intact'
import type { StoredFigures, StoredHead } from './older-results'
import { upgradedFigures, upgradedHead } from './older-results'
import type { ResultPart } from './part-rows'
import { damagedResult, PartRows } from './part-rows'
import { parseStored } from './stored-json'
import { standingOf } from '../../src-solver/compare/standing'

function encoded(part: string, value: unknown): ResultPart {
  const bytes = pack(value)
  return { part, checksum: checksumOf(bytes), bytes }
}

/** Each step does the work of about one map, so that a caller can pause between them. */
export function* resultParts(scenario: Scenario, result: RunResult): Generator<ResultPart> {
  const { slices, ...head } = result
  const figures: KeyFigure[] = keyFigures({ ...head, slices: [] })
  yield encoded('method', head.method)
  yield encoded('head', { ...head, sliceCount: slices.length } satisfies RunHead)
  for (const [index, slice] of slices.entries()) {
    figures.push(...keyFigures({ links: [], slices: [slice] }))
    yield encoded(`slice/${index}`, slice)
  }
  yield encoded('figures', {
    figures: [...strongestFigures({ links: head.links, slices }), ...figures],
    standing: standingOf(scenario, result)
  })
}

/**
 * What is written once and never changed: the scenario of a run or sweep, and a run's result.
 * A result is kept in parts, so that figures or one map load without the rest.
 */
export class Frozen {
  constructor(
    private readonly db: Database,
    private readonly parts = new PartRows(db)
  ) {}

  addScenario(id: string, scenario: Scenario): void {
    const body = JSON.stringify(scenario)
    this.db.prepare('INSERT INTO frozen_scenarios VALUES (?, ?, ?)').run(id, checksumOf(body), body)
  }

  scenario(id: string): Scenario {
    const what = 'The scenario kept with this run'
    const query = `SELECT * FROM ${rowByKey('frozen_scenarios', 'id = @id')}`
    const row = this.db.prepare<[object], { checksum: string; body: string }>(query).get({ id })
    if (!row || !fitsChecksum(row.body, row.checksum)) throw damaged(what)
    return parseStored(row.body, scenarioSchema.parse, what)
  }

  addResult(id: string, parts: Iterable<ResultPart>): void {
    for (const part of parts) this.parts.add(id, part)
  }

  figures(id: string): Pick<RunRecord, 'figures' | 'standing'> {
    return upgradedFigures(this.part(id, 'figures') as StoredFigures)
  }

  /** A part of its own repeats it, so that lists need not load the head. Older runs lack that, and it may be damaged. */
  method(id: string): MethodName {
    return (this.parts.valueIfSound(id, 'method') as MethodName | undefined) ?? this.head(id).method
  }

  head(id: string): RunHead {
    return upgradedHead(this.part(id, 'head') as StoredHead)
  }

  slice(id: string, index: number): SliceResult {
    const bytes = this.parts.get(id, `slice/${index}`)
    // The head is large, since it holds every link, so it is read only to explain why a map is
    // missing.
    if (!bytes && index >= this.head(id).sliceCount)
      throw new HostError('notFound', 'The run has no such map.')
    if (!bytes) throw damagedResult()
    const slice = unpack(bytes) as SliceResult
    const isWhole = (quantity: MapQuantity): boolean =>
      slice[quantity] instanceof Float32Array &&
      slice[quantity].length === slice.columns * slice.rows
    if (!MAP_QUANTITIES.every(isWhole)) throw damagedResult()
    return slice
  }

  result(id: string): RunResult {
    const { sliceCount, ...head } = this.head(id)
    const slices: SliceResult[] = []
    for (let i = 0; i < sliceCount; i++) slices.push(this.slice(id, i))
    return { ...head, slices }
  }

  private part(id: string, part: string): unknown {
    const bytes = this.parts.get(id, part)
    if (!bytes) throw damagedResult()
    return unpack(bytes)
  }
}
