import type { Rect, Span } from '../../../maths/span'
import type { Block } from '../../obstacles/blocks'

/** One row or column of the cross-section after one plane. It runs along side `s`. */
export interface Line {
  readonly s: number
  readonly index: number
  readonly plane: number
}

/** How far from a line the blocks stay the same. */
export interface Sameness {
  readonly lines: Span
  readonly planes: Span
}

const [PLANES, WIDTH] = [4, 6]

/** The cells and planes of all blocks in one array, which a census scans again and again. */
export class BlockTable {
  private readonly ends: Int32Array

  constructor(readonly blocks: readonly Block[]) {
    this.ends = new Int32Array(WIDTH * blocks.length)
    blocks.forEach(({ cells: [columns, rows], planes }, i) =>
      this.ends.set([columns[0], columns[1], rows[0], rows[1], planes[0], planes[1]], WIDTH * i)
    )
  }

  on({ s, index, plane }: Line): Block[] {
    const { ends } = this
    const across = 2 * (1 - s)
    const found: Block[] = []
    for (let at = 0; at < ends.length; at += WIDTH) {
      if (ends[at + across] > index || ends[at + across + 1] <= index) continue
      if (ends[at + PLANES] <= plane && plane < ends[at + PLANES + 1])
        found.push(this.blocks[at / WIDTH])
    }
    return found
  }

  /** On any plane. */
  overlapping([[left, right], [low, high]]: Rect): Block[] {
    const { ends } = this
    const found: Block[] = []
    for (let at = 0; at < ends.length; at += WIDTH) {
      if (ends[at] < right && left < ends[at + 1] && ends[at + 2] < high && low < ends[at + 3])
        found.push(this.blocks[at / WIDTH])
    }
    return found
  }

  /** Of the blocks that reach into `cells` along the line, within the `whole` march. */
  sameness({ s, index, plane }: Line, cells: Span, whole: Sameness): Sameness {
    const { ends } = this
    const [along, across] = [2 * s, 2 * (1 - s)]
    let [[firstLine, endLine], [firstPlane, endPlane]] = [whole.lines, whole.planes]
    const [from, to] = cells
    for (let at = 0; at < ends.length; at += WIDTH) {
      if (ends[at + along] >= to || ends[at + along + 1] <= from) continue
      const low = ends[at + across]
      const high = ends[at + across + 1]
      const start = ends[at + PLANES]
      const stop = ends[at + PLANES + 1]
      if (low === high || start === stop) continue
      if (start <= plane && plane < stop) {
        if (low <= index) firstLine = Math.max(firstLine, high <= index ? high : low)
        if (high > index) endLine = Math.min(endLine, low > index ? low : high)
      }
      if (low <= index && index < high) {
        if (start <= plane) firstPlane = Math.max(firstPlane, stop <= plane ? stop : start)
        if (stop > plane) endPlane = Math.min(endPlane, start > plane ? start : stop)
      }
    }
    return { lines: [firstLine, endLine], planes: [firstPlane, endPlane] }
  }
}
