import { describe, expect, it } from 'vitest'
import { digestOf } from '../../../../src-main/store/checksum'
import { rowsOf } from '../../../../src-renderer/features/inspector/list-rows'
import { filledWith } from '../../../../src-renderer/features/inspector/obstacle-filling'
import type { Board } from '../../../../src-renderer/features/plan/pointer/board'
import {
  beginGesture,
  doubleClicked
} from '../../../../src-renderer/features/plan/pointer/gestures'
import { objectionsTo } from '../../../../src-renderer/state/editor/checking'
import {
  copyObjects,
  duplicateObjects,
  pasteObjects
} from '../../../../src-renderer/state/editor/copies'
import { turnObjects } from '../../../../src-renderer/state/editor/edits'
import { inPlainWords } from '../../../../src-renderer/state/editor/objections'
import { refsOf } from '../../../../src-renderer/state/editor/objects'
import { SELECT, TOOLS } from '../../../../src-renderer/state/plan/tools'
import { toPixels, type Pair } from '../../../../src-renderer/ui/canvas/viewport'
import { checkScenario } from '../../../../src-solver/checks/parse'
import type { Plane } from '../../../../src-solver/geometry/planes'
import type { Obstacle, Scenario } from '../../../../src-solver/scenario/schema'
import { hall, PLAIN_BOARD } from '../../fixtures'

const spots = (text: string) =>
  text.split(' ').map((spot) => spot.split(',').map(Number) as [number, number])
const metal = { material: 'metal' } as const
const door = { atM: 3, widthM: 1, bottomM: 0, topM: 2, material: 'open' } as const
const wall = {
  name: 'Wall',
  shape: 'wall',
  pathM: spots('10,5 20,5 20,15'),
  thicknessM: 0.2,
  bottomM: 0,
  topM: 4,
  ...metal,
  openings: [door]
} satisfies Obstacle
const silo = {
  name: 'Silo',
  group: 'Store',
  shape: 'cylinder',
  fromM: [30, 10, 0],
  toM: [30, 10, 6],
  diameterM: 3,
  ...metal
} satisfies Obstacle
const press = { name: 'Press', minM: [8, 9, 0], maxM: [12, 11, 3], ...metal } satisfies Obstacle
const first = [{ kind: 'obstacles', index: 0 }] as const
const withOne = (obstacle: Obstacle) => hall({ obstacles: [obstacle] })

/** At 20 pixels to the metre, with a grid of 1 m and the first obstacle selected. */
function boardOf(
  scenario: Scenario,
  { plane = 'horizontal' as Plane, ...rest }: Partial<Board> & { plane?: Plane } = {}
): Board {
  const view = { plane, pixelsPerM: 20, originPx: [50, 450] as Pair }
  return { edit: { scenario, selection: first }, view, tool: SELECT, ...PLAIN_BOARD, ...rest }
}

function drag(board: Board, way: string) {
  const [from, to = from] = spots(way).map((spot) => ({ atPx: toPixels(board.view, spot) }))
  return beginGesture(board, from)(to).edit
}

const dragged = (obstacle: Obstacle, way: string, plane?: Plane) =>
  drag(boardOf(withOne(obstacle), { plane }), way).scenario.obstacles[0]

