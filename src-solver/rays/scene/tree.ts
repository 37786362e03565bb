/** Builds a search tree of four children to a node, split by the surface area heuristic. */
import type { Extents } from '../../geometry/convex'
import type { Heap } from '../kernel/heap'
import { DEEPEST_TREE, Leaf, Node } from '../kernel/layout'

/** The places tried for a split along each axis. More find barely better trees. */
const BINS = 12

/** Below this depth a node is split in half by count, which 4⁹ leaves could not take past `DEEPEST_TREE`. */
const DEEPEST_HEURISTIC = DEEPEST_TREE - 24

/** The least x, y and z, and then the greatest. */
type Bounds = Float64Array

interface Part {
  readonly leaves: number[]
  readonly bounds: Bounds
}

const emptyBounds = (): Bounds => new Float64Array(6).fill(Infinity, 0, 3).fill(-Infinity, 3)

function include(bounds: Bounds, low: ArrayLike<number>, at: number, highAt: number): void {
  for (let axis = 0; axis < 3; axis++) {
    if (low[at + axis] < bounds[axis]) bounds[axis] = low[at + axis]
    if (low[highAt + axis] > bounds[3 + axis]) bounds[3 + axis] = low[highAt + axis]
  }
}

function areaOf(bounds: Bounds): number {
  const [x, y, z] = [bounds[3] - bounds[0], bounds[4] - bounds[1], bounds[5] - bounds[2]]
  return x * y + y * z + z * x
}

export function setBounds(heap: Heap, leaf: number, box: Extents): void {
  for (let axis = 0; axis < 3; axis++) {
    heap.f32[(leaf + Leaf.Low) / 4 + axis] = box[axis][0]
    heap.f32[(leaf + Leaf.High) / 4 + axis] = box[axis][1]
  }
}

class Builder {
  private readonly bins = Array.from({ length: BINS }, emptyBounds)
  private readonly counts = new Int32Array(BINS)
  private readonly costs = new Float64Array(BINS)
  private readonly running = emptyBounds()

  constructor(private readonly heap: Heap) {}

  partOf(leaves: number[]): Part {
    const bounds = emptyBounds()
    for (const leaf of leaves) this.includeLeaf(bounds, leaf)
    return { leaves, bounds }
  }

  nodeOf(whole: Part, depth: number): number {
    const parts = [whole]
    while (parts.length < 4) {
      const sizeOf = ({ leaves, bounds }: Part): number =>
        leaves.length < 2 ? -1 : depth < DEEPEST_HEURISTIC ? areaOf(bounds) : leaves.length
      const largest = parts.reduce((a, b) => (sizeOf(b) > sizeOf(a) ? b : a))
      if (largest.leaves.length < 2) break
      parts.splice(parts.indexOf(largest), 1, ...this.halvesOf(largest, depth, whole.leaves.length))
    }
    const node = this.heap.reserve(Node.Bytes)
    for (let lane = 0; lane < 4; lane++) {
      const part = parts.at(lane)
      const child = !part
        ? 0
        : part.leaves.length > 1
          ? this.nodeOf(part, depth + 1)
          : part.leaves[0] + 1
      const { f32, i32 } = this.heap
      i32[(node + Node.Children) / 4 + lane] = child
      for (let axis = 0; axis < 3; axis++) {
        f32[(node + Node.X) / 4 + 8 * axis + lane] = part?.bounds[axis] ?? Infinity
        f32[(node + Node.X) / 4 + 8 * axis + 4 + lane] = part?.bounds[3 + axis] ?? -Infinity
      }
    }
    return node
  }

  private includeLeaf(bounds: Bounds, leaf: number): void {
    include(bounds, this.heap.f32, (leaf + Leaf.Low) / 4, (leaf + Leaf.High) / 4)
  }

  private binOf(leaf: number, axis: number, bounds: Bounds): number {
    const { f32 } = this.heap
    const centre = (f32[(leaf + Leaf.Low) / 4 + axis] + f32[(leaf + Leaf.High) / 4 + axis]) / 2
    const share = (centre - bounds[axis]) / (bounds[3 + axis] - bounds[axis]) || 0
    return Math.min(BINS - 1, Math.floor(BINS * share))
  }

  /** Sets `costs[i]` to that of a split before bin i. */
  private weighSplits({ leaves, bounds }: Part, axis: number): void {
    const { bins, counts, costs, running } = this
    for (const bin of bins) bin.fill(Infinity, 0, 3).fill(-Infinity, 3)
    counts.fill(0)
    costs.fill(0)
    for (const leaf of leaves) {
      const bin = this.binOf(leaf, axis, bounds)
      counts[bin]++
      this.includeLeaf(bins[bin], leaf)
    }
    for (const step of [1, -1]) {
      running.fill(Infinity, 0, 3).fill(-Infinity, 3)
      for (let i = 0, count = 0; i < BINS - 1; i++) {
        const bin = step > 0 ? i : BINS - 1 - i
        count += counts[bin]
        include(running, bins[bin], 0, 3)
        costs[step > 0 ? bin + 1 : bin] += count > 0 ? count * areaOf(running) : Infinity
      }
    }
  }

  private halvesOf(part: Part, depth: number, siblings: number): Part[] {
    const { leaves, bounds } = part
    let best = { cost: Infinity, axis: 0, bin: 0 }
    // Up to four leaves get a lane each, however they are split.
    for (let axis = 0; axis < 3 && siblings > 4 && depth < DEEPEST_HEURISTIC; axis++) {
      this.weighSplits(part, axis)
      for (let bin = 1; bin < BINS; bin++)
        if (this.costs[bin] < best.cost) best = { cost: this.costs[bin], axis, bin }
    }
    const halves: number[][] = [[], []]
    leaves.forEach((leaf, i) => {
      const isUpper =
        best.cost < Infinity
          ? this.binOf(leaf, best.axis, bounds) >= best.bin
          : 2 * i >= leaves.length
      halves[Number(isUpper)].push(leaf)
    })
    return halves.map((half) => this.partOf(half))
  }
}

/** The root of a tree over `count` records of `bytes` each, which begin with their bounds. It is 0 without any. */
export function treeOver(heap: Heap, first: number, count: number, bytes: number): number {
  if (count === 0) return 0
  const builder = new Builder(heap)
  const leaves = Array.from({ length: count }, (_, i) => first + i * bytes)
  return builder.nodeOf(builder.partOf(leaves), 1)
}
