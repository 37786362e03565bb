import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { addPlan } from '../../../src-main/cli/add-plan'
import { readPlan } from '../../../src-main/readers/dxf'
import { parseScenario } from '../../../src-solver/checks/parse'
import { isInBuilding, obstacleAround } from '../../../src-solver/geometry/obstacles'
import { areaOf } from '../../../src-solver/geometry/polygons'
import { floorOutlineOf } from '../../../src-solver/geometry/shell'
import { meaningOf } from '../../../src-solver/previews/plan/layer-names'
import { sample } from '../../solver/scenario/sample'
import { block, box, dxfText, entity, line, ring } from './files'

const empty = parseScenario({ ...sample({ receivers: [], obstacles: [] }), dust: [], slices: [] })
const start = { ...empty, transmitters: [{ ...empty.transmitters[0], positionM: [2, 2, 3] }] }

function imported(parts, flags = {}) {
  const text = dxfText(Array.isArray(parts) ? { entities: parts } : parts)
  const { scenario, notes } = addPlan(readPlan(text, 'Plan'), flags, start as any)
  const at = (x, y) => obstacleAround(scenario, [x, y, 1]) as any
  return { ...(scenario as any), notes: notes.join(' '), at }
}

const shell = box('Walls', 0, 0, 30, 20)
const circle = (layer, x, y, r) => entity('CIRCLE', 8, layer, 10, x, 20, y, 40, r)
const arc = (x, y, r, from, to) => entity('ARC', 8, 'Walls', 10, x, 20, y, 40, r, 50, from, 51, to)
const insert = (layer, name, x = 0, y = 0, ...more) =>
  entity('INSERT', 8, layer, 2, name, 10, x, 20, y, ...more)
const lines = (layer, ...points) =>
  points.slice(1).map((to, i) => line(layer, ...(points[i] as [number, number]), to[0], to[1]))
const floorOf = ({ hall }) => areaOf(floorOutlineOf(hall))
const turn = (degrees) => {
  const [cos, sin] = [Math.cos, Math.sin].map((part) => part((degrees * Math.PI) / 180))
  return ([x, y]: number[]) => [x * cos - y * sin, x * sin + y * cos]
}

