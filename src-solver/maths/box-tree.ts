import type { Span } from './span'
import { lengthOf } from './span'

/** A leaf holds at most this many different boxes, which trades the time to build against that to search. */
const LEAF_BOXES = 8

interface Branch {
  /** The low and the high end along each axis, round all its boxes. */
  readonly bounds: readonly number[]
  readonly boxes: readonly number[]
  readonly branches: readonly Branch[]
}

/** Finds the boxes that touch another without looking at all of them, in any number of dimensions. */
export class BoxTree {
  private readonly width: number
  private readonly ends: Float64Array
  private readonly root: Branch

  constructor(boxes: readonly (readonly Span[])[]) {
    this.width = 2 * (boxes.at(0)?.length ?? 0)
    this.ends = new Float64Array(this.width * boxes.length)
    boxes.forEach((box, i) =>
      box.forEach((span, axis) => this.ends.set(span, i * this.width + 2 * axis))
    )
    this.root = this.branchOf(boxes.map((_, i) => i))
  }

  /** Whether the index of any box that touches this one passes the test. */
  some(box: readonly Span[], test: (index: number) => boolean): boolean {
    return this.search(this.root, box, test)
  }

  /** The indices of the boxes that touch or overlap this one, in rising order. */
  touching(box: readonly Span[]): number[] {
    const found: number[] = []
    this.some(box, (index) => found.push(index) < 0)
    return found.sort((a, b) => a - b)
  }

  private search(branch: Branch, box: readonly Span[], test: (index: number) => boolean): boolean {
    if (!this.touches(branch.bounds, 0, box)) return false
    for (const index of branch.boxes)
      if (this.touches(this.ends, index * this.width, box) && test(index)) return true
    for (const next of branch.branches) if (this.search(next, box, test)) return true
    return false
  }

  private touches(ends: ArrayLike<number>, first: number, box: readonly Span[]): boolean {
    for (let axis = 0, at = first; at < first + this.width; axis++, at += 2)
      if (ends[at] > box[axis][1] || ends[at + 1] < box[axis][0]) return false
    return true
  }

  /** Splits by whichever end varies most, which also parts sheets that cross one another. */
  private branchOf(boxes: number[]): Branch {
    const ranges = Array.from({ length: this.width }, (_, end) => this.rangeOf(boxes, end))
    const bounds = ranges.map((range, end) => range[end % 2])
    const spreads = ranges.map(lengthOf)
    const widest = spreads.indexOf(Math.max(...spreads))
    if (boxes.length <= LEAF_BOXES) return { bounds, boxes, branches: [] }
    const middle = ranges[widest][0] + spreads[widest] / 2
    const halves: number[][] = [[], []]
    for (const index of boxes)
      halves[Number(this.ends[index * this.width + widest] > middle)].push(index)
    if (halves.some((half) => half.length === 0)) return { bounds, boxes, branches: [] }
    return { bounds, boxes: [], branches: halves.map((half) => this.branchOf(half)) }
  }

  private rangeOf(boxes: readonly number[], end: number): Span {
    let least = Infinity
    let most = -Infinity
    for (let i = 0; i < boxes.length; i++) {
      const at = this.ends[boxes[i] * this.width + end]
      if (at < least) least = at
      if (at > most) most = at
    }
    return [least, most]
  }
}
