import { expect, it } from 'vitest'
import { LIGHT } from '../../../src-main/graphics/palette'
import { lobeOf } from '../../../src-main/graphics/space/antennas'
import { obstaclesDrawn } from '../../../src-main/graphics/space/bodies'
import { fitted, projectorOf, zoomed } from '../../../src-main/graphics/space/camera'
import { clutterDrawn } from '../../../src-main/graphics/space/clutter'
import { dustDrawn } from '../../../src-main/graphics/space/dust'
import { hallDrawn, reachOf } from '../../../src-main/graphics/space/hall'
import { mapDrawn } from '../../../src-main/graphics/space/map-sheet'
import { rasterOf } from '../../../src-main/graphics/space/raster'
import { box, distance, surfaces } from '../../solver/scenes'

const SIZE_PX = [400, 300] as const
/** The ends of viridis. */
const [YELLOW, VIOLET] = [
  [253, 231, 37],
  [68, 1, 84]
]
const hall: any = {
  sizeM: [20, 10, 4],
  surfaces: surfaces('concrete'),
  outline: [
    [0, 0],
    [20, 0],
    [20, 5],
    [10, 5],
    [10, 10],
    [0, 10]
  ].map((atM) => ({ atM }))
}
const camera = fitted(reachOf(hall), SIZE_PX)

/** Strong only in the cell that is farthest along the plane's second axis and nearest along its first. */
const mapOf = (plane, positionM, cellM) =>
  mapDrawn(
    {
      raster: { plane, positionM, columns: 2, rows: 2, cellM },
      values: Float32Array.of(0, 0, 1, 0),
      scale: { ramp: 'viridis', min: 0, max: 1 }
    },
    hall
  )

function coloursOf(drawings, from = camera) {
  const pixels = rasterOf(drawings, from, SIZE_PX, { ratio: 1, background: '#000000' })
  return (point) => {
    const [x, y] = projectorOf(from, SIZE_PX)(point).map(Math.floor)
    return [...pixels.slice(3 * (y * SIZE_PX[0] + x)).slice(0, 3)]
  }
}

it('looks from above as the plan does, and zooms about a pixel', () => {
  const above = { azimuthDeg: -90, elevationDeg: 90, targetM: [0, 0, 0], pixelsPerM: 10 } as any
  expect(distance(projectorOf(above, SIZE_PX)([3, 2, 1]), [230, 130, 10])).toBeLessThan(1e-9)
  const [x, y] = projectorOf(camera, SIZE_PX)([18, 2, 3])
  const closer = zoomed(camera, 3, [x - 200, y - 150])
  expect(closer.pixelsPerM).toBeCloseTo(3 * camera.pixelsPerM)
  expect(distance([x, y], projectorOf(closer, SIZE_PX)([18, 2, 3]))).toBeLessThan(1e-9)
})

it('draws each map in its plane and its true colours, and only in the building', () => {
  const floor = mapOf('horizontal', 1, [10, 5])
  const inHall = coloursOf([...hallDrawn(hall, LIGHT), floor])
  expect([inHall([5, 8, 1]), inHall([5, 2, 1]), inHall([15, 2, 1])]).toEqual([
    YELLOW,
    VIOLET,
    VIOLET
  ])
  expect(coloursOf([floor])([15, 8, 1])).toEqual([0, 0, 0])
  const side = coloursOf([mapOf('vertical', 3, [10, 2])])
  expect([side([5, 3, 3]), side([5, 3, 1]), side([15, 3, 3])]).toEqual([YELLOW, VIOLET, VIOLET])
  const end = coloursOf([mapOf('crossSection', 4, [5, 2])])
  expect([end([4, 2, 3]), end([4, 2, 1]), end([4, 8, 3])]).toEqual([YELLOW, VIOLET, VIOLET])
})

