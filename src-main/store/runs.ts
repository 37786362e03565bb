import { z } from 'zod'
import type { Convergence } from '../../src-solver/run/convergence'
import type { RunResult } from '../../src-solver/run/result'
import type { MethodName, Quality, Scenario } from '../../src-solver/scenario/schema'
import { HostError, refused } from '../contract/failure'
import type { RunRecord, RunStatus, RunSummary } from '../contract/records'
import { digestOf } from './checksum'
import type { Database } from './database'
import { damaged, transact } from './database'
import type { Frozen } from './frozen'
import { resultParts } from './frozen'
import { intact } from './intact'
import type { ItemRow, Items, Listing, NewItem } from './items'
import { LISTED, listingParameters, notFound, toItem } from './items'
import { HEARTBEAT_MS, isOwnerAlive, THIS_OWNER } from './ownership'
import type { ResultPart } from './part-rows'
import { parseStored } from './stored-json'

interface RunRow extends ItemRow {
  live_scenario_id: string | null
  changed: number | null
  quality: Quality
  status: RunStatus
  error: string | null
  seconds: number | null
  warning_count: number
  sweep_index: number | null
  refines_run_id: string | null
  checked: string | null
  owner: string | null
  heartbeat_ms: number | null
}

export interface NewRun extends Partial<Omit<NewItem, 'parentId'>> {
  readonly scenario: Scenario
  readonly scenarioId: string | null
  readonly refinesRunId?: string
  readonly sweepPoint?: { readonly sweepId: string; readonly index: number }
}

interface RunListing extends Listing {
  readonly scenarioId?: string
  readonly offset?: number
  readonly limit?: number
}

const INTACT = `(${intact('items')} AND ${intact('runs')})`

const SELECT = `SELECT items.*, runs.*, ${INTACT} AS intact, documents.id AS live_scenario_id,
    documents.digest <> runs.digest AS changed,
    coalesce(runs.convergence, (SELECT convergence FROM runs AS finer
      WHERE finer.refines_run_id = runs.id AND finer.convergence IS NOT NULL
        AND ${intact('runs', 'finer')})) AS checked
  FROM items CROSS JOIN runs ON runs.id = items.id
  LEFT JOIN documents ON documents.id = runs.scenario_id`

const UNFINISHED = `status IN ('queued', 'running')`

const DAMAGED_RUN = damaged('The record of this run').message
const IN_PLACE_OF_DAMAGE = {
  status: 'failed',
  error: DAMAGED_RUN,
  quality: 'standard',
  seconds: null,
  warning_count: 0,
  refines_run_id: null,
  checked: null
} satisfies Partial<RunRow>

const convergenceSchema = z.object({
  medianDb: z.number(),
  p90Db: z.number(),
  worstDb: z.number(),
  samples: z.number(),
  summary: z.string()
})

/** The runs of a project. Once a run has ended, only its name, tags and notes can change. */
export class Runs {
  /** The unfinished runs of this process. */
  private readonly mine = new Set<string>()
  private readonly heart = setInterval(() => this.beat(), HEARTBEAT_MS).unref()

  constructor(
    private readonly db: Database,
    private readonly items: Items,
    private readonly frozen: Frozen
  ) {}

  /** Adds a queued run, which this process must end with `finish` or `end`. */
  add({ scenario, scenarioId, refinesRunId, sweepPoint, ...item }: NewRun): string {
    const id = transact(this.db, () => {
      const name = item.name ?? scenario.name
      const id = this.items.add('run', { ...item, name, parentId: sweepPoint?.sweepId })
      // A check is out of date exactly when the run that it checks is.
      const digest = refinesRunId ? this.digest(refinesRunId) : digestOf(scenario)
      this.db
        .prepare(
          `INSERT INTO runs (id, scenario_id, digest, quality, status, sweep_index, refines_run_id,
            owner, heartbeat_ms) VALUES (?, ?, ?, ?, 'queued', ?, ?, ?, ?)`
        )
        .run(
          id,
          scenarioId,
          digest,
          scenario.solver.quality,
          sweepPoint?.index ?? null,
          refinesRunId ?? null,
          THIS_OWNER,
          Date.now()
        )
      this.frozen.addScenario(id, scenario)
      return id
    })
    this.mine.add(id)
    return id
  }

  begin(id: string): void {
    this.db.prepare(`UPDATE runs SET status = 'running' WHERE id = ? AND ${UNFINISHED}`).run(id)
  }

  /** A caller that has already packed `result` into parts can pass them as `parts`. */
  finish(
    id: string,
    result: RunResult,
    seconds: number | null,
    convergence?: Convergence,
    parts: Iterable<ResultPart> = resultParts(this.frozen.scenario(id), result)
  ): void {
    transact(this.db, () => {
      const { changes } = this.db
        .prepare(
          `UPDATE runs SET status = 'done', seconds = ?, warning_count = ?, convergence = ?,
            owner = NULL, heartbeat_ms = NULL WHERE id = ? AND ${UNFINISHED}`
        )
        .run(seconds, result.warnings.length, convergence ? JSON.stringify(convergence) : null, id)
      if (changes === 0) throw new HostError('notFound', 'The run has ended or was deleted.')
      this.frozen.addResult(id, parts)
    })
    this.mine.delete(id)
  }

  end(id: string, status: 'failed' | 'cancelled' | 'interrupted', error?: string): void {
    // The run is released before the write, so that it shows as interrupted if the write fails.
    this.mine.delete(id)
    this.db
      .prepare(
        `UPDATE runs SET status = ?, error = ?, owner = NULL, heartbeat_ms = NULL
          WHERE id = ? AND ${UNFINISHED}`
      )
      .run(status, error ?? null, id)
  }

