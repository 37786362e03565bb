import { anchorsOf } from '../../../src-main/graphics/space/antennas'
import {
  boxAround,
  isBody,
  pointsOfBody,
  type Body,
  type Box
} from '../../../src-solver/geometry/body'
import { boundingCornersOf, centreOf, sizeOf } from '../../../src-solver/geometry/bounds'
import { moved, turned } from '../../../src-solver/geometry/changes'
import { turnedAbout } from '../../../src-solver/geometry/parts'
import type { Pair } from '../../../src-solver/geometry/planes'
import type { Clutter, Dust, Point, Scenario } from '../../../src-solver/scenario/schema'

export const OBJECT_KINDS = [
  'transmitters',
  'receivers',
  'dust',
  'obstacles',
  'slices',
  'clutter'
] as const

export type ObjectKind = (typeof OBJECT_KINDS)[number]
/** The kinds that have a tab and a list of their own. Clutter is edited with the hall. */
export type ListedKind = Exclude<ObjectKind, 'clutter'>
export type ScenarioObject = NonNullable<Scenario[ObjectKind]>[number]

export interface ObjectRef {
  readonly kind: ObjectKind
  readonly index: number
}

export const sameObject = (a: ObjectRef, b: ObjectRef): boolean =>
  a.kind === b.kind && a.index === b.index

export const objectsOf = (scenario: Scenario, kind: ObjectKind): readonly ScenarioObject[] =>
  scenario[kind] ?? []

/** These fill a region, or without one the hall. */
export const isDustOrClutter = (object: ScenarioObject): object is Dust | Clutter =>
  'amount' in object || 'absorption' in object

export const objectAt = (scenario: Scenario, ref: ObjectRef): ScenarioObject =>
  objectsOf(scenario, ref.kind)[ref.index]

export function refsOf(scenario: Scenario, kinds: readonly ObjectKind[]): ObjectRef[] {
  return kinds.flatMap((kind) => objectsOf(scenario, kind).map((_, index) => ({ kind, index })))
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

export const toCentimetres = (lengthM: number): number => Number(lengthM.toFixed(2))

/**
 * The room that an object takes up. For a transmitter or a receiver this is the box round its points.
 * Slices, and dust or clutter that fills the hall, have no place on the plan and so no body.
 */
export function bodyOf(object: ScenarioObject): Body | undefined {
  if ('plane' in object) return undefined
  if ('positionM' in object) return boxAround([object.positionM])
  if (isBody(object)) return object
  if (isDustOrClutter(object)) return object.region
  return boxAround(anchorsOf(object))
}

function boxAroundAll(
  objects: readonly ScenarioObject[],
  pointsOf: (body: Body) => Point[]
): Box | undefined {
  const points = objects.flatMap((object) => {
    const body = bodyOf(object)
    return body ? pointsOf(body) : []
  })
  return points.length > 0 ? boxAround(points) : undefined
}

export const objectsAt = (scenario: Scenario, refs: readonly ObjectRef[]): ScenarioObject[] =>
  refs.map((ref) => objectAt(scenario, ref))

export const boundsOf = (objects: readonly ScenarioObject[]): Box | undefined =>
  boxAroundAll(objects, boundingCornersOf)

export const boundsOfAll = (scenario: Scenario, refs: readonly ObjectRef[]): Box | undefined =>
  boundsOf(objectsAt(scenario, refs))

/** What must stay in the hall: the bounds, but of a wall only the centre line, which may lie on the hall's side. */
export const limitsOf = (objects: readonly ScenarioObject[]): Box | undefined =>
  boxAroundAll(objects, (body) => ('pathM' in body ? pointsOfBody(body) : boundingCornersOf(body)))

export const limitsOfAll = (scenario: Scenario, refs: readonly ObjectRef[]): Box | undefined =>
  limitsOf(objectsAt(scenario, refs))

export const groupOf = (object: ScenarioObject): string | undefined =>
  'group' in object ? object.group : undefined

export const isInGroups = (object: ScenarioObject, groups: ReadonlySet<string>): boolean =>
  groups.size > 0 && groups.has(groupOf(object) ?? '')

export function shifted(object: ScenarioObject, byM: Point): ScenarioObject {
  const shift = (point: Point): Point => mapPoint(point, (value, axis) => tidy(value + byM[axis]))
  if ('plane' in object) return object
  if ('positionM' in object) return { ...object, positionM: shift(object.positionM) }
  if (isBody(object)) return moved(object, byM, tidy)
  if (isDustOrClutter(object))
    return object.region ? { ...object, region: moved(object.region, byM, tidy) } : object
  if ('pointsM' in object) return { ...object, pointsM: object.pointsM.map(shift) }
  return { ...object, fromM: shift(object.fromM), toM: shift(object.toM) }
}

/** A region cannot be turned. It is carried along, and takes the nearest quarter turn. */
function swungRegion(region: Box, place: (point: Point) => Point, degrees: number): Box {
  const [x, y, z] = sizeOf(region)
  const sizeM = Math.round(degrees / 90) % 2 === 0 ? [x, y, z] : [y, x, z]
  const centre = place(centreOf(region))
  return boxAround(
    [-0.5, 0.5].map((share) => mapPoint(centre, (at, axis) => tidy(at + share * sizeM[axis])))
  )
}

/** The object turned counter-clockwise about a place on the floor. An antenna's aim turns with it. */
export function swung(object: ScenarioObject, aboutM: Pair, degrees: number): ScenarioObject {
  const place = ([x, y, z]: Point): Point =>
    mapPoint([...turnedAbout(aboutM, [x, y], degrees), z], tidy)
  const aim = (azimuthDeg = 0): number =>
    tidy(azimuthDeg + degrees - 360 * Math.round((azimuthDeg + degrees) / 360))
  if ('plane' in object) return object
  if ('positionM' in object)
    return { ...object, positionM: place(object.positionM), azimuthDeg: aim(object.azimuthDeg) }
  if (isBody(object)) return turned(object, aboutM, degrees, tidy)
  if (isDustOrClutter(object))
    return object.region
      ? { ...object, region: swungRegion(object.region, place, degrees) }
      : object
  const aimed = object.antenna ? { ...object, azimuthDeg: aim(object.azimuthDeg) } : object
  if ('pointsM' in aimed) return { ...aimed, pointsM: aimed.pointsM.map(place) }
  return { ...aimed, fromM: place(aimed.fromM), toM: place(aimed.toM) }
}