describe('the handles', () => {
  it('turn a box counter-clockwise, in steps', () => {
    expect(dragged(press, '10,12.1 7,15.1')).toEqual({ ...press, rotationDeg: 30 })
  })

  it('resize a turned box along its own side, and leave the far side alone', () => {
    // Its length runs along y from 8 to 12, and is pulled to 14.
    const turned = { ...press, rotationDeg: 90 }
    expect(dragged(turned, '10,12 10.3,14.1')).toEqual({
      ...turned,
      minM: [7, 10, 0],
      maxM: [13, 12, 3]
    })
  })

  it('widen a silo, and raise it without tilting it', () => {
    expect(dragged(silo, '31.5,10 32.6,10')).toEqual({ ...silo, diameterM: 5 })
    expect(dragged(silo, '30,6 32,7', 'vertical')).toEqual({ ...silo, toM: [30, 10, 7] })
  })

  it('slope a slab from the side', () => {
    const slab: Obstacle = {
      name: 'Belt',
      shape: 'slab',
      fromM: [5, 5, 1],
      toM: [15, 8, 1],
      widthM: 1,
      thicknessM: 0.2,
      ...metal
    }
    expect(dragged(slab, '15,1 16,4', 'vertical')).toEqual({ ...slab, toM: [16, 8, 4] })
  })

  it('slide a door round a corner, and keep it in place when an end moves', () => {
    expect(dragged(wall, '13,5 20.4,9')).toEqual({ ...wall, openings: [{ ...door, atM: 14 }] })
    expect(dragged(wall, '10,5 6,5')).toMatchObject({
      pathM: spots('6,5 20,5 20,15'),
      openings: [{ atM: 7 }]
    })
  })

  it('move a corner of the hall only while the hall is edited', () => {
    const scenario = hall({
      hall: { ...hall().hall, outline: spots('0,0 40,0 40,20 0,20').map((atM) => ({ atM })) }
    })
    const cornerAfter = (editsHall: boolean) =>
      drag(boardOf(scenario, { edit: { scenario, selection: [] }, editsHall }), '40,0 33,2')
        .scenario.hall.outline![1].atM
    expect([true, false].map(cornerAfter)).toEqual(spots('33,2 40,0'))
  })
})

describe('the pointer', () => {
  it('picks by the true shape, and not what is locked', () => {
    const scenario = hall({ obstacles: [wall, silo] })
    const picked = (at: string, barred = new Set<string>()) =>
      drag(boardOf(scenario, { edit: { scenario, selection: [] }, barred }), at).selection[0]?.index
    expect(['20,12', '13,5', '18,8', '31,11', '31.4,11.4'].map((at) => picked(at))).toEqual([
      0,
      0,
      undefined,
      1,
      undefined
    ])
    expect(picked('31,11', new Set(['Store']))).toBeUndefined()
  })

  it('keeps a wall’s centre line and a silo’s axis on the grid', () => {
    expect(dragged(wall, '17,5 19.3,-3')).toMatchObject({ pathM: spots('12,0 22,0 22,10') })
    expect(dragged(silo, '30,10 25.3,12.8')).toMatchObject({ fromM: [25, 13, 0] })
  })

  it('adds and removes a corner by a double click', () => {
    const board = boardOf(withOne(wall))
    const after = (at: Pair) =>
      doubleClicked(board, { atPx: toPixels(board.view, at) })?.obstacles[0]
    expect(after([17.2, 5.1])).toEqual({ ...wall, pathM: spots('10,5 17,5 20,5 20,15') })
    expect(after([20, 15])).toEqual({ ...wall, pathM: spots('10,5 20,5') })
    expect(after([13, 5])).toBeUndefined()
  })

  it('puts a door where it fits, and none in another or in the air', () => {
    const board = boardOf(withOne(wall), { tool: TOOLS.find(({ id }) => id === 'door') })
    const doorsAfter = (at: string) =>
      (drag(board, at).scenario.obstacles[0] as typeof wall).openings.map(({ atM }) => atM)
    expect(['20.1,8.2', '19.8,5', '13.2,5', '15,9'].map(doorsAfter)).toEqual([
      [3, 13],
      [3, 9.5],
      [3],
      [3]
    ])
  })
})

