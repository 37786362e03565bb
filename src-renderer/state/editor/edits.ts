import type { Box } from '../../../src-solver/geometry/body'
import { centreOf, spanOf } from '../../../src-solver/geometry/bounds'
import { clamp } from '../../../src-solver/maths/ramps'
import type { Point, Scenario } from '../../../src-solver/scenario/schema'
import { withValueAt } from '../../ui/forms/path'
import {
  OBJECT_KINDS,
  boundsOfAll,
  indicesOf,
  limitsOfAll,
  mapPoint,
  objectsOf,
  shifted,
  swung,
  type ScenarioObject,
  type ObjectKind,
  type ObjectRef
} from './objects'

/** A scenario and what is selected in it: one step of the history. */
export interface Edit {
  readonly scenario: Scenario
  readonly selection: readonly ObjectRef[]
}

const stemOf = (name: string): string => name.replace(/ \d+$/, '').slice(0, 190)

/** Returns `name` if it is free, and otherwise its stem with the first number from `least` that is free. */
export function freeName(name: string, taken: ReadonlySet<string>, least = 2): string {
  if (!taken.has(name)) return name
  const stem = stemOf(name)
  let number = least
  while (taken.has(`${stem} ${number}`)) number++
  return `${stem} ${number}`
}

export function addObjects(
  scenario: Scenario,
  kind: ObjectKind,
  objects: readonly ScenarioObject[]
): Edit {
  const present = objectsOf(scenario, kind)
  const taken = new Set(present.map((object) => object.name))
  // Counting from 2 again for each of thousands of copies would take seconds.
  const reached = new Map<string, number>()
  const named = objects.map((object) => {
    const stem = stemOf(object.name)
    const name = freeName(object.name, taken, reached.get(stem))
    if (name !== object.name) reached.set(stem, Number(name.slice(stem.length)))
    taken.add(name)
    return { ...object, name }
  })
  return {
    scenario: { ...scenario, [kind]: [...present, ...named] },
    selection: named.map((_, offset) => ({ kind, index: present.length + offset }))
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
    const objects = objectsOf(next, kind).map((object, index) =>
      chosen.has(index) ? change(object) : object
    )
    return { ...next, [kind]: objects }
  }, scenario)
}

export function removeObjects(scenario: Scenario, refs: readonly ObjectRef[]): Scenario {
  return OBJECT_KINDS.reduce((next, kind) => {
    const chosen = indicesOf(refs, kind)
    if (chosen.size === 0) return next
    const rest = objectsOf(next, kind).filter((_, index) => !chosen.has(index))
    // Clutter is optional, so a scenario that has none left is as it was without any.
    return withValueAt(next, [kind], kind === 'clutter' && rest.length === 0 ? undefined : rest)
  }, scenario)
}

/** Limits a shift so that the box ends no further outside the hall than it began. */
export function shiftWithinHall(box: Box, byM: Point, hallM: Point): Point {
  return mapPoint(byM, (shift, axis) => {
    const [fromM, toM] = spanOf(box, axis)
    return clamp(shift, Math.min(0, -fromM), Math.max(0, hallM[axis] - toM))
  })
}

export function moveObjects(scenario: Scenario, refs: readonly ObjectRef[], byM: Point): Scenario {
  const bounds = limitsOfAll(scenario, refs)
  if (!bounds) return scenario
  const shift = shiftWithinHall(bounds, byM, scenario.hall.sizeM)
  if (shift.every((part) => part === 0)) return scenario
  return changeObjects(scenario, refs, (object) => shifted(object, shift))
}

/** Turns the objects as one about their middle, counter-clockwise seen from above. */
export function turnObjects(
  scenario: Scenario,
  refs: readonly ObjectRef[],
  degrees: number
): Scenario {
  const bounds = boundsOfAll(scenario, refs)
  if (!bounds || degrees % 360 === 0) return scenario
  const [x, y] = centreOf(bounds)
  return changeObjects(scenario, refs, (object) => swung(object, [x, y], degrees))
}