describe('walls', () => {
  it('follow a slanted line, and join lines that overlap', () => {
    const { obstacles } = imported([
      shell,
      line('Walls', 10, 2, 18, 6),
      line('Walls', 22, 8, 14, 4)
    ])
    expect(obstacles).toHaveLength(2)
    expect(obstacles[1]).toMatchObject({ shape: 'wall', group: 'Walls', thicknessM: 0.1, topM: 8 })
    expect(obstacles[1].pathM.flat().sort((a, b) => a - b)).toEqual([2, 8, 10, 22])
  })

  it('are one for two or more close lines, closed at corners and tees and open at a door', () => {
    const plan = imported([
      shell,
      box('Walls', 0.02, 0.02, 29.98, 19.98),
      lines(
        'Walls',
        [10, 0.3],
        [0.3, 0.3],
        [0.3, 19.7],
        [10, 19.7],
        [10, 9],
        [10.2, 9],
        [10.2, 19.7]
      ),
      lines(
        'Walls',
        [10.2, 19.7],
        [29.7, 19.7],
        [29.7, 0.3],
        [10.2, 0.3],
        [10.2, 8],
        [10, 8],
        [10, 0.3]
      )
    ])
    expect(plan.obstacles.map(({ thicknessM }) => thicknessM).sort()).toEqual([0.2, 0.2, 0.3])
    const solid = [
      [0.01, 0.01],
      [29.99, 19.99],
      [10.1, 0.29],
      [10.1, 0.31],
      [10.01, 7.99],
      [15, 0.29]
    ]
    const free = [
      [0.31, 0.31],
      [10.1, 8.01],
      [10.1, 8.99],
      [9.99, 5],
      [10.21, 5],
      [15, 0.31]
    ]
    expect(solid.filter(([x, y]) => !plan.at(x, y))).toEqual([])
    expect(free.filter(([x, y]) => plan.at(x, y))).toEqual([])
  })

  it('stay two across a passage', () => {
    const { at } = imported([shell, line('Walls', 10, 2, 10, 9), line('Walls', 10.8, 2, 10.8, 9)])
    expect([10, 10.4, 10.8].map((x) => !!at(x, 5))).toEqual([true, false, true])
  })

  it.each([0, 12])('follow two arcs that begin %d° apart without a gap', (lag) => {
    const { at } = imported([shell, arc(15, 5, 6, 0, 180), arc(15, 5, 6.3, lag, 180)])
    for (let degrees = 20; degrees < 175; degrees += 1.3) {
      const solid = [5.95, 6.05, 6.25, 6.35]
        .map((r) => turn(degrees)([r, 0]))
        .map(([x, y]) => !!at(15 + x, 5 + y))
      expect(solid, `${degrees}°`).toEqual([false, true, true, false])
    }
  })

  const vertex = (x, y, ...more) => entity('VERTEX', 10, x, 20, y, ...more)
  const light = (...groups) => entity('LWPOLYLINE', 8, 'Walls', ...groups)
  it.each([
    ['constant', [light(43, 0.4, 10, 12, 20, 0, 10, 12, 20, 20)]],
    ['of one piece', [light(10, 5, 20, 3, 10, 12, 20, 3, 40, 0.4, 41, 0.4, 10, 12, 20, 20)]],
    ['old', [entity('POLYLINE', 8, 'Walls', 40, 0.4, 41, 0.4), vertex(12, 0), vertex(12, 20)]],
    ['old, of a vertex', [entity('POLYLINE', 8, 'Walls'), vertex(12, 0, 40, 0.4), vertex(12, 20)]],
    ['scaled', [insert('Walls', 'W', 12, 0, 41, 2, 42, 20)]]
  ])("take a polyline's width: %s", (_, wall) => {
    const blocks = [block('W', light(43, 0.2, 10, 0, 20, 0, 10, 0, 20, 1))]
    const { at, hall } = imported({ blocks, entities: [shell, wall] })
    expect([11.79, 11.81, 12.19, 12.21].map((x) => !!at(x, 9))).toEqual([false, true, true, false])
    expect(hall.sizeM).toEqual([30, 20, 8])
  })

  it('leave out the swing and the leaf of a door', () => {
    const door = [arc(10, 5, 0.9, 0, 90), line('Walls', 10, 5, 10, 5.9)]
    const { obstacles, notes } = imported([shell, line('Walls', 0, 5, 10, 5), door])
    expect(obstacles[1].pathM.flat().sort((a, b) => a - b)).toEqual([0, 5, 5, 10])
    expect(obstacles).toHaveLength(2)
    expect(notes).toMatch(/swings of doors.*1 arc/)
  })

  it('push a transmitter out, and say so', () => {
    const { transmitters, notes } = imported([shell, line('Walls', 2, 0, 2, 20)])
    expect(transmitters[0].positionM).toEqual([2.1, 2, 3])
    expect(notes).toMatch(/"AP" was inside/)
  })
})

describe('machines', () => {
  it('are cylinders, turned boxes and prisms, without what is drawn inside them', () => {
    const { obstacles } = imported([
      shell,
      [circle('Tanks', 5, 14, 2), circle('Tanks', 5, 14, 1), line('Tanks', 4, 14, 6, 14)],
      ring('Machines', [20, 2], [24, 5], [22.5, 7], [18.5, 4]),
      lines('Machines', [10, 10], [16, 10], [16, 12], [12, 12], [12, 16], [10, 16], [10, 10])
    ])
    expect(obstacles).toMatchObject([
      { minM: [18.75, 3.25, 0], maxM: [23.75, 5.75, 2], rotationDeg: 36.87, material: 'metal' },
      { shape: 'prism', group: 'Machines' },
      { shape: 'cylinder', fromM: [5, 14, 0], toM: [5, 14, 2], diameterM: 4, group: 'Tanks' },
      { shape: 'wall' }
    ])
    expect(areaOf(obstacles[1].outlineM)).toBeCloseTo(20, 6)
  })

  const rack = (y) => box('Racks', 0, y, 12, y + 1.2)
  it.each([
    [
      'blocks',
      [
        block(
          '*U7',
          [0, 3, 6].map((y) => insert('0', '*U6', 0, y))
        ),
        block('*U6', rack(0))
      ]
    ],
    ['outlines', [block('*U7', [0, 3, 6].map(rack))]]
  ])('keep the aisles of an array of %s', (_, blocks) => {
    const { obstacles } = imported({ blocks, entities: [shell, insert('Racks', '*U7', 8, 4)] })
    expect(obstacles.slice(0, -1)).toMatchObject(
      [4, 7, 10].map((y) => ({ group: 'Racks', minM: [8, y, 0], maxM: [20, y + 1.2, 2] }))
    )
  })

  it.each(['Outline', 'Walls', '0'])(
    'belong to the layer they are placed on, if drawn on %s',
    (own) => {
      const open = lines(own, [0, 0], [3, 0], [3, 2], [0, 2], [0, 0.5])
      const blocks = [block('Lathe', open, line('Dimensions', 0, -1, 3, -1))]
      const { obstacles } = imported({
        blocks,
        entities: [shell, insert('Machines', 'Lathe', 9, 9)]
      })
      expect(obstacles).toMatchObject([
        { name: 'Lathe', group: 'Machines', minM: [9, 9, 0], maxM: [12, 11, 2] },
        { shape: 'wall' }
      ])
    }
  )

  it('are cut to a hall that is kept', () => {
    const { obstacles } = imported([box('Machines', 35, 5, 50, 8)], { keepHall: true })
    expect(obstacles).toMatchObject([{ minM: [35, 5, 0], maxM: [40, 8, 2] }])
  })
})

