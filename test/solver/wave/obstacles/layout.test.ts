import { describe, expect, it } from 'vitest'
import { areaOf } from '../../../../src-solver/maths/span'
import { gapAround, obstructionsAt } from '../../../../src-solver/wave/obstacles/obstructions'
import { box, surfaces } from '../../scenes'
import { planned, yAt } from './rig'

const thicknesses = (layers) => layers.map(({ thickness }) => Number(thickness.toFixed(5)))

describe('blocks', () => {
  it('hold the cells whose centres lie in the box, and a thin sheet none', () => {
    const { plan } = planned([
      box([1, yAt(50.4), 1], [2, yAt(60.6), 2]),
      box([1, yAt(90.1), 1], [2, yAt(90.2), 2])
    ])
    const { origin } = plan.grid.sides[0]
    const cells = plan.blocks.map((block) => block.cells[0].map((cell) => cell - origin))
    expect(cells).toEqual([
      [50, 61],
      [90, 90]
    ])
    expect(plan.blocks[0].exact[0][0] - origin).toBeCloseTo(50.4, 4)
  })

  it('have a mirror image in the pad of a wall near them, and join it where they touch the wall', () => {
    const walls = surfaces('open', { yMin: 'concrete' })
    const cellsOf = (from: number) => {
      const { plan } = planned([box([1, yAt(from), 1], [2, yAt(12), 2])], { walls })
      return plan.blocks.map((block) =>
        block.cells[0].map((cell) => cell - plan.grid.sides[0].origin)
      )
    }
    expect(cellsOf(5)).toEqual([
      [-12, -5],
      [5, 12]
    ])
    expect(cellsOf(0)).toEqual([[-12, 12]])
  })
})

describe('slabs', () => {
  it('cut a face where what lies behind it changes, and cover it once', () => {
    const { plan } = planned([
      box([2, 2, 1], [2.1, 6, 3], 'brick'),
      box([2.1, 2, 1], [2.4, 4, 3], 'wood')
    ])
    expect(plan.slabs.map(({ layers }) => thicknesses(layers))).toEqual([[0.1, 0.3], [0.1]])
    expect(areaOf(plan.slabs[0].rect) + areaOf(plan.slabs[1].rect)).toBe(
      areaOf(plan.blocks[0].cells)
    )
    expect(plan.slabs.map(({ faces }) => faces.map((face) => face.coordinate))).toEqual([
      [2, 2.4],
      [2, 2.1]
    ])
  })

  it('let steel win where boxes overlap', () => {
    const { plan } = planned([box([2.1, 2, 1], [2.2, 4, 3]), box([2, 2, 1], [2.5, 4, 3], 'brick')])
    const [{ layers }] = plan.slabs
    expect(layers.map(({ permittivity }) => permittivity === 'conductor')).toEqual([
      false,
      true,
      false
    ])
    expect(thicknesses(layers)).toEqual([0.1, 0.1, 0.3])
  })

  it('keep the true place of a face that has to share a plane', () => {
    const starts = [2, 2.01, 2.02, 2.03]
    const { plan } = planned(starts.map((x, i) => box([x, 2 * i + 1, 1], [4, 2 * i + 2, 2])))
    const faces = plan.slabs.map((slab) => slab.faces[0])
    expect(new Set(faces.map(({ plane }) => plane)).size).toBe(2)
    faces.forEach(({ plane, faceOffset }, i) =>
      expect(plan.planes.coordinates[plane] + faceOffset).toBeCloseTo(starts[i], 9)
    )
  })
})

describe('the obstructions on a row', () => {
  const { plan, sectionAt } = planned([
    box([1, yAt(40), 1], [3, yAt(44), 2], 'brick'),
    box([1, yAt(44), 1], [3, yAt(46), 3], 'wood'),
    box([2, yAt(100), 1], [3, yAt(110), 2])
  ])
  const [across, up] = plan.grid.sides
  const rowAt = (x: number, z: number) =>
    obstructionsAt(sectionAt(x).lineGroups[0], Math.floor(up.origin + z / up.cell))
  const cellsOf = (row) => row.map(({ cells }) => cells.map((cell) => cell - across.origin))

  it('join blocks that touch, and depend on the height and on the step', () => {
    expect(cellsOf(rowAt(2.5, 1.5))).toEqual([
      [40, 46],
      [100, 110]
    ])
    expect(cellsOf(rowAt(1.5, 1.5))).toEqual([[40, 46]])
    expect(cellsOf(rowAt(2.5, 2.5))).toEqual([[44, 46]])
    expect(rowAt(2.5, 4)).toEqual([])
  })

  it('have their layers in the order in which a wave from either side meets them', () => {
    const [{ layers }] = rowAt(2.5, 1.5)
    expect(layers.map((side) => side.map(({ permittivity }) => permittivity.re))).toEqual([
      [3.91, 1.99],
      [1.99, 3.91]
    ])
  })

  it('bound the gap round a free place', () => {
    const row = rowAt(2.5, 1.5)
    expect(gapAround(row, across.origin + 70)).toEqual(row)
    expect(gapAround(row, across.origin + 10)).toEqual([undefined, row[0]])
    expect(gapAround(row, across.origin + 105)).toBeNull()
  })
})
