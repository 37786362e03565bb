import { expect, it } from 'vitest'
import { lobeOutline } from '../../../../src-renderer/features/plan/paint/lobe'
import { beginGesture } from '../../../../src-renderer/features/plan/pointer/gestures'
import { FINE_STEPS } from '../../../../src-renderer/features/plan/pointer/handle'
import { handlesOf } from '../../../../src-renderer/features/plan/pointer/handles'
import type { ObjectRef } from '../../../../src-renderer/state/editor/objects'
import { SELECT, TOOLS } from '../../../../src-renderer/state/plan/tools'
import type { Pair } from '../../../../src-renderer/ui/canvas/viewport'
import { fitted, toMetres, toPixels, zoomed } from '../../../../src-renderer/ui/canvas/viewport'
import type { Plane } from '../../../../src-solver/geometry/planes'
import { hall, PLAIN_BOARD } from '../../fixtures'

const press: ObjectRef = { kind: 'obstacles', index: 0 }
const mill: ObjectRef = { kind: 'obstacles', index: 1 }

/** At 20 pixels to the metre, with a grid of 1 m. */
function drag(
  from: Pair,
  to: Pair,
  { tool = SELECT, selection = [] as ObjectRef[], plane = 'horizontal' as Plane, ...keys } = {}
) {
  const view = { plane, pixelsPerM: 20, originPx: [50, 450] as Pair }
  const board = { edit: { scenario: hall(), selection }, view, tool, ...PLAIN_BOARD }
  return beginGesture(board, { atPx: toPixels(view, from), ...keys })({
    atPx: toPixels(view, to),
    ...keys
  }).edit
}

it('moves a machine on to the grid, or freely with Alt', () => {
  expect(drag([12, 6], [13.2, 12.4]).scenario.obstacles[0].minM).toEqual([11, 10, 0])
  expect(drag([12, 6], [13.2, 12.4], { free: true }).scenario.obstacles[0].minM).toEqual([
    11.2, 10.4, 0
  ])
})

it('prefers the face of a neighbour to the grid', () => {
  expect(drag([12, 6], [18.2, 6]).scenario.obstacles[0].maxM).toEqual([20.3, 8, 3])
})

it('leaves the other axis alone in a straight drag', () => {
  expect(drag([22, 6], [30, 6]).scenario.obstacles[1].minM).toEqual([28, 4.2, 0])
})

it('selects without moving on a click', () => {
  expect(drag([22, 6], [22.05, 6])).toEqual({ scenario: hall(), selection: [mill] })
  expect(drag([22, 6], [22, 6], { selection: [press], adding: true }).selection).toEqual([
    press,
    mill
  ])
  expect(drag([30, 2], [30, 2], { selection: [press] }).selection).toEqual([])
})

it('frames only what lies wholly inside', () => {
  expect(drag([8, 2], [22, 12]).selection).toEqual([press])
})

it('resizes by a corner, never inside out', () => {
  expect(drag([14, 8], [17.1, 11.8], { selection: [press] }).scenario.obstacles[0].maxM).toEqual([
    17, 12, 3
  ])
  expect(drag([14, 8], [5, 1], { selection: [press] }).scenario.obstacles[0].maxM).toEqual([
    10.01, 4.01, 3
  ])
})

it('sets a height from the side', () => {
  expect(
    drag([12, 3], [12, 5.1], { selection: [press], plane: 'vertical' }).scenario.obstacles[0].maxM
  ).toEqual([14, 8, 5])
})

it('aims an antenna: anticlockwise from above, and downwards from the side', () => {
  const selection: ObjectRef[] = [{ kind: 'transmitters', index: 0 }]
  expect(drag([4.6, 10], [2, 15], { selection }).scenario.transmitters[0].azimuthDeg).toBe(90)
  expect(
    drag([4.6, 6], [5, 3], { selection, plane: 'vertical' }).scenario.transmitters[0].downtiltDeg
  ).toBe(45)
})

it('draws no further than the walls, and nothing for a click', () => {
  const tool = TOOLS.find(({ id }) => id === 'machine')
  expect(drag([35.2, 12], [50, 15.3], { tool }).scenario.obstacles[2]).toMatchObject({
    minM: [35, 12, 0],
    maxM: [40, 15, 2.5]
  })
  expect(drag([35, 12], [35, 12], { tool }).scenario).toEqual(hall())
})

it('zooms about the pointer', () => {
  const view = fitted('horizontal', [40, 20, 8], [800, 400])
  const [before, after] = [view, zoomed(view, 3, [123, 77])].map((at) => toMetres(at, [123, 77]))
  expect(after).toEqual(before.map((part) => expect.closeTo(part, 9)))
})

it('draws even a pencil beam where it is aimed, foreshortened by its tilt', () => {
  const beam = {
    antenna: { type: 'gaussian', beamwidthDeg: 0.5 },
    azimuthDeg: 33,
    downtiltDeg: 60
  } as const
  const [x, y] = lobeOutline(beam, 'horizontal').reduce((a, b) =>
    Math.hypot(...a) > Math.hypot(...b) ? a : b
  )
  expect(Math.hypot(x, y)).toBeCloseTo(0.5, 3)
  expect((Math.atan2(y, x) * 180) / Math.PI).toBeCloseTo(33, 3)
})

it('drags the end of a route that has an antenna, which is no transmitter for that', () => {
  const route = { ...hall().receivers[0], antenna: { type: 'tr38901' }, averagingM: 2 } as const
  const [, end] = handlesOf({ plane: 'horizontal', pixelsPerM: 20, originPx: [50, 450] }, route)
  expect(end.dragTo([30, 12], FINE_STEPS)).toEqual({ ...route, toM: [30, 12, 1.5] })
})

it.each([
  ['a vendor’s omni with 3 dB of ripple', [0, 1, 3, 1, 0, 2, 3, 1], 0],
  ['a vendor’s sector', [0, 3, 12, 22, 25, 22, 12, 3], 1]
])('gives %s a pointer only if it has an aim', (_, horizontalLossDb, count) => {
  const verticalLossDb = [0, 8, 25, 8, horizontalLossDb[4], 8, 25, 8]
  const antenna = { type: 'measured', gainDbi: 5, horizontalLossDb, verticalLossDb } as const
  const {
    transmitters,
    hall: { sizeM }
  } = hall({ transmitters: [{ ...hall().transmitters[0], antenna }] })
  for (const plane of ['horizontal', 'vertical'] as const)
    expect(handlesOf(fitted(plane, sizeM, [800, 400]), transmitters[0])).toHaveLength(count)
})
