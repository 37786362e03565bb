import { z } from 'zod'
import { termsTextOf } from '../../src-solver/planning/as-planned'
import type { DustMargin } from '../../src-solver/planning/dust-margin'
import type { Scenario } from '../../src-solver/scenario/schema'
import { pack } from '../contract/wire'
import { checksumOf } from './checksum'
import type { Database } from './database'
import { PartRows } from './part-rows'

const marginSchema = z.object({
  outcome: z.enum(['failsWithoutDust', 'fails', 'holds']),
  dust: z.string(),
  presentMgM3: z.number(),
  holdsAtMgM3: z.number().nullable(),
  failsAtMgM3: z.number().nullable(),
  summary: z.string()
})

const partOf = (judged: Scenario): string => `dustMargin/${checksumOf(termsTextOf(judged))}`

/** The dust margins of a run, kept beside its result: one for each set of planning settings. */
export class DustMargins {
  constructor(private readonly db: Database) {}

  /** A damaged record is treated as missing, because the margin can be computed again. */
  get(runId: string, judged: Scenario): DustMargin | null {
    const stored = new PartRows(this.db).valueIfSound(runId, partOf(judged))
    return marginSchema.safeParse(stored).data ?? null
  }

  set(runId: string, judged: Scenario, margin: DustMargin): void {
    const bytes = pack(margin)
    this.db
      .prepare('INSERT OR REPLACE INTO result_parts VALUES (?, ?, ?, ?)')
      .run(runId, partOf(judged), checksumOf(bytes), bytes)
  }
}