it('hides what lies behind a wall, in any order, but not what its open door shows', () => {
  const fromSouth = { ...camera, azimuthDeg: -90, elevationDeg: 0, targetM: [10, 5, 2] } as any
  const opening = { widthM: 2, bottomM: 0, topM: 2 }
  const wall = obstaclesDrawn(
    {
      hall,
      obstacles: [
        {
          name: 'wall',
          shape: 'wall',
          pathM: [
            [2, 1],
            [18, 1]
          ],
          thicknessM: 0.2,
          bottomM: 0,
          topM: 4,
          material: 'brick',
          openings: [
            { ...opening, atM: 3, material: 'open' },
            { ...opening, atM: 9, material: 'wood' }
          ]
        }
      ]
    },
    LIGHT
  )
  const map = mapOf('vertical', 3, [10, 2])
  for (const drawings of [
    [map, ...wall],
    [...wall, map]
  ]) {
    const [gap, masonry, door] = [5, 8, 11].map((x) => coloursOf(drawings, fromSouth)([x, 1, 1]))
    expect(gap).toEqual(VIOLET)
    expect(new Set([gap, masonry, door].map(String)).size).toBe(3)
  }
})

it("cuts away a wall along the hall's near side", () => {
  const fromSouth = { ...camera, azimuthDeg: -90, elevationDeg: 0, targetM: [10, 5, 2] } as any
  const pathM = [0, 20].map((x) => [x, 0.1])
  const wall: any = {
    name: 'outer',
    shape: 'wall',
    pathM,
    thicknessM: 0.2,
    bottomM: 0,
    topM: 4,
    material: 'brick'
  }
  const drawings = [
    mapOf('vertical', 3, [10, 2]),
    ...obstaclesDrawn({ hall, obstacles: [wall] }, LIGHT)
  ]
  expect(coloursOf(drawings, fromSouth)([5, 1, 1])).toEqual(VIOLET)
})

it('makes two drawings of any count of obstacles, and knows whose each triangle is', () => {
  const boxes: any = Array.from({ length: 50 }, (_, i) => box([i, 0, 0], [i + 0.5, 1, 1]))
  const [faces, ...others]: any = obstaclesDrawn({ hall, obstacles: boxes }, LIGHT)
  expect(others.length).toBe(1)
  expect(faces.owners.length).toBe(50 * 12)
  faces.owners.forEach((owner, n) => expect(Math.floor(faces.positionsM[9 * n])).toBe(owner))
})

it('aims the lobe of a pencil beam', () => {
  const aimed: any = {
    antenna: { type: 'gaussian', beamwidthDeg: 2 },
    azimuthDeg: 90,
    downtiltDeg: 30
  }
  const corners = lobeOf(aimed, [1, 1, 5], 2).flatMap((facet) => facet.corners)
  const tip = corners.reduce((a, b) => (distance(a, [1, 1, 5]) > distance(b, [1, 1, 5]) ? a : b))
  expect(distance(tip, [1, 1 + Math.sqrt(3), 4])).toBeLessThan(1e-6)
})

it('keeps the grains of a dust that fills the hall inside its outline', () => {
  const { positionsM }: any = dustDrawn([{ name: 'all' } as any], hall, LIGHT, true).at(-1)
  const xs = positionsM.filter((_, i) => i % 3 === 0)
  expect(xs.length).toBeGreaterThan(100)
  expect(xs.filter((x, n) => x > 10 && positionsM[3 * n + 1] > 5).length).toBe(0)
  expect(xs.filter((x) => x > 10).length / xs.length).toBeCloseTo(1 / 3, 1)
})

it('dashes the edges of clutter, and tints it only where no map is', () => {
  const region = { minM: [2, 1, 0], maxM: [6, 4, 2] }
  const clutter: any = [{ name: 'Everywhere' }, { name: 'Pipes', region }]
  const [faces, edges]: any = clutterDrawn(clutter, hall, LIGHT, false)
  expect([...new Set(faces.owners)]).toEqual([1])
  const xs = edges.positionsM.filter((_, i) => i % 3 === 0)
  expect([Math.min(...xs), Math.max(...xs)]).toEqual([2, 6])
  expect(edges.positionsM.length / 6).toBeGreaterThan(2 * 12)
  expect(clutterDrawn(clutter, hall, LIGHT, true)[0]).toMatchObject({ opacity: 0 })
})
