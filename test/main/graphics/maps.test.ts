import { expect, it } from 'vitest'
import { outlineOf } from '../../../src-main/graphics/hole-outline'
import { bled } from '../../../src-main/graphics/map-pixels'

it('outlines a mask by loops whose signed areas add up to its own', () => {
  const rows = ['11100', '10101', '11110', '00001']
  const missed = Uint8Array.from(rows.join(''), Number)
  const path = outlineOf({ columns: 5, rows: 4, cellM: [0.5, 2], positionM: 1 }, missed)
  const areas = [...path.matchAll(/M(.*?)Z/g)].map(([, loop]) => {
    const corners = loop.split('L').map((corner) => corner.split(' ').map(Number))
    return corners.reduce((sum, [x, y], n) => {
      const [nextX, nextY] = corners[(n + 1) % corners.length]
      return sum + (x * nextY - nextX * y) / 2
    }, 0)
  })
  expect(areas.reduce((a, b) => a + b)).toBe(11)
  expect(areas).toContain(-1)
})

it('bleeds colour one cell into obstacles, and not round the end of a row', () => {
  const values = Float32Array.of(NaN, NaN, NaN, 4, NaN, NaN, NaN, NaN)
  expect([...bled(values, 4)]).toEqual([NaN, NaN, 4, 4, NaN, NaN, 4, 4])
})
