import { pieces } from '../../maths/span'
import type { Field } from '../engine/engine'
import { shareOut } from '../memory/share-out'
import type { Workspace } from '../memory/workspace'

/** Rows are summed in fixed blocks, so that the total does not depend on the number of threads. */
const BLOCK_ROWS = 16

/** Σ|u|², which every thread of the team gets alike. */
export function powerOf({ engine, team, stepSpace }: Workspace, field: Field): number {
  const blocks = pieces([0, field.rows], BLOCK_ROWS)
  const sums = engine.heap.subarray(
    stepSpace.staging.address,
    stepSpace.staging.address + blocks.length
  )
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
