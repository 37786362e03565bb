import { expect, it } from 'vitest'
import { duplicateObjects, repeatObjects } from '../../../../src-renderer/state/editor/copies'
import { moveObjects, removeObjects } from '../../../../src-renderer/state/editor/edits'
import { historyOf, recorded, redone, undone } from '../../../../src-renderer/state/editor/history'
import { newRackRows, newScenario } from '../../../../src-renderer/state/editor/new-objects'
import { inPlainWords } from '../../../../src-renderer/state/editor/objections'
import { withReferencesKept } from '../../../../src-renderer/state/editor/references'
import { withValueAt } from '../../../../src-renderer/ui/forms/path'
import { checkScenario } from '../../../../src-solver/checks/parse'
import { hall } from '../../fixtures'

const press = { kind: 'obstacles', index: 0 } as const
const mill = { kind: 'obstacles', index: 1 } as const

it('stops a group at the wall and keeps its shape', () => {
  const { obstacles } = moveObjects(hall(), [press, mill], [100, -100, 0])
  expect(obstacles.map(({ minM }) => minM)).toEqual([
    [25.7, 0, 0],
    [36, 0.2, 0]
  ])
})

it('puts a duplicate beside its original, on the side that has room', () => {
  const atWall = moveObjects(hall(), [press], [100, 0, 0])
  const { scenario, selection } = duplicateObjects(atWall, [press])
  expect(scenario.obstacles[2]).toMatchObject({
    name: 'Press 2',
    minM: [31, 4, 0],
    maxM: [35, 8, 3]
  })
  expect(selection).toEqual([{ kind: 'obstacles', index: 2 }])
})

it('repeats things of several kinds into a scenario that can run', () => {
  const { scenario } = repeatObjects(
    hall(),
    [press, { kind: 'transmitters', index: 0 }],
    2,
    [0, 4.5, 0]
  )
  expect(scenario.transmitters.map(({ name, positionM }) => [name, positionM[1]])).toEqual([
    ['AP', 10],
    ['AP 2', 14.5],
    ['AP 3', 19]
  ])
  expect(scenario.obstacles).toHaveLength(4)
  expect(checkScenario(scenario)).toEqual([])
})

it('fills an area with as many rows of racks as fit, along its longer side', () => {
  const rows = newRackRows([40, 20, 3], [9, 15], [1, 2], {
    depthM: 1,
    aisleM: 2.5,
    heightM: 4,
    lossDbPerM: 2
  })
  expect(rows.map(({ minM, maxM }) => [minM, maxM])).toEqual([
    [
      [1, 2, 0],
      [2, 15, 3]
    ],
    [
      [4.5, 2, 0],
      [5.5, 15, 3]
    ],
    [
      [8, 2, 0],
      [9, 15, 3]
    ]
  ])
})

it('starts from a hall that can run', () => {
  expect(checkScenario(newScenario('Hall'))).toEqual([])
})

it('lets a requirement follow a machine that is renamed or deleted', () => {
  const before = hall({
    planning: { requirement: { minPowerDbm: -70, obstacles: ['Press', 'Mill'] } }
  })
  const named = (after: typeof before) =>
    withReferencesKept(before, after).planning?.requirement?.obstacles
  expect(named(withValueAt(before, ['obstacles', 1, 'name'], 'Kiln'))).toEqual(['Press', 'Kiln'])
  expect(named(removeObjects(before, [press]))).toEqual(['Mill'])
  expect(named(removeObjects(before, [press, mill]))).toBeUndefined()
})

it('undoes the keys of one number as one step, and forgets the future on a new edit', () => {
  const typed = recorded(recorded(recorded(historyOf(0), 1, 'x'), 12, 'x'), 5, 'y')
  expect([undone(typed).present, undone(undone(typed)).present]).toEqual([12, 0])
  expect(redone(undone(typed)).present).toBe(5)
  expect(redone(recorded(undone(typed), 7)).present).toBe(7)
})

it('words a problem without the keys of the file, and leaves names alone', () => {
  const message = 'Obstacle "maxM": maxM is [44, 6, 2]'
  expect(inPlainWords(message)).toBe('Obstacle "maxM": the far corner is [44, 6, 2]')
})

it("keeps a receiver's antenna, aim and averaging when it is moved or duplicated", () => {
  const reception = {
    antenna: { type: 'dipole' },
    azimuthDeg: 90,
    downtiltDeg: 5,
    polarization: 'horizontal',
    averagingM: 2
  } as const
  const scenario = hall({
    receivers: [
      { ...hall().receivers[0], ...reception },
      { name: 'Dock', pointsM: [[5, 5, 1]], ...reception }
    ]
  })
  const both = [0, 1].map((index) => ({ kind: 'receivers', index }) as const)
  const { receivers } = duplicateObjects(moveObjects(scenario, both, [1, 0, 0]), both).scenario
  expect(receivers).toMatchObject(Array(4).fill(reception))
})
