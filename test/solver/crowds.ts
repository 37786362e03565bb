/** Scenarios that are crowded with obstacles, transmitters, points or dusts, up to the limits. */
import { box, scatter, scene, seeded, surfaces } from './scenes'

const DIELECTRICS = ['brick', 'plasterboard', 'wood', 'glass', 'concrete']

/** A concrete hall with a dipole high in one corner, which the obstacles here leave free, and a floor map. */
export const hallWith = (sizeM, obstacles, rest = {}) =>
  scene({
    sizeM,
    at: [0.6, 0.5, sizeM[2] - 0.4],
    walls: surfaces('concrete'),
    transmitter: { antenna: { type: 'dipole' } },
    obstacles,
    slices: [{ name: 'floor', plane: 'horizontal', positionM: 1.5 }],
    solver: { quality: 'draft' },
    ...rest
  })

/** Boxes with sides between `leastM` and `mostM`, anywhere and through one another. */
export function strewn(sizeM, count: number, [leastM, mostM], materials = ['metal']) {
  const random = seeded(count)
  return Array.from({ length: count }, (_, i) => {
    const sides = sizeM.map((size) => Math.min(size - 1, leastM + (mostM - leastM) * random()))
    const minM = sizeM.map((size, axis) => (axis < 2 ? 1 : 0) + random() * (size - 1 - sides[axis]))
    const maxM = minM.map((low, axis) => low + sides[axis])
    return box(minM, maxM, materials[i % materials.length])
  })
}

export const mixed = (sizeM, count: number, sidesM) => strewn(sizeM, count, sidesM, DIELECTRICS)

/** A wall up to `heightM` along a line of the floor, in steps of about 0.25 m, as a plan is imported. */
export function steppedWall(from, to, heightM: number, material = 'brick', thicknessM = 0.1) {
  const along = Math.abs(to[0] - from[0]) >= Math.abs(to[1] - from[1]) ? 0 : 1
  const isSlanted = to[1 - along] !== from[1 - along]
  const steps = isSlanted ? Math.ceil(Math.abs(to[along] - from[along]) / 0.25) : 1
  const at = (share: number, axis: number) => from[axis] + share * (to[axis] - from[axis])
  return Array.from({ length: steps }, (_, i) => {
    const [x, y] = [0, 1].map((axis) => {
      const ends = [at(i / steps, axis), at((i + 1) / steps, axis)]
      const half = axis === along ? 0 : thicknessM / 2
      return [Math.min(...ends) - half, Math.max(...ends) + half].map((end) => +end.toFixed(3))
    })
    return box([x[0], y[0], 0], [x[1], y[1], heightM], material)
  })
}

/** Brick walls at any angle, about `count` boxes in all. */
export function slantedWalls(sizeM, count: number) {
  const ends = scatter(count, 2 * count, [1.2, 1.2], [sizeM[0] - 0.2, sizeM[1] - 0.2])
  const boxes = []
  for (let i = 0; boxes.length < count; i += 2)
    boxes.push(...steppedWall(ends[i], ends[i + 1], sizeM[2]))
  return boxes.slice(0, count)
}

/** Rings of brick 1 m across and close together, as when a layer of pipes is taken for walls. */
export function rings(columns: number, rows: number, heightM: number) {
  return Array.from({ length: columns * rows }, (_, i) => {
    const centre = [2 + 1.13 * (i % columns), 2 + 1.07 * Math.floor(i / columns)]
    const corner = (n: number) =>
      [Math.cos, Math.sin].map((wave, axis) => centre[axis] + 0.4 * wave((n * Math.PI) / 10))
    return Array.from({ length: 20 }, (_, n) => steppedWall(corner(n), corner(n + 1), heightM))
  }).flat(2)
}

/** Rooms of about 3 × 3 m with a door each, between leaves of plasterboard 75 mm apart. */
export function rooms([length, width, height]) {
  const leaves = (from, to, across: number) =>
    [0, 0.0875].flatMap((gap) => {
      const moved = (point) => point.map((at, axis) => (axis === across ? at + gap : at))
      return steppedWall(moved(from), moved(to), height, 'plasterboard', 0.0125)
    })
  const boxes = []
  for (let x = 3.1; x < length - 1; x += 3.1) boxes.push(...leaves([x, 0], [x, width], 0))
  for (let y = 2.9; y < width - 1; y += 2.9) {
    for (let x = 0; x + 2.2 < length; x += 3.1) boxes.push(...leaves([x, y], [x + 2.2, y], 1))
  }
  return boxes
}

