import { describe, expect, it } from 'vitest'
import { size } from '../../validation/complex'
import { dustDbPerM, friisDbm } from '../../validation/closed-forms'
import { coefficients } from '../../validation/images'
import { vectorImageSumDbm } from '../../validation/vector-images'
import {
  box,
  distance,
  errorsDb,
  line,
  MINERAL,
  quantile,
  run,
  scatter,
  scene,
  seeded,
  surfaces
} from '../scenes'

const DRAFT = { method: 'rays', quality: 'draft' }
const linkOf = async (fields) => (await run(scene({ solver: DRAFT, ...fields }))).links[0]
const MAP = [{ name: 'floor', plane: 'horizontal', positionM: 1.5 }]

describe('polarisation', () => {
  /** In dB against Friis, 10 m along x. */
  async function lossOf(transmitter, receiver, rest = {}) {
    const receivers = [{ name: 'r', pointsM: [[15, 10, 10]], ...receiver }]
    const link = await linkOf({
      sizeM: [20, 20, 20],
      at: [5, 10, 10],
      transmitter,
      receivers,
      ...rest
    })
    const [coherent, mean, free] = [link.powerDbm, link.localMeanDbm, link.freeSpaceDbm].map(
      ([level]) => friisDbm(2.4, 10) - (level ?? -Infinity)
    )
    return { coherent, mean, free }
  }

  it.each([
    ['slantPlus45', undefined, 0],
    ['slantPlus45', 'vertical', 3.01],
    ['rightCircular', undefined, 0],
    ['leftCircular', 'slantMinus45', 3.01]
  ])('from %s to %s loses %d dB', async (sent, taken, lossDb) => {
    const losses = await lossOf({ polarization: sent }, { polarization: taken })
    for (const loss of Object.values(losses)) expect(loss).toBeCloseTo(lossDb, 1)
  })

  it.each([
    ['vertical', 'horizontal'],
    ['slantPlus45', 'slantMinus45'],
    ['rightCircular', 'leftCircular']
  ])('from %s to %s passes nothing', async (sent, taken) => {
    const losses = await lossOf({ polarization: sent }, { polarization: taken })
    for (const loss of Object.values(losses)) expect(loss).toBeGreaterThan(60)
  })

  it('turns with the antenna', async () => {
    // The dipole leans sideways by 60°, so the receiver is still broadside to it.
    const leaning = { antenna: { type: 'dipole' }, azimuthDeg: 90, downtiltDeg: 60 }
    for (const loss of Object.values(await lossOf(leaning, {})))
      expect(loss).toBeCloseTo(6.02 - 2.15, 1)
  })

  it('changes hand at a steel wall', async () => {
    const walls = surfaces('open', { xMax: 'metal' })
    const { coherent } = await lossOf(
      { polarization: 'rightCircular' },
      { polarization: 'leftCircular' },
      { walls }
    )
    expect(coherent).toBeCloseTo(6.02, 1)
  })
})

it.each([
  [{ type: 'gaussian', beamwidthDeg: 0.5, gainDbi: 45 }, 45],
  [{ type: 'panel', rows: 16, columns: 16 }, 8 + 24.08]
])('gives the gain of a narrow antenna at either end, 2 km off: %o', async (antenna, gainDbi) => {
  const common = { sizeM: [2000, 50, 50], frequencyGHz: 28, at: [0, 25, 25] }
  const pointsM = [[2000, 25, 25]]
  const links = [
    await linkOf({ ...common, transmitter: { antenna }, pointsM }),
    await linkOf({ ...common, receivers: [{ name: 'r', pointsM, antenna, azimuthDeg: 180 }] })
  ]
  for (const { powerDbm, localMeanDbm } of links) {
    expect(powerDbm[0]).toBeCloseTo(friisDbm(28, 2000) + gainDbi, 1)
    expect(Math.abs(localMeanDbm[0] - powerDbm[0])).toBeLessThan(0.6)
  }
})

