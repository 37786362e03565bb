import type { Team } from '../engine/engine'

/** Has each item worked once, by the thread that has least to do so far, and waits for all. */
export function shareOut<Item>(
  team: Team,
  items: readonly Item[],
  costOf: (item: Item) => number,
  work: (item: Item, index: number) => void
): void {
  if (team.size === 1) return items.forEach(work)
  if (items.length === 0) return
  const loads = new Array<number>(team.size).fill(0)
  items.forEach((item, index) => {
    const rank = loads.indexOf(Math.min(...loads))
    loads[rank] += costOf(item)
    if (rank === team.rank) work(item, index)
  })
  team.barrier()
}
