import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import {
  box,
  distance,
  errorsDb,
  levelsOf,
  MINERAL,
  quantile,
  scatter,
  scene,
  surfaces
} from '../../scenes'

const between = (min: number, max: number) =>
  fc.integer({ min: min * 100, max: max * 100 }).map((value) => value / 100)
const surface = fc.constantFrom('open', 'concrete', 'brick', 'wood', {
  material: 'glass',
  thicknessM: 0.01
})
const walls = fc.record({
  xMin: surface,
  xMax: surface,
  yMin: surface,
  yMax: surface,
  floor: surface,
  ceiling: fc.constantFrom('metal', 'concrete')
})
const hall = fc.record({
  sizeM: fc.tuple(between(7, 10), between(5, 7), between(3, 4)),
  walls,
  frequencyGHz: between(1.5, 2.5),
  polarization: fc.constantFrom('vertical', 'horizontal'),
  at: fc.tuple(between(0.2, 2), between(0.2, 4.8), between(0.2, 2.8)),
  seed: fc.nat(1000)
})
const check = (property, numRuns: number) =>
  fc.assert(property, { seed: 20261218, numRuns, endOnFailure: true })
const swapped = ([x, y, z]) => [y, x, z]

describe('for any hall', () => {
  it('swapping x and y changes nothing', () =>
    check(
      fc.asyncProperty(
        hall,
        between(-180, 180),
        async ({ polarization, seed, ...common }, azimuthDeg) => {
          const pointsM = scatter(seed, 20, [3, 0, 0], common.sizeM)
          const cloud = { minM: [2.5, 1, 0], maxM: [5, 4, 2] }
          const dust = (region) => [
            { name: 'cloud', material: MINERAL, amount: { visibilityM: 0.05 }, region }
          ]
          const aimed = (degrees) => ({
            polarization,
            antenna: { type: 'tr38901' },
            azimuthDeg: degrees,
            downtiltDeg: 10
          })
          const { xMin, xMax, yMin, yMax } = common.walls
          const mirrored = scene({
            ...common,
            sizeM: swapped(common.sizeM),
            at: swapped(common.at),
            walls: { ...common.walls, xMin: yMin, xMax: yMax, yMin: xMin, yMax: xMax },
            transmitter: aimed(90 - azimuthDeg),
            pointsM: pointsM.map(swapped),
            dust: dust({ minM: swapped(cloud.minM), maxM: swapped(cloud.maxM) })
          })
          const straight = scene({
            ...common,
            transmitter: aimed(azimuthDeg),
            pointsM,
            dust: dust(cloud)
          })
          expect(
            Math.max(...errorsDb(await levelsOf(straight), await levelsOf(mirrored)))
          ).toBeLessThan(0.05)
        }
      ),
      4
    ))

  it('swapping the two isotropic ends of a link changes nothing', async () => {
    const errors = []
    await check(
      fc.asyncProperty(hall, async ({ polarization, seed, at, ...common }) => {
        const [far] = scatter(seed, 1, [4, 0, 0], common.sizeM)
        const link = (from, to) =>
          levelsOf(scene({ ...common, at: from, pointsM: [to], transmitter: { polarization } }))
        errors.push(...errorsDb(await link(at, far), await link(far, at)))
      }),
      10
    )
    expect(quantile(errors, 0.5)).toBeLessThan(0.1)
    expect(Math.max(...errors)).toBeLessThan(0.5)
  })

  it('more even dust never adds power in open space', () =>
    check(
      fc.asyncProperty(
        hall,
        between(0, 6),
        between(0.3, 1),
        async ({ sizeM, at, frequencyGHz, seed }, exponent, more) => {
          const pointsM = scatter(seed, 20, [0, 0, 0], sizeM).filter(
            (point) => distance(point, at) > 1
          )
          const levels = (decades) =>
            levelsOf(
              scene({
                sizeM,
                at,
                frequencyGHz,
                pointsM,
                dust: [
                  { name: 'dust', material: MINERAL, amount: { concentrationMgM3: 10 ** decades } }
                ]
              })
            )
          const [thin, thick] = [await levels(exponent), await levels(exponent + more)]
          thick.forEach((level, i) => expect(level).toBeLessThan(thin[i]))
        }
      ),
      8
    ))
})

describe('obstacles', () => {
  const common = {
    sizeM: [9, 7, 3.5],
    at: [1, 2, 3],
    walls: surfaces('concrete'),
    pointsM: scatter(1, 40, [6.5, 0, 0], [9, 7, 3.5])
  }

  it('are the same whole, in touching parts and in overlapping ones', async () => {
    const whole = await levelsOf(scene({ ...common, obstacles: [box([3, 1, 0], [6, 4, 2])] }))
    const touching = [
      box([3, 1, 0], [6, 2.2, 2]),
      box([3, 2.2, 0], [6, 4, 0.9]),
      box([3, 2.2, 0.9], [6, 4, 2])
    ]
    const overlapping = [
      box([3, 1, 0], [6, 3, 2]),
      box([3, 2, 0], [6, 4, 2]),
      box([4, 2, 0], [5, 3, 1], 'wood')
    ]
    for (const obstacles of [touching, overlapping]) {
      // Hidden faces move the planes, and with them the edges along the march, by part of a step.
      const errors = errorsDb(await levelsOf(scene({ ...common, obstacles })), whole)
      expect(quantile(errors, 0.5)).toBeLessThan(0.25)
      expect(quantile(errors, 0.9)).toBeLessThan(1)
    }
  })

  it('cast the same shadows with x and y swapped', async () => {
    const obstacles = [box([3, 1, 0], [5, 3, 2]), box([4, 4.5, 1], [6, 4.52, 3.5])]
    const mirrored = scene({
      ...common,
      sizeM: swapped(common.sizeM),
      at: swapped(common.at),
      pointsM: common.pointsM.map(swapped),
      obstacles: obstacles.map(({ minM, maxM }) => box(swapped(minM), swapped(maxM)))
    })
    expect(
      quantile(
        errorsDb(await levelsOf(scene({ ...common, obstacles })), await levelsOf(mirrored)),
        0.9
      )
    ).toBeLessThan(0.5)
  })
})