describe('in an empty hall', () => {
  const hall = (at, pointsM, rest = {}) =>
    scene({ sizeM: [20, 10, 10], at, walls: surfaces('concrete'), pointsM, solver: DRAFT, ...rest })

  it.each([
    ['paths that run exactly into corners', [5, 5, 5], line([8, 5, 5], [18, 5, 5], 6)],
    ['a source on a wall and points on the floor', [0, 4, 6], scatter(4, 6, [2, 1, 0], [19, 9, 0])]
  ])('counts each path once, for %s', async (_, at, pointsM) => {
    const input = hall(at, pointsM, { solver: { method: 'rays', quality: 'fine' } })
    const { powerDbm } = (await run(input)).links[0]
    const nudged = ([x, y, z]) => [x, y + 1e-7, z + 2e-7]
    const errors = errorsDb(
      powerDbm,
      pointsM.map((point) => vectorImageSumDbm(input, nudged(point), { orders: [6, 8, 8] }))
    )
    expect(Math.max(...errors)).toBeLessThan(0.3)
  })

  it('states the noise that its local means have', async () => {
    const input = hall([31, 22, 9], [], {
      sizeM: [100, 50, 10],
      slices: [{ ...MAP[0], spacingM: 8 }]
    })
    const { slices, solves } = await run(input)
    const [{ localMeanDbm, columns, cellM }] = slices
    const wanted = Array.from(localMeanDbm, (_, i) => {
      const point = [
        ((i % columns) + 0.5) * cellM[0],
        (Math.floor(i / columns) + 0.5) * cellM[1],
        1.5
      ]
      return vectorImageSumDbm(input, point, { orders: [2, 2, 8], addsInPower: true })
    })
    const { medianNoiseDb } = solves[0].rays
    // Half of a normal distribution lies within 0.674 of its standard deviation.
    const seen = quantile(errorsDb([...localMeanDbm], wanted), 0.5) / 0.674
    expect(medianNoiseDb).toBeLessThan(0.33)
    expect(seen / medianNoiseDb).toBeGreaterThan(0.5)
    expect(seen / medianNoiseDb).toBeLessThan(1.4)
  })
})

describe('loss on the way', () => {
  const open = { sizeM: [40, 20, 20], frequencyGHz: 28, at: [2, 10, 2] }
  const dust = (fields) => ({
    name: 'dust',
    material: MINERAL,
    amount: { concentrationMgM3: 3e6 },
    ...fields
  })

  it('follows a slanted path through a rack, a cloud and a dust that thins with height', async () => {
    const point = [38, 10, 17]
    const link = await linkOf({
      ...open,
      pointsM: [point],
      obstacles: [{ name: 'rack', minM: [10, 0, 0], maxM: [12, 20, 20], lossDbPerM: 20 }],
      dust: [
        dust({ region: { minM: [20, 0, 0], maxM: [26, 20, 20] } }),
        dust({ name: 'low', scaleHeightM: 4 })
      ]
    })
    const metres = distance(open.at, point)
    const clean = friisDbm(28, metres) - (40 * metres) / 36
    const inDust = (6 * metres) / 36 + ((4 * metres) / 15) * (Math.exp(-2 / 4) - Math.exp(-17 / 4))
    expect(link.powerNoDustDbm[0]).toBeCloseTo(clean, 1)
    expect(Math.abs(link.localMeanNoDustDbm[0] - clean)).toBeLessThan(0.3)
    expect(link.powerNoDustDbm[0] - link.powerDbm[0]).toBeCloseTo(inDust * dustDbPerM(28, 3), 2)
    expect(link.localMeanNoDustDbm[0] - link.localMeanDbm[0]).toBeCloseTo(
      inDust * dustDbPerM(28, 3),
      1
    )
  })

  it('gives the same levels without dust, whatever dust there is', async () => {
    const room = {
      ...open,
      walls: surfaces('brick'),
      pointsM: scatter(1, 5, [5, 1, 1], [39, 19, 19])
    }
    const [none, some] = [await linkOf(room), await linkOf({ ...room, dust: [dust({})] })]
    expect(some.powerNoDustDbm).toEqual(none.powerDbm)
    expect(some.localMeanNoDustDbm).toEqual(none.localMeanDbm)
  })

  it('reaches a point behind three concrete walls, 70 dB down', async () => {
    const obstacles = [10, 17, 25].map((x) => box([x, 0, 0], [x + 0.25, 20, 20], 'concrete'))
    const link = await linkOf({
      ...open,
      frequencyGHz: 3.5,
      at: [2, 10, 10],
      obstacles,
      pointsM: [[32, 10, 10]]
    })
    const { transmission } = coefficients({ material: 'concrete', thicknessM: 0.25 }, false, 1, 3.5)
    expect(
      Math.abs(link.localMeanDbm[0] - friisDbm(3.5, 30) - 60 * Math.log10(size(transmission)))
    ).toBeLessThan(0.5)
  })
})

