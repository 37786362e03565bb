import { describe, expect, it } from 'vitest'
import { distance, scatter, scene, surfaces } from '../solver/scenes'
import { overEachSquare } from './answers'
import { friisDbm } from './closed-forms'
import { plus, turn } from './complex'
import { wavenumber } from './images'
import { vectorImageSumDbm } from './vector-images'

const K = wavenumber(2.4)
const SIZE_M = [12, 9, 6]
const AT = [2, 3, 4]
const POINTS = scatter(1, 8, [0, 0, 0], SIZE_M)
const LOSSLESS = { material: { permittivity: { real: 4, loss: 0 } } }

const hall = (walls, polarization = 'vertical', at = AT) =>
  scene({ sizeM: SIZE_M, at, walls, transmitter: { polarization } })

/** The power of waves from the given places, each with a real weight. */
function sumDbm(point, sources) {
  const field = sources.reduce(
    (sum, [place, weight]) => {
      const rangeM = distance(point, place)
      return plus(sum, turn(weight / (2 * K * rangeM), -K * rangeM))
    },
    [0, 0]
  )
  return 20 + 20 * Math.log10(Math.hypot(...field))
}

/** Fresnel's coefficient for ε = 4, by Snell's law, at the given angle from the normal. */
function fresnel(isTm: boolean, incident: number) {
  const refracted = Math.asin(Math.sin(incident) / 2)
  return isTm
    ? Math.tan(incident - refracted) / Math.tan(incident + refracted)
    : -Math.sin(incident - refracted) / Math.sin(incident + refracted)
}

const fromNormal = (axis: number, image, point) =>
  Math.acos(Math.abs(point[axis] - image[axis]) / distance(point, image))

describe.each(['vertical', 'horizontal'])('the vector sum over images, %s', (polarization) => {
  const isVertical = polarization === 'vertical'

  it("is Friis's formula in open space, also straight down", () => {
    for (const point of [...POINTS, [2, 3, 1]]) {
      const level = vectorImageSumDbm(hall(surfaces('open'), polarization), point)
      expect(level).toBeCloseTo(friisDbm(2.4, distance(point, AT)), 6)
    }
  })

  it('is the two-ray formula over a floor', () => {
    const image = [2, 3, -4]
    for (const point of POINTS) {
      const gamma = fresnel(isVertical, fromNormal(2, image, point))
      const level = vectorImageSumDbm(
        hall(surfaces('open', { floor: LOSSLESS }), polarization),
        point
      )
      expect(level).toBeCloseTo(
        sumDbm(point, [
          [AT, 1],
          [image, gamma]
        ]),
        6
      )
    }
  })

  it('mixes TE and TM on a path that slopes along a wall', () => {
    const image = [-2, 3, 4]
    for (const point of POINTS) {
      const [x, y, z] = point.map((value, axis) => (value - image[axis]) / distance(point, image))
      // This is the share of θ̂'s power that is normal to the plane of incidence.
      const share = y ** 2 / ((x ** 2 + y ** 2) * (y ** 2 + z ** 2))
      const te = isVertical ? share : 1 - share
      const incident = fromNormal(0, image, point)
      const gamma =
        (isVertical ? 1 : -1) * (te * fresnel(false, incident) - (1 - te) * fresnel(true, incident))
      const level = vectorImageSumDbm(
        hall(surfaces('open', { xMin: LOSSLESS }), polarization),
        point
      )
      expect(level).toBeCloseTo(
        sumDbm(point, [
          [AT, 1],
          [image, gamma]
        ]),
        6
      )
    }
  })

  it('has the seven images of an electric or a magnetic dipole in a metal corner', () => {
    const walls = surfaces('open', { xMax: 'metal', yMin: 'metal', floor: 'metal' })
    const [upright, level] = isVertical ? [-1, 1] : [1, -1]
    const sources = [2, 22].flatMap((x, i) =>
      [3, -3].flatMap((y, j) => [4, -4].map((z, l) => [[x, y, z], upright ** (i + j) * level ** l]))
    )
    for (const point of POINTS) {
      expect(vectorImageSumDbm(hall(walls, polarization), point)).toBeCloseTo(
        sumDbm(point, sources),
        6
      )
    }
  })

  it('is reciprocal in a hall of mixed materials', () => {
    const walls = surfaces('concrete', { xMin: 'glass', yMax: 'brick', ceiling: 'metal' })
    const link = (from, to) =>
      vectorImageSumDbm(hall(walls, polarization, from), to, { orders: [3, 3, 3] })
    for (const point of POINTS) expect(link(AT, point)).toBeCloseTo(link(point, AT), 6)
  })
})

it("loses a path that meets the floor at Brewster's angle before two walls, but not between them", () => {
  const walls = surfaces('open', { floor: LOSSLESS, xMin: LOSSLESS, yMin: LOSSLESS })
  // Both links have one path by all three faces, which leaves along (−6, −8, −5) with a slope of 1 in 2.
  const leaving = [-6, -8, -5].map((part) => part / Math.hypot(6, 8, 5))
  const amplitude = (...direction) => Number(distance(direction, leaving) < 1e-9)
  const pathDbm = (at, point) =>
    vectorImageSumDbm(hall(walls, 'vertical', at), point, { amplitude })
  expect(pathDbm([2, 6, 1], [4, 2, 4])).toBeLessThan(-200)
  expect(pathDbm([2, 6, 2.5], [4, 2, 2.5])).toBeGreaterThan(-100)
})

it('averages a standing wave over a square to its mean power', () => {
  const scenario = scene({ sizeM: SIZE_M, at: AT, pointsM: [[5, 5, 1]] })
  const standing = ([x]) => 10 * Math.log10(4 * Math.sin(K * x) ** 2)
  expect(overEachSquare(standing)(scenario)[0]).toBeCloseTo(10 * Math.log10(2), 1)
})
