import { boxAround, isBody, type Body, type Box } from '../../../src-solver/geometry/body'
import { boundingCornersOf } from '../../../src-solver/geometry/bounds'
import { moved } from '../../../src-solver/geometry/changes'
import type { Point, Receiver, Scenario } from '../../../src-solver/scenario/schema'

export const OBJECT_KINDS = ['transmitters', 'receivers', 'dust', 'obstacles', 'slices'] as const

export type ObjectKind = (typeof OBJECT_KINDS)[number]
export type ScenarioObject = Scenario[ObjectKind][number]

export interface ObjectRef {
  readonly kind: ObjectKind
  readonly index: number
}

export const sameObject = (a: ObjectRef, b: ObjectRef): boolean =>
  a.kind === b.kind && a.index === b.index

export const objectAt = (scenario: Scenario, ref: ObjectRef): ScenarioObject =>
  scenario[ref.kind][ref.index]

export function refsOf(scenario: Scenario, kinds: readonly ObjectKind[]): ObjectRef[] {
  return kinds.flatMap((kind) => scenario[kind].map((_, index) => ({ kind, index })))
}

export function indicesOf(refs: readonly ObjectRef[], kind: ObjectKind): Set<number> {
  return new Set(refs.filter((ref) => ref.kind === kind).map((ref) => ref.index))
}

/** Adds the object to the selection, or takes it out if it is there already. */
export function toggled(selection: readonly ObjectRef[], ref: ObjectRef): ObjectRef[] {
  const others = selection.filter((other) => !sameObject(other, ref))
  return others.length < selection.length ? others : [...selection, ref]
}

export function mapPoint(point: Point, change: (value: number, axis: number) => number): Point {
  return [change(point[0], 0), change(point[1], 1), change(point[2], 2)]
}

/** Rounds to the micrometre, so that sums of snapped lengths stay round. */
export const tidy = (lengthM: number): number => Math.round(lengthM * 1e6) / 1e6 + 0

/** The points that place a receiver: the ends of a route, or all of a set. */
export function anchorsOf(receiver: Receiver): Point[] {
  return 'pointsM' in receiver ? receiver.pointsM : [receiver.fromM, receiver.toM]
}

/**
 * The room that an object takes up. For a transmitter or a receiver this is the box round its points.
 * Slices, and dust that fills the hall, have no place on the plan and so no body.
 */
export function bodyOf(object: ScenarioObject): Body | undefined {
  if ('plane' in object) return undefined
  if ('positionM' in object) return boxAround([object.positionM])
  if (isBody(object)) return object
  if ('amount' in object) return object.region
  return boxAround(anchorsOf(object))
}

export function boundsOfAll(scenario: Scenario, refs: readonly ObjectRef[]): Box | undefined {
  const corners = refs.flatMap((ref) => {
    const body = bodyOf(objectAt(scenario, ref))
    return body ? boundingCornersOf(body) : []
  })
  return corners.length > 0 ? boxAround(corners) : undefined
}

export function shifted(object: ScenarioObject, byM: Point): ScenarioObject {
  const shift = (point: Point): Point => mapPoint(point, (value, axis) => tidy(value + byM[axis]))
  if ('plane' in object) return object
  if ('positionM' in object) return { ...object, positionM: shift(object.positionM) }
  if (isBody(object)) return moved(object, byM, tidy)
  if ('amount' in object)
    return object.region ? { ...object, region: moved(object.region, byM, tidy) } : object
  if ('pointsM' in object) return { ...object, pointsM: object.pointsM.map(shift) }
  return { ...object, fromM: shift(object.fromM), toM: shift(object.toM) }
}
