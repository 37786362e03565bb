import type { Field } from '../engine/engine'
import { pieces } from '../../maths/span'
import { shareOut } from '../memory/share-out'
import type { Workspace } from '../memory/workspace'

const BLOCK_ROWS = 16

/** Σ|u|², which every thread of the team gets alike. */
export function powerOf({ engine, team, bench }: Workspace, field: Field): number {
  const blocks = pieces([0, field.rows], BLOCK_ROWS)
  const sums = engine.heap.subarray(bench.staging.address, bench.staging.address + blocks.length)
  shareOut(
    team,
    blocks,
    () => 1,
    ([from, to], index) => {
      const offset = from * field.stride
      sums[index] = engine.power({
        ...field,
        re: field.re + offset,
        im: field.im + offset,
        rows: to - from
      })
    }
  )
  let total = 0
  for (const sum of sums) total += sum
  team.barrier()
  return total
}
