/** Copies of objects: in a row, beside their originals, or pasted into any scenario. */
import { boundingCornersOf, centreOf, sizeOf } from '../../../src-solver/geometry/bounds'
import { isInBuilding } from '../../../src-solver/geometry/obstacles'
import { clamp } from '../../../src-solver/maths/ramps'
import type { Hall, Point, Scenario } from '../../../src-solver/scenario/schema'
import { addObjects, shiftWithinHall, type Edit } from './edits'
import {
  OBJECT_KINDS,
  boundsOf,
  limitsOf,
  mapPoint,
  objectAt,
  objectsOf,
  shifted,
  tidy,
  type ObjectKind,
  type ObjectRef,
  type ScenarioObject
} from './objects'

export type Copied = readonly { readonly kind: ObjectKind; readonly object: ScenarioObject }[]

/** After so many steps aside, a pasted copy lies on another one. */
const MOST_STEPS_ASIDE = 20

export const copyObjects = (scenario: Scenario, refs: readonly ObjectRef[]): Copied =>
  refs.map((ref) => ({ kind: ref.kind, object: objectAt(scenario, ref) }))

const carried = (copied: Copied, byM: Point): Copied =>
  copied.map(({ kind, object }) => ({ kind, object: shifted(object, byM) }))

function addCopies(scenario: Scenario, copied: Copied): Edit {
  return OBJECT_KINDS.reduce<Edit>(
    (edit, kind) => {
      const objects = copied.filter((each) => each.kind === kind).map(({ object }) => object)
      if (objects.length === 0) return edit
      const added = addObjects(edit.scenario, kind, objects)
      return { scenario: added.scenario, selection: [...edit.selection, ...added.selection] }
    },
    { scenario, selection: [] }
  )
}

/** Adds `copies` copies of the objects, each shifted by `stepM` from the one before. */
export function repeatObjects(
  scenario: Scenario,
  refs: readonly ObjectRef[],
  copies: number,
  stepM: Point
): Edit {
  const shifts = Array.from({ length: copies }, (_, n) => mapPoint(stepM, (step) => step * (n + 1)))
  const originals = copyObjects(scenario, refs)
  return addCopies(
    scenario,
    shifts.flatMap((shift) => carried(originals, shift))
  )
}

/** The same objects a metre from where they were, on a side where the building has room. */
function beside(hall: Hall, copied: Copied): Copied {
  const objects = copied.map(({ object }) => object)
  const [bounds, limits] = [boundsOf(objects), limitsOf(objects)]
  if (!bounds || !limits) return copied
  // Whole metres from a wall's centre line keep it on the grid.
  const [x, y] = [0, 1].map((n) => {
    const [ownM, wholeM] = [sizeOf(limits)[n], sizeOf(bounds)[n]]
    return ownM + Math.floor(tidy(wholeM - ownM)) + 1
  })
  const alongX = [x, -x].map((step): Point => [step, 0, 0])
  const alongY = [y, -y].map((step): Point => [0, step, 0])
  const inHall = (shift: Point): Point => shiftWithinHall(limits, shift, hall.sizeM)
  const fitting = (x <= y ? [...alongX, ...alongY] : [...alongY, ...alongX]).filter((shift) =>
    inHall(shift).every((part, axis) => part === shift[axis])
  )
  const [u, v] = centreOf(bounds)
  const indoors = fitting.find(([du, dv]) => isInBuilding(hall, [u + du, v + dv, 0]))
  return carried(copied, indoors ?? fitting.at(0) ?? inHall([1, 1, 0]))
}

/** Copies stand beside their originals where the hall has room, so that both can be seen. */
export const duplicateObjects = (scenario: Scenario, refs: readonly ObjectRef[]): Edit =>
  addCopies(scenario, beside(scenario.hall, copyObjects(scenario, refs)))

/** Whether one of them would lie exactly on an object of the scenario. */
function isTaken(scenario: Scenario, copied: Copied): boolean {
  const placeOf = (object: ScenarioObject): string | undefined => {
    const bounds = boundsOf([object])
    return bounds && boundingCornersOf(bounds).flat().map(tidy).join()
  }
  const first = copied.find(({ object }) => placeOf(object))
  const place = first && placeOf(first.object)
  return !!first && objectsOf(scenario, first.kind).some((object) => placeOf(object) === place)
}

/** They keep their place, unless that is beyond this hall or they stand there already. */
export function pasteObjects(scenario: Scenario, copied: Copied): Edit {
  const limits = limitsOf(copied.map(({ object }) => object))
  if (!limits) return addCopies(scenario, copied)
  const [low, high] = boundingCornersOf(limits)
  const backM = mapPoint(scenario.hall.sizeM, (sizeM, axis) =>
    clamp(sizeM - high[axis], -low[axis], 0)
  )
  let placed = carried(copied, backM)
  for (let step = 0; step < MOST_STEPS_ASIDE && isTaken(scenario, placed); step++)
    placed = beside(scenario.hall, placed)
  return addCopies(scenario, placed)
}
