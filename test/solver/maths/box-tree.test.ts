import { expect, it } from 'vitest'
import { BoxTree } from '../../../src-solver/maths/box-tree'
import { seeded } from '../scenes'

it.each([2, 3])('finds the boxes that a search of all finds, in %i dimensions', (dimensions) => {
  const random = seeded(dimensions)
  // Whole numbers, so that many boxes are flat or only touch.
  const boxes = Array.from({ length: 500 }, () =>
    Array.from({ length: dimensions }, () => {
      const low = Math.floor(40 * random())
      return [low, low + Math.floor(30 * random() ** 4)] as const
    })
  )
  const tree = new BoxTree(boxes)
  for (const box of boxes) {
    const touching = boxes.flatMap((other, index) =>
      other.every(([low, high], axis) => low <= box[axis][1] && box[axis][0] <= high) ? index : []
    )
    expect(tree.touching(box)).toEqual(touching)
  }
})
