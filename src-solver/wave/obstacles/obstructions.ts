/** What a row or a column of a cross-section runs into. */
import type { Span } from '../../maths/span'
import { hull, lastAtMost, lengthOf } from '../../maths/span'
import type { Layer } from '../../media/layers'
import type { Block } from './blocks'
import { layersOf } from './blocks'
import type { MemoryTally } from './memory-tally'
import { BYTES } from './memory-tally'

/** A stretch of a row or a column that lies in obstacles: blocks with no free cell between them. */
export interface Obstruction {
  readonly id: number
  readonly cells: Span
  readonly exact: Span
  /** The most lines that one of its blocks runs over. */
  readonly breadth: number
  /** As met from the low side and from the high side. */
  readonly layers: readonly [readonly Layer[], readonly Layer[]]
}

/** Lines from `edges[i]` to `edges[i + 1]` run into `obstructions[i]`, which are in rising order. */
export interface LineGroups {
  readonly edges: readonly number[]
  readonly obstructions: readonly (readonly Obstruction[])[]
}

const NONE: readonly Obstruction[] = []

export const obstructionsAt = (lineGroups: LineGroups, line: number): readonly Obstruction[] =>
  lineGroups.obstructions[lastAtMost(lineGroups.edges, line)] ?? NONE

/** Finds the obstructions along one side, and gives the same object for the same blocks each time. */
export class ObstructionFinder {
  private readonly known = new Map<string | number, Obstruction>()

  constructor(
    private readonly side: number,
    private readonly cell: number,
    private readonly tally: MemoryTally
  ) {}

  lineGroupsOf(blocks: readonly Block[]): LineGroups {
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
    const obstructions = runs.map((run) => this.joined(run))
    for (const line of obstructions)
      this.tally.add(2 * (BYTES.line + BYTES.reference * line.length))
    return { edges, obstructions }
  }

  /** The obstructions of a single line, from the blocks that it runs through. */
  lineOf(blocks: readonly Block[]): Obstruction[] {
    return this.joined(this.inOrder(blocks))
  }

  private inOrder(blocks: readonly Block[]): Block[] {
    const { side } = this
    return [...blocks].sort((a, b) => a.cells[side][0] - b.cells[side][0] || a.id - b.id)
  }

  private joined(blocks: readonly Block[]): Obstruction[] {
    const obstructions: Obstruction[] = []
    for (let first = 0, next: number; first < blocks.length; first = next) {
      let end = blocks[first].cells[this.side][1]
      for (
        next = first + 1;
        next < blocks.length && blocks[next].cells[this.side][0] <= end;
        next++
      ) {
        end = Math.max(end, blocks[next].cells[this.side][1])
      }
      obstructions.push(this.obstructionOf(blocks.slice(first, next)))
    }
    return obstructions
  }

  private obstructionOf(blocks: readonly Block[]): Obstruction {
    const key = blocks.length === 1 ? blocks[0].id : blocks.map((block) => block.id).join()
    const known = this.known.get(key)
    if (known) return known
    const layers = layersOf(blocks, ({ exact }) => [
      exact[this.side][0] * this.cell,
      exact[this.side][1] * this.cell
    ])
    const obstruction: Obstruction = {
      id: this.known.size,
      cells: blocks.map((block) => block.cells[this.side]).reduce(hull),
      exact: blocks.map((block) => block.exact[this.side]).reduce(hull),
      breadth: Math.max(...blocks.map((block) => lengthOf(block.cells[1 - this.side]))),
      layers: [layers, [...layers].reverse()]
    }
    this.known.set(key, obstruction)
    this.tally.add(BYTES.obstruction + BYTES.layer * layers.length)
    return obstruction
  }
}

/** The obstructions below and above a stretch of free cells, where there are any. */
export type Gap = readonly [Obstruction | undefined, Obstruction | undefined]

/** `null` where the position is inside an obstruction. */
export function gapAround(obstructions: readonly Obstruction[], position: number): Gap | null {
  let above = 0
  while (above < obstructions.length && obstructions[above].exact[1] <= position) above++
  if (above < obstructions.length && obstructions[above].exact[0] < position) return null
  return [above > 0 ? obstructions[above - 1] : undefined, obstructions.at(above)]
}
