import { createPinia, setActivePinia } from 'pinia'
import { expect, it } from 'vitest'
import { beginGesture } from '../../../../src-renderer/features/plan/pointer/gestures'
import { movableIn } from '../../../../src-renderer/features/plan/pointer/picking'
import { seenAmong } from '../../../../src-renderer/features/space/picking'
import { useEditorStore } from '../../../../src-renderer/state/editor/editor-store'
import { removeObjects, type Edit } from '../../../../src-renderer/state/editor/edits'
import { SELECT, TOOLS } from '../../../../src-renderer/state/plan/tools'
import { toPixels, type Pair } from '../../../../src-renderer/ui/canvas/viewport'
import { hall, PLAIN_BOARD } from '../../fixtures'

const first = { kind: 'clutter', index: 0 } as const
const view = { plane: 'horizontal', pixelsPerM: 20, originPx: [50, 450] } as const

function drag(edit: Edit, from: Pair, to: Pair, tool = SELECT) {
  const board = { edit, view, tool, ...PLAIN_BOARD }
  return beginGesture(board, { atPx: toPixels(view, from) })({ atPx: toPixels(view, to) }).edit
}

const drawn = (from: Pair, to: Pair) =>
  drag(
    { scenario: hall(), selection: [] },
    from,
    to,
    TOOLS.find(({ id }) => id === 'clutter')
  )

it('draws, picks, moves, resizes and removes clutter', () => {
  const { scenario } = drawn([8, 2], [16, 12])
  const region = { minM: [8, 2, 0], maxM: [16, 12, 4] }
  expect(scenario.clutter).toEqual([
    { name: 'Clutter 1', region, meanFreePathM: 5, absorption: 0.5 }
  ])
  const idle = { scenario, selection: [] }
  expect(drag(idle, [12, 6], [12, 6]).selection).toEqual([{ kind: 'obstacles', index: 0 }])
  const moved = drag(idle, [12, 10], [30, 13])
  expect(moved.selection).toEqual([first])
  expect(drag(moved, [34, 15], [37, 16]).scenario.clutter![0].region).toEqual({
    minM: [26, 5, 0],
    maxM: [37, 16, 4]
  })
  expect(removeObjects(scenario, [first])).toStrictEqual(hall())
})

it('leaves the floor free under a region that covers all of it', () => {
  const idle = { ...drawn([0, 0], [40, 20]), selection: [] }
  expect(drag(idle, [30, 12], [30, 12]).selection).toEqual([])
  expect(drag(idle, [40, 12], [40, 12]).selection).toEqual([first])
  expect(movableIn(idle.scenario, new Set())).not.toContainEqual(first)
})

it('opens the hall’s tab for clutter, and deselects what a form removes', () => {
  setActivePinia(createPinia())
  const editor = useEditorStore()
  editor.tab = 'dust'
  editor.apply(drawn([8, 2], [16, 12]))
  expect([editor.tab, editor.selection]).toEqual(['hall', [first]])
  editor.change(hall())
  expect(editor.selection).toEqual([])
})

it('picks in 3-D through clutter and through what is locked', () => {
  const hit = (of, index): any => ({ drawing: { of, owners: [index] }, triangle: 0 })
  const hits = [hit('clutter', 0), hit('obstacles', 3), hit('obstacles', 4)]
  const scene = { kindOf: (drawing) => drawing.of, mapOf: () => undefined }
  expect(seenAmong(hits, scene).object).toEqual({ kind: 'obstacles', index: 3 })
  expect(seenAmong(hits, scene, ({ index }) => index === 3).object?.index).toBe(4)
  expect(seenAmong(hits, scene, ({ kind }) => kind === 'obstacles').object).toEqual(first)
})
