import { describe, expect, it } from 'vitest'
import { abs } from '../../../../src-solver/maths/complex'
import { areaOf, covers } from '../../../../src-solver/maths/span'
import { obstructionsAt } from '../../../../src-solver/wave/obstacles/obstructions'
import { originOf } from '../../../../src-solver/wave/obstacles/side-faces'
import { coefficients, wavenumber } from '../../../validation/images'
import { box } from '../../scenes'
import { FREQUENCY_GHZ, planned, yAt } from './rig'

/** Walls along the march, from and to so many cells, and the low face of the last as a wave toward +y meets it. */
function lastFace(spans, material = 'metal', polarization = 'vertical') {
  const walls = spans.map(([from, to]) => box([1, yAt(from), 2], [5, yAt(to), 4], material))
  const { plan, tools, sectionAt } = planned(walls, { polarization })
  const [side, up] = plan.grid.sides
  const section = sectionAt(3)
  const row = obstructionsAt(section.lineGroups[0], Math.floor(up.origin + 3 / up.cell))
  const face = tools.tracers[0].sideFaceOf(row, row.length - 1, 1)
  const images = face.corrections.flatMap((correction) => correction.images)
  return { side, section, row, face, images, at: row.at(-1).cells[0] }
}

describe('the images of a steel face between two cells', () => {
  it.each([
    ['vertical', -1],
    ['horizontal', 1]
  ])(
    'take away what has crossed it, and mirror it back for %s polarisation',
    (polarization, sign) => {
      const { side, face, images, at } = lastFace([[80, 160]], 'metal', polarization)
      const [removal, mirrored] = images
      expect(face.corrections.map(({ source }) => source)).toEqual([[at - side.reach, at]])
      expect(images).toMatchObject([
        { target: [at, at + side.reach], scale: -1, filter: null },
        { target: [at - side.reach, at], scale: sign, filter: null }
      ])
      expect(originOf(removal, [at + 3, at + 4])).toEqual([at + 3, at + 4])
      expect(originOf(mirrored, [at - 4, at - 3])).toEqual([at + 3, at + 4])
    }
  )

  it('go to and fro in a narrow gap, as far as the step reaches', () => {
    const { side, images, at } = lastFace([
      [60, 70],
      [80, 160]
    ])
    const bounces = images.slice(1)
    expect(bounces).toHaveLength(Math.ceil(side.reach / 10))
    expect(bounces.every(({ target }) => covers([at - 10, at], target))).toBe(true)
    // The cell before the face gets what has gone 1, 20 and 21 cells beyond it.
    expect(
      bounces.slice(0, 3).map((image) => [originOf(image, [at - 1, at])[1] - at, image.scale])
    ).toEqual([
      [1, -1],
      [20, 1],
      [21, -1]
    ])
  })

  it('clear even the far tail of the step behind a sheet', () => {
    const { side, images, at } = lastFace([[80, 80.02]])
    expect(images[0]).toMatchObject({ target: [at, at + side.farReach], scale: -1 })
    expect(images.filter(({ target }) => target[1] > at)).toHaveLength(1)
  })
})

describe('the filters of a face', () => {
  it('hold the detour to a steel face that is not between two cells', () => {
    const { side, images } = lastFace([[80.25, 160]])
    for (const s of [0.2, 0.5]) {
      const phase = -2 * wavenumber(FREQUENCY_GHZ) * s * 0.25 * side.cell
      const { re, im } = images[1].filter.response(s)
      expect([images[1].scale * re, images[1].scale * im]).toEqual([
        expect.closeTo(-Math.cos(phase), 6),
        expect.closeTo(-Math.sin(phase), 6)
      ])
    }
  })

  it.each(['vertical', 'horizontal'])('are the Γ and |T| of a brick wall, %s', (polarization) => {
    const { images, at } = lastFace([[80, 82]], 'brick', polarization)
    const [, reflected, passed] = images
    expect([reflected.target[1], passed.target[0]]).toEqual([at, at + 2])
    expect(originOf(passed, [at + 2, at + 3])).toEqual([at, at + 1])
    for (const s of [0.15, 0.4, 0.8]) {
      const wall = { material: 'brick', thicknessM: yAt(2) }
      const wanted = coefficients(wall, polarization === 'horizontal', s, FREQUENCY_GHZ)
      const { re, im } = reflected.filter.response(s)
      expect([re, im]).toEqual(wanted.reflection.map((part) => expect.closeTo(part, 3)))
      expect(abs(passed.filter.response(s))).toBeCloseTo(Math.hypot(...wanted.transmission), 3)
    }
  })
})

describe('the conditioner', () => {
  it('is not needed where steel lies between two cells', () => {
    const { section, row } = lastFace([[80, 160]])
    expect(section.conditioners.get(row)).toEqual([])
  })

  it('makes a step of no length do nothing beside a steel face that is not', () => {
    const { side, section, row, images, at } = lastFace([[80.25, 160]], 'metal', 'horizontal')
    const [{ cells, stencils }] = section.conditioners.get(row)
    expect(cells[1]).toBe(at)
    const { filter } = images[1]
    const spreadBy = (distance: number) => {
      let sum = 0
      for (let i = -255.5; i < 256; i++) {
        const { re, im } = filter.response((i / 256) * side.nyquist)
        const phase = (-Math.PI * i * distance) / 256
        sum += (re * Math.cos(phase) - im * Math.sin(phase)) / 512
      }
      return sum
    }
    const conditioned = (field: number[]) =>
      field.map((value, i) =>
        field.reduce((sum, other, j) => sum + stencils[i].weights.re[j] * other, value)
      )
    // Cell i mirrors to 2n − 1 − i, from where the filter spreads it back over the face.
    const n = stencils.length
    const withImage = (field: number[]) =>
      field.map((value, i) =>
        field.reduce((sum, other, j) => sum + spreadBy(2 * n - 1 - i - j) * other, value)
      )
    const atFace = Array.from({ length: n }, (_, i) => Number(i === n - 1))
    const changeBy = (after: number[]) => Math.hypot(...after.map((value, i) => value - atFace[i]))
    expect(changeBy(withImage(atFace))).toBeGreaterThan(0.05)
    expect(changeBy(conditioned(withImage(conditioned(atFace))))).toBeLessThan(0.002)
  })
})

describe('the strips of a cross-section', () => {
  it('start from the cells beside the faces, and cost far less than the whole', () => {
    const { plan, sectionAt } = planned([box([1, 5, 2], [5, 7, 3])])
    const [{ cells }] = plan.blocks
    const { sources, strips, blocked } = sectionAt(3)
    const [across, up] = plan.grid.sides
    expect(blocked).toEqual([cells])
    expect(sources.slice(0, 2)).toEqual([
      [[cells[0][0] - across.reach, cells[0][0]], cells[1]],
      [[cells[0][1], cells[0][1] + across.reach], cells[1]]
    ])
    for (const strip of strips) expect(areaOf(strip.rect)).toBeLessThan((across.size * up.size) / 4)
    expect(sectionAt(0.5).strips).toEqual([])
  })
})