/** Sheets across the whole hall, as many along each axis, which all cut one another. */
export const lattice = (sizeM, each: number, material = 'glass') =>
  [0, 1, 2].flatMap((normal) =>
    Array.from({ length: each }, (_, i) => {
      const at = 1 + ((sizeM[normal] - 2) * i) / each
      const [minM, maxM] = [[0, 0, 0], [...sizeM]]
      ;[minM[normal], maxM[normal]] = [at, at + 0.004]
      return box(minM, maxM, material)
    })
  )

export const racks = (sizeM, count: number) =>
  strewn(sizeM, count, [0.5, 3]).map(({ name, minM, maxM }) => ({
    name,
    minM,
    maxM,
    lossDbPerM: 1
  }))

export const frequencies = (count: number, lowGHz: number, highGHz: number) =>
  Array.from({ length: count }, (_, i) => lowGHz + ((highGHz - lowGHz) * i) / (count - 1))

/** Under the ceiling, each aimed its own way. */
export const transmitters = (sizeM, count: number, antennaOf) =>
  scatter(7, count, [0.2, 0.2], [sizeM[0] - 0.2, sizeM[1] - 0.2]).map(([x, y], i) => ({
    name: `AP ${i}`,
    positionM: [x, y, sizeM[2] - 0.4],
    powerDbm: 20,
    azimuthDeg: (i * 37.3) % 360,
    downtiltDeg: (i * 7.1) % 40,
    antenna: antennaOf(i)
  }))

export const panel = (i: number) => ({
  type: 'panel',
  rows: 32,
  columns: 32,
  steerAzimuthDeg: i / 5
})

export const measured = (i: number) => {
  const cut = (widthDeg: number) =>
    Array.from({ length: 3600 }, (_, n) =>
      Math.min(30, 12 * (Math.min(n, 3600 - n) / 10 / widthDeg) ** 2)
    )
  return {
    type: 'measured',
    gainDbi: 15,
    horizontalLossDb: cut(60 + i / 9),
    verticalLossDb: cut(10)
  }
}

export const receivers = (sizeM, points: number) =>
  Array.from({ length: Math.ceil(points / 10_000) }, (_, i) => ({
    name: `points ${i}`,
    pointsM: scatter(i, Math.min(points, 10_000), [0, 0, 0], sizeM)
  }))

/** Clouds of coarse grains, each of its own sizes. */
export const dusts = (sizeM, count: number) =>
  strewn(sizeM, count, [1, 4]).map(({ minM, maxM }, i) => ({
    name: `dust ${i}`,
    material: ['mineral', 'water', 'metal', 'wood'][i % 4],
    amount: { concentrationMgM3: 20_000 },
    sizes: { type: 'lognormal', massMedianDiameterUm: 2000 + 10 * i, geometricSd: 3 },
    region: { minM, maxM }
  }))

const LARGE = [60, 40, 8]
const STANDARD = { solver: { quality: 'standard' } }
const smallBoxes = () => strewn(LARGE, 5000, [0.3, 1.5])
const everyCase = (antennaOf) => ({
  slices: [],
  frequenciesGHz: frequencies(32, 1, 3),
  transmitters: transmitters(LARGE, 200, antennaOf)
})

export const AT_THE_LIMITS = {
  '5,000 steel boxes': () => hallWith(LARGE, smallBoxes(), STANDARD),
  '5,000 dielectric boxes': () => hallWith(LARGE, mixed(LARGE, 5000, [0.3, 1.5]), STANDARD),
  '5,000 boxes through one another': () => hallWith(LARGE, mixed(LARGE, 5000, [5, 30]), STANDARD),
  '5,000 steel boxes through one another': () =>
    hallWith(LARGE, strewn(LARGE, 5000, [5, 30]), STANDARD),
  '5,000 steps of slanted brick': () => hallWith(LARGE, slantedWalls(LARGE, 5000), STANDARD),
  '5,000 crossing sheets': () => hallWith(LARGE, lattice(LARGE, 1666), STANDARD),
  '196 rings of brick': () =>
    hallWith([30, 24, 4], rings(14, 14, 4), { frequencyGHz: 3.5, ...STANDARD }),
  '5,000 racks': () => hallWith(LARGE, racks(LARGE, 5000), STANDARD),
  '100,000 points among 5,000 boxes': () =>
    hallWith(LARGE, smallBoxes(), { receivers: receivers(LARGE, 100_000) }),
  '200 panels × 32 frequencies among 5,000 boxes': () =>
    hallWith(LARGE, smallBoxes(), everyCase(panel)),
  '200 measured antennas × 32 frequencies': () => hallWith(LARGE, [], everyCase(measured)),
  '200 coarse dusts × 32 frequencies': () =>
    hallWith([6, 5, 5], [], {
      slices: [],
      frequenciesGHz: frequencies(32, 20, 40),
      dust: dusts([6, 5, 5], 200)
    })
}