describe('layers', () => {
  it('hide the blocks placed on them while frozen, however deep', () => {
    const { obstacles, notes } = imported({
      layers: [entity('LAYER', 2, 'Phase 1', 70, 1)],
      blocks: [block('Cabin', box('Walls', 0, 0, 5, 4)), block('Site', insert('Walls', 'Cabin'))],
      entities: [shell, insert('Phase 1', 'Site', 8, 8)]
    })
    expect(obstacles).toHaveLength(1)
    expect(notes).toMatch(/Layers left out: "Phase 1"/)
  })

  it('keep their meaning in a drawing that is placed as a block', () => {
    const blocks = [block('Floor', shell, box('L7', 5, 5, 9, 9), box('Racks', 12, 5, 20, 6))]
    const { obstacles, notes } = imported({ blocks, entities: [insert('Architect', 'Floor')] })
    expect(obstacles.map(({ group }) => group)).toEqual(['Racks', 'Walls'])
    expect(notes).toMatch(/Layers left out: "L7"/)
  })

  it('are left out and named unless they are known to be solid', () => {
    const names = ['0', 'AGV track', 'Arbres', 'Cotations murs', 'Robot path', 'Sofas', 'Walkway']
    const { obstacles, notes } = imported([
      shell,
      names.map((name, i) => box(name, 3 * i, 5, 3 * i + 2, 9))
    ])
    expect(obstacles).toHaveLength(1)
    expect(notes).toContain(`Layers left out: ${names.map((name) => `"${name}"`).join(', ')}.`)
    expect(() => imported([box('A', 0, 0, 9, 9), box('B', 0, 0, 5, 5)])).toThrow(/--layer/)
    expect(imported([box('0', 0, 0, 9, 9), box('B', 0, 0, 5, 5)]).obstacles).toMatchObject([
      { group: '0' }
    ])
  })

  it.each([
    ['walls', ['A-WALL-FULL', 'Außenwände', 'MURS_EXT', 'plan$0$Muros', 'InnerWalls2', 'Стены']],
    ['machines', ['Q-EQPM', 'Palettenregale', 'Máquinas', 'Silo 3', 'M-FURNACES']],
    ['other', ['A-FURN', 'Furniture']],
    ['columns', ['S-COLS', 'Stützen']]
  ])('are known as %s', (meaning, names) =>
    expect(names.map(meaningOf)).toEqual(names.map(() => meaning))
  )
})

