import { expect, it } from 'vitest'
import { firstRow } from '../../../../src-renderer/features/repeat/first-row'

const rowAt = (x: number, y: number, hallM: [number, number, number]) =>
  firstRow({ minM: [x, y, 0], maxM: [x + 7, y + 4, 3] }, hallM)

it('offers as many copies as fit, up to three', () => {
  expect(rowAt(1, 1, [40, 40, 6])).toEqual({ copies: 3, stepM: [0, 6, 0] })
  expect(rowAt(1, 1, [40, 16, 6])).toEqual({ copies: 1, stepM: [0, 6, 0] })
})

it('turns back at a wall, and to the other axis in a narrow hall', () => {
  expect(rowAt(1, 12, [40, 16, 6])).toEqual({ copies: 2, stepM: [0, -6, 0] })
  expect(rowAt(1, 1, [26, 6, 6])).toEqual({ copies: 2, stepM: [9, 0, 0] })
})

it('offers one copy where none fits', () => {
  expect(rowAt(0, 0, [8, 5, 6]).copies).toBe(1)
})
