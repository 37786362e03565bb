/** What a row or a column of a cross-section runs into. */
import type { Span } from '../../maths/span'
import { hull, lastAtMost, lengthOf } from '../../maths/span'
import type { Layer } from '../../media/layers'
import type { Block } from './blocks'
import { layersOf } from './blocks'
import type { Footprint } from './footprint'
import { BYTES } from './footprint'

/** Blocks with no free cell between them, along one line. */
export interface Barrier {
  readonly id: number
  readonly cells: Span
  readonly exact: Span
  /** The most lines that one of its blocks runs over. */
  readonly breadth: number
  /** As met from the low side and from the high side. */
  readonly layers: readonly [readonly Layer[], readonly Layer[]]
}

/** Lines from `edges[i]` to `edges[i + 1]` run into `barriers[i]`, which are in rising order. */
export interface Bands {
  readonly edges: readonly number[]
  readonly barriers: readonly (readonly Barrier[])[]
}

const NONE: readonly Barrier[] = []

export const barriersAt = (bands: Bands, line: number): readonly Barrier[] =>
  bands.barriers[lastAtMost(bands.edges, line)] ?? NONE

/** Finds the barriers along one side, and gives the same object for the same blocks each time. */
export class BarrierFinder {
  private readonly known = new Map<string | number, Barrier>()

  constructor(
    private readonly side: number,
    private readonly cell: number,
    private readonly footprint: Footprint
  ) {}

  bandsOf(blocks: readonly Block[]): Bands {
    const { side } = this
    const sorted = this.inOrder(blocks.filter((block) => lengthOf(block.cells[1 - side]) > 0))
    const edges = [...new Set(sorted.flatMap((block) => block.cells[1 - side]))].sort(
      (a, b) => a - b
    )
    const runs = edges.map((): Block[] => [])
    for (const block of sorted) {
      const [from, to] = block.cells[1 - side]
      for (let i = lastAtMost(edges, from); edges[i] < to; i++) runs[i].push(block)
    }
    const barriers = runs.map((run) => this.joined(run))
    for (const line of barriers)
      this.footprint.add(2 * (BYTES.line + BYTES.reference * line.length))
    return { edges, barriers }
  }

  /** The barriers of a single line, from the blocks that it runs through. */
  lineOf(blocks: readonly Block[]): Barrier[] {
    return this.joined(this.inOrder(blocks))
  }

  private inOrder(blocks: readonly Block[]): Block[] {
    const { side } = this
    return [...blocks].sort((a, b) => a.cells[side][0] - b.cells[side][0] || a.id - b.id)
  }

  private joined(blocks: readonly Block[]): Barrier[] {
    const barriers: Barrier[] = []
    for (let first = 0, next: number; first < blocks.length; first = next) {
      let end = blocks[first].cells[this.side][1]
      for (
        next = first + 1;
        next < blocks.length && blocks[next].cells[this.side][0] <= end;
        next++
      ) {
        end = Math.max(end, blocks[next].cells[this.side][1])
      }
      barriers.push(this.barrierOf(blocks.slice(first, next)))
    }
    return barriers
  }

  private barrierOf(blocks: readonly Block[]): Barrier {
    const key = blocks.length === 1 ? blocks[0].id : blocks.map((block) => block.id).join()
    const known = this.known.get(key)
    if (known) return known
    const layers = layersOf(blocks, ({ exact }) => [
      exact[this.side][0] * this.cell,
      exact[this.side][1] * this.cell
    ])
    const barrier: Barrier = {
      id: this.known.size,
      cells: blocks.map((block) => block.cells[this.side]).reduce(hull),
      exact: blocks.map((block) => block.exact[this.side]).reduce(hull),
      breadth: Math.max(...blocks.map((block) => lengthOf(block.cells[1 - this.side]))),
      layers: [layers, [...layers].reverse()]
    }
    this.known.set(key, barrier)
    this.footprint.add(BYTES.barrier + BYTES.layer * layers.length)
    return barrier
  }
}

/** The barriers below and above a stretch of free cells, where there are any. */
export type Gap = readonly [Barrier | undefined, Barrier | undefined]

/** `null` where the position is inside a barrier. */
export function gapAround(barriers: readonly Barrier[], position: number): Gap | null {
  let above = 0
  while (above < barriers.length && barriers[above].exact[1] <= position) above++
  if (above < barriers.length && barriers[above].exact[0] < position) return null
  return [above > 0 ? barriers[above - 1] : undefined, barriers.at(above)]
}