describe('the hall', () => {
  const corners = [
    [0, 0],
    [30, 0],
    [30, 8],
    [12, 8],
    [12, 20],
    [0, 20]
  ]

  it('has no outline for a rectangle, and none from partitions that stand free', () => {
    expect(imported([shell]).hall.outline).toBeUndefined()
    const free = imported([
      line('Walls', 0, 0, 30, 4),
      line('Walls', 3, 20, 9, 15),
      box('Walls', 20, 10, 23, 13)
    ])
    expect(free.hall).toEqual({ ...empty.hall, sizeM: [30, 20, 8] })
  })

  it('closes a gate and keeps a recess, however it is turned and wherever it lies', () => {
    const path = [
      [25, 0],
      [30, 0],
      [30, 8],
      [12, 8],
      [12, 20],
      [8, 20],
      [8, 17],
      [5, 17],
      [5, 20],
      [0, 20],
      [0, 0],
      [20, 0]
    ]
    const property = fc.property(fc.integer({ min: 0, max: 359 }), fc.nat(5e6), (degrees, far) => {
      const place = (point) => turn(degrees)(point).map((at) => at + far)
      const inner = [
        lines(
          'Walls',
          ...[
            [12, 0],
            [12, 8]
          ].map(place)
        ),
        lines(
          'Walls',
          ...[
            [0, 9],
            [4, 13]
          ].map(place)
        )
      ]
      const plan = imported([lines('Walls', ...path.map(place)), inner])
      expect(plan.hall.outline).toHaveLength(10)
      expect(floorOf(plan)).toBeCloseTo(30 * 8 + 12 * 12 - 9, 0)
      expect(isInBuilding(plan.hall, plan.transmitters[0].positionM)).toBe(true)
    })
    fc.assert(property, { seed: 1, numRuns: 8 })
  })

  it('takes in the corridor between two slanted rows of rooms', () => {
    const room = (x, y) =>
      ring(
        'Walls',
        ...[
          [x, y],
          [x + 4, y],
          [x + 4, y + 6],
          [x, y + 6]
        ].map(turn(25))
      )
    const plan = imported([0, 8].flatMap((y) => [0, 4.2, 8.4, 12.6].map((x) => room(x, y))))
    expect(floorOf(plan)).toBeCloseTo(16.6 * 14, 1)
    expect(plan.obstacles.filter(({ thicknessM }) => thicknessM === 0.2)).toHaveLength(6)
  })

  it('leaves out what stands far outside', () => {
    const plan = imported([ring('Walls', ...corners), line('Walls', 60, 0, 60, 3)])
    expect(plan.hall.sizeM).toEqual([30, 20, 8])
    expect(plan.notes).toMatch(/outside the hall.*1 outline/)
  })

  it('is one of several storeys', () => {
    const sheet = [0, 34, 68].map((x) => [
      box('Walls', x, 50, x + 30, 66),
      line('Walls', x + 5 + x / 34, 50, x + 5 + x / 34, 66)
    ])
    expect(imported(sheet).notes).toMatch(/3 buildings.*--region 33.5,49.5,64.5,66.5 \(30 × 16 m\)/)
    const { hall, at } = imported(sheet, { region: { min: [34, 50], max: [64, 66] } })
    expect(hall.sizeM).toEqual([30, 16, 8])
    expect([5, 6, 7].map((x) => !!at(x, 8))).toEqual([false, true, false])
    expect(imported(sheet, { region: { min: [30, 40], max: [44, 60] } }).hall.sizeM).toEqual([
      10, 10, 8
    ])
    expect(() => imported(sheet, { region: { min: [0, 0], max: [9, 9] } })).toThrow(/that part/)
  })

  it.each([{ scale: 50 }, { length: 18 }])('is sized by %o', (flags) => {
    const door = [arc(360, 100, 18, 0, 90), line('Walls', 360, 100, 378, 100)]
    const paper = { unitCode: 4, entities: [box('Walls', 0, 0, 360, 220), door] }
    expect(imported(paper, flags).hall.sizeM).toEqual([18, 11, 8])
    expect(() => imported(paper, { unit: 'mm' })).toThrow(/0.378 × 0.22 m, which no hall does/)
  })
})

it('gives a valid scenario for any scribble', () => {
  const at = fc.oneof(
    fc.integer({ min: 0, max: 12 }),
    fc.integer({ min: 4990, max: 5030 }).map((mm) => mm / 1000)
  )
  const shape = fc
    .tuple(
      fc.constantFrom('Walls', 'Machines'),
      fc.array(fc.tuple(at, at), { minLength: 2, maxLength: 7 }),
      fc.nat(3)
    )
    .map(([layer, points, kind]) =>
      kind === 0
        ? circle(layer, ...points[0], points[1][0] / 9)
        : kind === 1
          ? ring(layer, ...points)
          : lines(layer, ...points)
    )
  const property = fc.property(
    fc.array(shape, { maxLength: 8 }),
    fc.boolean(),
    (shapes, keepHall) => {
      const flags = { keepHall, unit: 'm', region: { min: [-1, -1], max: [31, 21] } }
      const { notes, at: _at, ...scenario } = imported([shell, shapes], flags)
      expect(parseScenario(scenario), notes).toEqual(scenario)
    }
  )
  fc.assert(property, { seed: 2, numRuns: 40 })
})

it('keeps room for a region of clutter, and spreads one over the whole floor again', () => {
  const [lengthM, widthM] = start.hall.sizeM
  const clutter = [
    [lengthM, widthM, 2],
    [33, 5, 2]
  ].map((maxM, n) => ({
    name: `Clutter ${n}`,
    region: { minM: [0, 0, 0], maxM },
    meanFreePathM: 5,
    absorption: 0.5
  }))
  const plan = readPlan(dxfText({ entities: [box('Walls', 0, 0, 30, 50)] }), 'Plan')
  const { scenario } = addPlan(plan, {}, { ...start, clutter } as any)
  expect(scenario.hall.sizeM).toEqual([33, 50, 8])
  expect(scenario.clutter!.map(({ region }) => region!.maxM)).toEqual([
    [33, 50, 2],
    [33, 5, 2]
  ])
})