describe('several things', () => {
  it('turn as one, with the aim of an antenna', () => {
    const scenario = withOne({ ...silo, fromM: [11, 10, 0], toM: [11, 10, 6], diameterM: 2 })
    const next = turnObjects(scenario, refsOf(scenario, ['transmitters', 'obstacles']), 90)
    expect(next.transmitters[0]).toMatchObject({ positionM: [7, 5, 6], azimuthDeg: 90 })
    expect(next.obstacles[0]).toMatchObject({ fromM: [7, 14, 0] })
  })

  it('are pasted in place, beside themselves, or back within a smaller hall', () => {
    const source = withOne(silo)
    const pasted = (into: Scenario) =>
      pasteObjects(into, copyObjects(source, first)).scenario.obstacles.at(-1)
    expect(pasted(hall())).toEqual(silo)
    expect(pasted(source)).toMatchObject({ name: 'Silo 2', fromM: [34, 10, 0] })
    expect(pasted(hall({ hall: { ...hall().hall, sizeM: [20, 20, 8] } }))).toMatchObject({
      fromM: [18.5, 10, 0]
    })
  })

  it('are duplicated on the side that is in the building', () => {
    const outline = spots('0,0 32,0 32,20 0,20').map((atM) => ({ atM }))
    const scenario = hall({ obstacles: [silo], hall: { ...hall().hall, outline } })
    expect(duplicateObjects(scenario, first).scenario.obstacles[1]).toMatchObject({
      fromM: [26, 10, 0]
    })
  })

  it('are listed by group, folded where there are many, and found by words', () => {
    const many = Array.from({ length: 20 }, (_, n) => ({
      ...wall,
      name: `Bay ${n}`,
      group: 'Offices'
    }))
    const listed = (search: string) =>
      rowsOf([...many, silo, press], { search, opened: new Map() }).map((row) =>
        'index' in row ? row.object.name : `[${row.group}]`
      )
    expect(listed('')).toEqual(['Press', '[Offices]', '[Store]', 'Silo'])
    expect(listed('17 OFF')).toEqual(['[Offices]', 'Bay 17'])
    expect(listed('cylinder')).toEqual(['[Store]', 'Silo'])
  })
})

it('keeps the group and the turn of a box that changes its filling', () => {
  const box = { ...press, group: 'Line 1', rotationDeg: 20 }
  expect(filledWith(filledWith(box, 'goods'), 'wood')).toEqual({ ...box, material: 'wood' })
})

it('leaves a run up to date when only a group changes', () => {
  expect(digestOf(withOne({ ...press, group: 'Line 1' }))).toBe(digestOf(withOne(press)))
  expect(digestOf(withOne({ ...press, rotationDeg: 5 }))).not.toBe(digestOf(withOne(press)))
})

it.each<[Partial<Scenario>, string]>([
  [
    { obstacles: [{ ...wall, openings: [{ ...door, widthM: 12 }] }] },
    'Obstacle "Wall": opening 1: the width is 12, which is wider than its stretch of wall (10 m).'
  ],
  [
    { obstacles: [{ ...wall, topM: 0 }] },
    'the top is 0, which leaves no volume: it must be above the 0 of the foot.'
  ],
  [{ obstacles: [{ ...wall, pathM: spots('10,5 50,5') }] }, '"Wall": corner 2 is'],
  [{ obstacles: [{ ...silo, toM: silo.fromM }] }, 'no length: it must differ from the start.'],
  [{ obstacles: [{ ...silo, diameterM: 0 }] }, 'the diameter is 0'],
  [
    { hall: { ...hall().hall, outline: spots('0,0 9,9 9,0 0,9').map((atM) => ({ atM })) } },
    'The hall’s outline crosses or touches itself'
  ],
  [
    {
      hall: { ...hall().hall, galleries: [{ pathM: spots('0,9 9,9'), widthM: 3, wallHeightM: 9 }] }
    },
    'Gallery 1: the height of the sides is 9'
  ],
  [
    {
      hall: {
        ...hall().hall,
        galleries: [{ pathM: spots('0,9 9,9'), widthM: 3, wallHeightM: 2, heightM: 99 }]
      }
    },
    "Gallery 1: the height is 99, which puts the arch's crown over"
  ],
  [
    {
      planning: { zones: [{ name: 'Crane', heightM: 3.25, minPowerDbm: -80, coveragePercent: 95 }] }
    },
    'Zone "Crane" is judged on a floor map at 3.25 m, but there is none.'
  ]
])('says in plain words what the full check finds in %j', (changes, words) => {
  const scenario = { ...hall(), ...changes }
  expect(objectionsTo(scenario)).toEqual(checkScenario(scenario))
  expect(inPlainWords(objectionsTo(scenario)[0].message)).toContain(words)
})