  close(): void {
    clearInterval(this.heart)
  }

  summary(id: string): RunSummary {
    const row = this.db.prepare<[string], RunRow>(`${SELECT} WHERE items.id = ?`).get(id)
    if (!row) throw notFound('run')
    return this.toSummary(row)
  }

  get(id: string): RunRecord {
    const run = this.summary(id)
    return { ...run, ...this.figuresOf(run), scenario: this.frozen.scenario(id) }
  }

  figuresOf(run?: RunSummary): Pick<RunRecord, 'figures' | 'standing'> {
    return run?.status === 'done' ? this.frozen.figures(run.id) : { figures: [], standing: null }
  }

  /** Refuses a run that has no result. */
  finished(id: string): RunSummary {
    const run = this.summary(id)
    if (run.status === 'done') return run
    if (run.error === DAMAGED_RUN) throw new HostError('storage', DAMAGED_RUN)
    throw refused(`The run "${run.name}" has no result: its status is "${run.status}".`)
  }

  result(id: string): RunResult {
    return this.frozen.result(this.finished(id).id)
  }

  list(listing: RunListing = {}): { runs: RunSummary[]; total: number } {
    const { scenarioId = null, offset = 0, limit = -1 } = listing
    const parameters = { ...listingParameters('run', listing), scenarioId }
    const where = `WHERE ${LISTED} AND (@scenarioId IS NULL OR
      items.id IN (SELECT id FROM runs WHERE scenario_id = @scenarioId))`
    const rows = this.db
      .prepare<[object], RunRow>(
        `${SELECT} ${where} ORDER BY position DESC LIMIT @limit OFFSET @offset`
      )
      .all({ ...parameters, limit, offset })
    const count = this.db.prepare<[object], number>(`SELECT count(*) FROM items ${where}`)
    return {
      runs: rows.map((row) => this.toSummary(row)),
      total: count.pluck().get(parameters) ?? 0
    }
  }

  /**
   * Returns the runs of a sweep by the index of their point. With `index`, only that point is read.
   */
  ofSweep(sweepId: string, index?: number): Map<number, RunSummary> {
    const rows = this.db
      .prepare<[object], RunRow>(
        `${SELECT} WHERE items.parent_id = @sweepId AND (@index IS NULL OR sweep_index = @index)`
      )
      .all({ sweepId, index: index ?? null })
    // The index of a damaged run may be another point's, whose own run must then prevail.
    rows.sort((a, b) => a.intact - b.intact)
    return new Map(rows.map((row) => [row.sweep_index ?? -1, this.toSummary(row)]))
  }

  /**
   * Counts the points in SQL, because a sweep may have thousands and a summary of each would be
   * slow.
   */
  progressOf(sweepId: string): { done: number; isUnderWay: boolean } {
    const points = 'FROM items CROSS JOIN runs ON runs.id = items.id WHERE items.parent_id = ?'
    const count = this.db.prepare<[string], number>(
      `SELECT count(*) ${points} AND status = 'done' AND ${INTACT}`
    )
    const unfinished = this.db.prepare<[string], RunRow>(`SELECT * ${points} AND ${UNFINISHED}`)
    return {
      done: count.pluck().get(sweepId) ?? 0,
      isUnderWay: unfinished.all(sweepId).some((row) => this.statusOf(row) !== 'interrupted')
    }
  }

  /** Shows other programs that the unfinished runs of this one are still being worked on. */
  private beat(): void {
    if (this.mine.size === 0) return
    try {
      this.db
        .prepare('UPDATE runs SET heartbeat_ms = ? WHERE id IN (SELECT value FROM json_each(?))')
        .run(Date.now(), JSON.stringify([...this.mine]))
    } catch {
      // After a missed heartbeat, other programs only show these runs as interrupted for a while.
    }
  }

  private digest(id: string): string | undefined {
    return this.db.prepare<[string], string>('SELECT digest FROM runs WHERE id = ?').pluck().get(id)
  }

  /**
   * Whether a run was interrupted is worked out on reading, so that opening a project never writes
   * to it.
   */
  private statusOf({ id, status, owner, heartbeat_ms }: RunRow): RunStatus {
    if (status !== 'queued' && status !== 'running') return status
    const isAlive = owner === THIS_OWNER ? this.mine.has(id) : isOwnerAlive(owner, heartbeat_ms)
    return isAlive ? status : 'interrupted'
  }

  /** Damage to a result must not stop a list. It is reported when the result is opened. */
  private methodOf(id: string): MethodName | null {
    try {
      return this.frozen.method(id)
    } catch (error) {
      if (error instanceof HostError) return null
      throw error
    }
  }

  /** A damaged run counts as failed, so that it can be run again and a sweep solves its point anew. */
  private toSummary(stored: RunRow): RunSummary {
    const row = stored.intact ? stored : { ...stored, ...IN_PLACE_OF_DAMAGE }
    return {
      ...toItem(row),
      scenarioId: row.live_scenario_id,
      scenarioChanged: row.changed === 1,
      status: this.statusOf(row),
      quality: row.quality,
      method: row.status === 'done' ? this.methodOf(row.id) : null,
      seconds: row.seconds,
      error: row.error,
      warningCount: row.warning_count,
      sweepId: row.parent_id,
      refinesRunId: row.refines_run_id,
      convergence:
        row.checked === null
          ? null
          : parseStored(
              row.checked,
              convergenceSchema.parse,
              `The convergence check of "${row.name}"`
            )
    }
  }
}