describe('a steel room of foils, some inside or beside other bodies', () => {
  /** Each wall is in pieces that only touch, far from the origin, where float32 is coarser than a foil. */
  function room(seed: number, offset: number) {
    const random = seeded(seed)
    const [low, high] = [
      [offset + 3.1, 2.3, 0],
      [offset + 7.7, 6.9, 3.3]
    ]
    const thickness = [1e-6, 1e-3, 0.1][seed % 3]
    const sides = [0, 1, 2].flatMap((axis) =>
      (axis === 2 ? [high] : [low, high]).flatMap((end) => {
        const along = (axis + 1) % 2
        const cuts = [0, ...[random(), random()].sort()].map(
          (share) => low[along] + share * (high[along] - low[along])
        )
        return cuts.map((cut, i) =>
          box(
            low.with(axis, end[axis]).with(along, cut),
            high
              .with(axis, end[axis] + thickness)
              .with(along, cuts[i + 1] ?? high[along] + thickness)
          )
        )
      })
    )
    const others = [
      box([offset + 2.9, 1, 0], [offset + 3.4, 4, 2], 'plasterboard'),
      box([offset + 4, 2.2, 0], [offset + 7, 2.3, 3], 'glass'),
      box([offset + 5, 6.9, 0], [offset + 9, 7.3, 3.5], 'wood')
    ]
    return [...sides, ...others].map((each, i) => ({ ...each, name: `part ${i}` }))
  }

  it.each([
    [1, 0],
    [2, 300],
    [3, 0],
    [6, 3000]
  ])('lets no ray in (seed %d, %d m along)', async (seed, offset) => {
    const pointsM = scatter(seed, 20, [offset + 3.5, 2.45, 0.1], [offset + 7.65, 6.85, 3.25])
    const input = scene({
      sizeM: [offset + 11, 9, 5],
      at: [offset + 1, 8, 4],
      walls: surfaces('metal', { xMin: 'concrete', floor: 'concrete' }),
      obstacles: room(seed, offset),
      pointsM: [[offset + 9.5, 1, 1], ...pointsM],
      solver: DRAFT
    })
    const [outside, ...inside] = (await run(input, { sketchBounces: 1e7 })).links[0].localMeanDbm
    expect(outside).toBeGreaterThan(-50)
    expect(inside).toEqual(pointsM.map(() => null))
  })
})

it('starves no part of a path that runs along the borders of the launch sectors', async () => {
  const link = await linkOf({
    sizeM: [40, 20, 20],
    at: [2, 10, 10],
    obstacles: [box([3, 0, 0], [3.05, 20, 20], 'concrete')],
    pointsM: [[32, 10, 10]]
  })
  const { transmission } = coefficients({ material: 'concrete', thicknessM: 0.05 }, false, 1, 2.4)
  expect(link.localMeanDbm[0]).toBeCloseTo(
    friisDbm(2.4, 30) + 20 * Math.log10(size(transmission)),
    1
  )
})

it('ends a path that is mirrored on the very corner of a column, with or without that echo', async () => {
  const [at, corner] = [
    [63, 16, 10],
    [55.25, 3.25]
  ]
  // They are so close together that the echo of one turns within a rounding of the corner.
  const pointsM = line([47.495, 16, 7], [47.505, 16, 7], 4000)
  const { powerDbm } = await linkOf({
    sizeM: [66, 44, 11],
    frequencyGHz: 3.5,
    at,
    pointsM,
    obstacles: [box([54.75, 2.75, 0], [...corner, 11], 'concrete')]
  })
  // The echo has under half of the direct wave's amplitude.
  for (const [n, point] of pointsM.entries())
    expect(Math.abs(powerDbm[n] - friisDbm(3.5, distance(at, point)))).toBeLessThan(6)
})
