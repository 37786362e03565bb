import type { Box } from '../../../src-solver/geometry/body'
import { sizeOf, spanOf } from '../../../src-solver/geometry/bounds'
import type { Point, Scenario } from '../../../src-solver/scenario/schema'
import {
  OBJECT_KINDS,
  boundsOfAll,
  indicesOf,
  objectAt,
  mapPoint,
  shifted,
  type ScenarioObject,
  type ObjectKind,
  type ObjectRef
} from './objects'

/** A scenario and what is selected in it: one step of the history. */
export interface Edit {
  readonly scenario: Scenario
  readonly selection: readonly ObjectRef[]
}

/** Returns `name` if it is free, and otherwise its stem with the first number that is free. */
export function freeName(name: string, taken: ReadonlySet<string>): string {
  if (!taken.has(name)) return name
  const stem = name.replace(/ \d+$/, '').slice(0, 190)
  let number = 2
  while (taken.has(`${stem} ${number}`)) number++
  return `${stem} ${number}`
}

export function addObjects(
  scenario: Scenario,
  kind: ObjectKind,
  objects: readonly ScenarioObject[]
): Edit {
  const taken = new Set(scenario[kind].map((object) => object.name))
  const named = objects.map((object) => {
    const name = freeName(object.name, taken)
    taken.add(name)
    return { ...object, name }
  })
  return {
    scenario: { ...scenario, [kind]: [...scenario[kind], ...named] },
    selection: named.map((_, offset) => ({ kind, index: scenario[kind].length + offset }))
  }
}

export function changeObjects(
  scenario: Scenario,
  refs: readonly ObjectRef[],
  change: (object: ScenarioObject) => ScenarioObject
): Scenario {
  return OBJECT_KINDS.reduce((next, kind) => {
    const chosen = indicesOf(refs, kind)
    if (chosen.size === 0) return next
    const objects = next[kind].map((object, index) => (chosen.has(index) ? change(object) : object))
    return { ...next, [kind]: objects }
  }, scenario)
}

export function removeObjects(scenario: Scenario, refs: readonly ObjectRef[]): Scenario {
  return OBJECT_KINDS.reduce((next, kind) => {
    const chosen = indicesOf(refs, kind)
    return { ...next, [kind]: next[kind].filter((_, index) => !chosen.has(index)) }
  }, scenario)
}

/** Limits a shift so that the box ends no further outside the hall than it began. */
export function shiftWithinHall(box: Box, byM: Point, hallM: Point): Point {
  return mapPoint(byM, (shift, axis) => {
    const [fromM, toM] = spanOf(box, axis)
    const least = Math.min(0, -fromM)
    const most = Math.max(0, hallM[axis] - toM)
    return Math.min(most, Math.max(least, shift))
  })
}

export function moveObjects(scenario: Scenario, refs: readonly ObjectRef[], byM: Point): Scenario {
  const bounds = boundsOfAll(scenario, refs)
  if (!bounds) return scenario
  const shift = shiftWithinHall(bounds, byM, scenario.hall.sizeM)
  if (shift.every((part) => part === 0)) return scenario
  return changeObjects(scenario, refs, (object) => shifted(object, shift))
}

/** Adds `copies` copies of the objects, each shifted by `stepM` from the one before. */
export function repeatObjects(
  scenario: Scenario,
  refs: readonly ObjectRef[],
  copies: number,
  stepM: Point
): Edit {
  const shifts = Array.from({ length: copies }, (_, n) => mapPoint(stepM, (step) => step * (n + 1)))
  return OBJECT_KINDS.reduce<Edit>(
    (edit, kind) => {
      const originals = refs
        .filter((ref) => ref.kind === kind)
        .map((ref) => objectAt(scenario, ref))
      const objects = shifts.flatMap((shift) => originals.map((object) => shifted(object, shift)))
      const added = addObjects(edit.scenario, kind, objects)
      return { scenario: added.scenario, selection: [...edit.selection, ...added.selection] }
    },
    { scenario, selection: [] }
  )
}

/** Copies stand beside their originals where the hall has room, so that both can be seen. */
export function duplicateObjects(scenario: Scenario, refs: readonly ObjectRef[]): Edit {
  const bounds = boundsOfAll(scenario, refs)
  if (!bounds) return repeatObjects(scenario, refs, 1, [0, 0, 0])
  const [x, y] = sizeOf(bounds).map((sizeM) => sizeM + 1)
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
  return repeatObjects(scenario, refs, 1, free ?? inHall([1, 1, 0]))
}
