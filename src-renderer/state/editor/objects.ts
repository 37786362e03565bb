import type { Point, Receiver, Scenario } from '../../../src-solver/scenario/schema'

export const ITEM_KINDS = ['transmitters', 'receivers', 'dust', 'obstacles', 'slices'] as const

export type ItemKind = (typeof ITEM_KINDS)[number]
export type Item = Scenario[ItemKind][number]

export interface ItemRef {
  readonly kind: ItemKind
  readonly index: number
}

export interface Box {
  readonly minM: Point
  readonly maxM: Point
}

export const sameItem = (a: ItemRef, b: ItemRef): boolean =>
  a.kind === b.kind && a.index === b.index

export const itemAt = (scenario: Scenario, ref: ItemRef): Item => scenario[ref.kind][ref.index]

export function refsOf(scenario: Scenario, kinds: readonly ItemKind[]): ItemRef[] {
  return kinds.flatMap((kind) => scenario[kind].map((_, index) => ({ kind, index })))
}

export function indicesOf(refs: readonly ItemRef[], kind: ItemKind): Set<number> {
  return new Set(refs.filter((ref) => ref.kind === kind).map((ref) => ref.index))
}

export function mapPoint(point: Point, change: (value: number, axis: number) => number): Point {
  return [change(point[0], 0), change(point[1], 1), change(point[2], 2)]
}

/** To the micrometre, so that sums of snapped lengths stay round. */
export const tidy = (lengthM: number): number => Math.round(lengthM * 1e6) / 1e6 + 0

function boxAround(points: readonly Point[]): Box {
  const extreme = (pick: (a: number, b: number) => number): Point =>
    points.reduce((best, point) => mapPoint(best, (value, axis) => pick(value, point[axis])))
  return { minM: extreme(Math.min), maxM: extreme(Math.max) }
}

/** The points that place a receiver: the ends of a route, or all of a set. */
export function anchorsOf(receiver: Receiver): Point[] {
  return 'pointsM' in receiver ? receiver.pointsM : [receiver.fromM, receiver.toM]
}

/** Slices and dust that fills the hall have no place on the plan, and so no bounds. */
export function boundsOf(item: Item): Box | undefined {
  if ('plane' in item) return undefined
  if ('positionM' in item) return { minM: item.positionM, maxM: item.positionM }
  if ('minM' in item) return item
  if ('amount' in item) return item.region
  return boxAround(anchorsOf(item))
}

export function boundsOfAll(scenario: Scenario, refs: readonly ItemRef[]): Box | undefined {
  const corners = refs.flatMap((ref) => {
    const box = boundsOf(itemAt(scenario, ref))
    return box ? [box.minM, box.maxM] : []
  })
  return corners.length > 0 ? boxAround(corners) : undefined
}

export function shifted(item: Item, byM: Point): Item {
  const shift = (point: Point): Point => mapPoint(point, (value, axis) => tidy(value + byM[axis]))
  const shiftBox = (box: Box): Box => ({ minM: shift(box.minM), maxM: shift(box.maxM) })
  if ('plane' in item) return item
  if ('positionM' in item) return { ...item, positionM: shift(item.positionM) }
  if ('minM' in item) return { ...item, ...shiftBox(item) }
  if ('amount' in item) return item.region ? { ...item, region: shiftBox(item.region) } : item
  if ('pointsM' in item) return { ...item, pointsM: item.pointsM.map(shift) }
  return { ...item, fromM: shift(item.fromM), toM: shift(item.toM) }
}
