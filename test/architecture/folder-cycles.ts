import { dirname } from 'node:path/posix'

export interface Import {
  readonly from: string
  readonly to: string
}

/**
 * Finds cycles among folders, each as a chain of imports that leads back to its first folder.
 * Every folder that lies on a cycle is in at least one of the chains.
 *
 * Every directory counts as a node of its own. The folder rule of dependency-cruiser takes a
 * subfolder as part of its parent, and so misses a parent and a child that use each other.
 */
export function folderCyclesOf(imports: readonly Import[]): Import[][] {
  const leaving = new Map<string, Import[]>()
  for (const edge of imports) {
    const folder = dirname(edge.from)
    if (folder !== dirname(edge.to)) leaving.set(folder, [...(leaving.get(folder) ?? []), edge])
  }

  function shortestCycleFrom(start: string): Import[] | undefined {
    // A map is iterated in the order of insertion, which makes this a breadth-first search.
    const chains = new Map<string, Import[]>([[start, []]])
    for (const [folder, chain] of chains) {
      for (const edge of leaving.get(folder) ?? []) {
        const next = dirname(edge.to)
        if (next === start) return [...chain, edge]
        if (!chains.has(next)) chains.set(next, [...chain, edge])
      }
    }
    return undefined
  }

  const cycles: Import[][] = []
  for (const folder of leaving.keys()) {
    if (cycles.flat().some(({ from }) => dirname(from) === folder)) continue
    const cycle = shortestCycleFrom(folder)
    if (cycle) cycles.push(cycle)
  }
  return cycles
}
