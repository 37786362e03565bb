import type { Point, Scenario } from '../../../src-solver/scenario/schema'
import {
  ITEM_KINDS,
  boundsOfAll,
  indicesOf,
  itemAt,
  mapPoint,
  shifted,
  type Box,
  type Item,
  type ItemKind,
  type ItemRef
} from './objects'

/** A scenario and what is selected in it: one step of the history. */
export interface Edit {
  readonly scenario: Scenario
  readonly selection: readonly ItemRef[]
}

/** `name` if it is free, else its stem with the first number that is. */
export function freeName(name: string, taken: ReadonlySet<string>): string {
  if (!taken.has(name)) return name
  const stem = name.replace(/ \d+$/, '').slice(0, 190)
  let number = 2
  while (taken.has(`${stem} ${number}`)) number++
  return `${stem} ${number}`
}

export function addItems(scenario: Scenario, kind: ItemKind, items: readonly Item[]): Edit {
  const taken = new Set(scenario[kind].map((item) => item.name))
  const named = items.map((item) => {
    const name = freeName(item.name, taken)
    taken.add(name)
    return { ...item, name }
  })
  return {
    scenario: { ...scenario, [kind]: [...scenario[kind], ...named] },
    selection: named.map((_, offset) => ({ kind, index: scenario[kind].length + offset }))
  }
}

export function changeItems(
  scenario: Scenario,
  refs: readonly ItemRef[],
  change: (item: Item) => Item
): Scenario {
  return ITEM_KINDS.reduce((next, kind) => {
    const chosen = indicesOf(refs, kind)
    if (chosen.size === 0) return next
    const items = next[kind].map((item, index) => (chosen.has(index) ? change(item) : item))
    return { ...next, [kind]: items }
  }, scenario)
}

export function removeItems(scenario: Scenario, refs: readonly ItemRef[]): Scenario {
  return ITEM_KINDS.reduce((next, kind) => {
    const chosen = indicesOf(refs, kind)
    return { ...next, [kind]: next[kind].filter((_, index) => !chosen.has(index)) }
  }, scenario)
}

/** As much of a shift as takes the box no further out of the hall than it is. */
export function shiftWithinHall(box: Box, byM: Point, hallM: Point): Point {
  return mapPoint(byM, (shift, axis) => {
    const least = Math.min(0, -box.minM[axis])
    const most = Math.max(0, hallM[axis] - box.maxM[axis])
    return Math.min(most, Math.max(least, shift))
  })
}

export function moveItems(scenario: Scenario, refs: readonly ItemRef[], byM: Point): Scenario {
  const bounds = boundsOfAll(scenario, refs)
  if (!bounds) return scenario
  const shift = shiftWithinHall(bounds, byM, scenario.hall.sizeM)
  if (shift.every((part) => part === 0)) return scenario
  return changeItems(scenario, refs, (item) => shifted(item, shift))
}

/** `copies` more of the items, each `stepM` on from the one before. */
export function repeatItems(
  scenario: Scenario,
  refs: readonly ItemRef[],
  copies: number,
  stepM: Point
): Edit {
  const shifts = Array.from({ length: copies }, (_, n) => mapPoint(stepM, (step) => step * (n + 1)))
  return ITEM_KINDS.reduce<Edit>(
    (edit, kind) => {
      const originals = refs.filter((ref) => ref.kind === kind).map((ref) => itemAt(scenario, ref))
      const items = shifts.flatMap((shift) => originals.map((item) => shifted(item, shift)))
      const added = addItems(edit.scenario, kind, items)
      return { scenario: added.scenario, selection: [...edit.selection, ...added.selection] }
    },
    { scenario, selection: [] }
  )
}

/** Copies stand beside their originals where the hall has room, so that both can be seen. */
export function duplicateItems(scenario: Scenario, refs: readonly ItemRef[]): Edit {
  const bounds = boundsOfAll(scenario, refs)
  if (!bounds) return repeatItems(scenario, refs, 1, [0, 0, 0])
  const [x, y] = mapPoint(bounds.maxM, (max, axis) => max - bounds.minM[axis] + 1)
  const alongX: Point[] = [
    [x, 0, 0],
    [-x, 0, 0]
  ]
  const alongY: Point[] = [
    [0, y, 0],
    [0, -y, 0]
  ]
  const inHall = (shift: Point): Point => shiftWithinHall(bounds, shift, scenario.hall.sizeM)
  const free = (x <= y ? [...alongX, ...alongY] : [...alongY, ...alongX]).find((shift) =>
    inHall(shift).every((part, axis) => part === shift[axis])
  )
  return repeatItems(scenario, refs, 1, free ?? inHall([1, 1, 0]))
}
