import type { Rect } from '../../src-solver/maths/span'
import { covers, rectsOverlap } from '../../src-solver/maths/span'
import type { Pair } from '../../src-solver/geometry/planes'

const boxOf = ([x, y]: Pair, [width, height]: Pair): Rect => [
  [x - width / 2, x + width / 2],
  [y - height / 2, y + height / 2]
]

/** The places that the marks and labels of a drawing have taken. Each is given by its centre and its size. */
export class LabelRoom {
  private readonly taken: Rect[] = []

  constructor(private readonly frame: Rect) {}

  /** For a mark, which cannot move. */
  occupy(centre: Pair, size: Pair): void {
    this.taken.push(boxOf(centre, size))
  }

  /** Takes the first of the centres at which a label is in the frame and covers nothing, if there is one. */
  find(centres: readonly Pair[], size: Pair): Pair | undefined {
    const found = centres.find((centre) => {
      const box = boxOf(centre, size)
      return (
        box.every((span, side) => covers(this.frame[side], span)) &&
        !this.taken.some((other) => rectsOverlap(other, box))
      )
    })
    if (found) this.occupy(found, size)
    return found
  }
}
