/** The hall as a drawing shows it, seen along the normal of a plane. */
import type { Span } from '../maths/span'
import type { Hall, Surface } from '../scenario/schema'
import { AXES, onAxis } from './axes'
import type { HalfSpace } from './convex'
import { convexOf, within } from './convex'
import { surfacesOn } from './extents'
import { shadowOf } from './outlines'
import { type Pair, type Plane, PLANE_AXES } from './planes'
import type { Edge, Polygon } from './polygons'
import { rimOf } from './rim'
import { airOfGallery, floorOutlineOf, sidesOf, slopesOf } from './shell'

export interface HallFigure {
  /** What is in the building. The polygons may touch and overlap. */
  readonly inside: readonly Polygon[]
  readonly sides: readonly { edge: Edge; surface: Surface }[]
  /** The ridges or the eaves of a roof. They run the whole length of `sizeM`. */
  readonly creases: readonly Edge[]
}

const liesAt = (edge: Edge, n: number, atM: number): boolean =>
  edge.every((end) => Math.abs(end[n] - atM) < 1e-6)

function fromAbove(hall: Hall): HallFigure {
  const [x, y] = hall.sizeM
  const ridges = [...new Set(slopesOf(hall).map(([, ridgeM]) => ridgeM))]
  const creases = ridges.map((at): Edge => {
    const end = (share: number): Pair =>
      hall.roof?.ridgeAlong === 'x' ? [share * x, at] : [at, share * y]
    return [end(0), end(1)]
  })
  return { inside: [floorOutlineOf(hall)], sides: sidesOf(hall), creases }
}

function fromSide(hall: Hall, plane: Plane): HallFigure {
  const { roof, sizeM, surfaces } = hall
  const axis = plane === 'vertical' ? 0 : 1
  const reach = floorOutlineOf(hall).map((corner) => corner[axis])
  const ends = [Math.min(...reach), Math.max(...reach)]
  const under = ([from, to]: Span, heightAt: (atM: number) => number): Polygon => [
    [from, 0],
    [to, 0],
    [to, heightAt(to)],
    [from, heightAt(from)]
  ]
  const showsGable = roof?.ridgeAlong === (axis === 0 ? 'y' : 'x')
  const inside = showsGable
    ? slopesOf(hall).flatMap(([eavesM, ridgeM]) => {
        const from = Math.max(ends[0], Math.min(eavesM, ridgeM))
        const to = Math.min(ends[1], Math.max(eavesM, ridgeM))
        const rise = (sizeM[2] - roof.eavesM) / (ridgeM - eavesM)
        return from < to ? [under([from, to], (at) => roof.eavesM + rise * (at - eavesM))] : []
      })
    : [under([ends[0], ends[1]], () => sizeM[2])]
  const surfaceOf = (edge: Edge): Surface => {
    const end = ends.findIndex((at) => liesAt(edge, 0, at))
    if (end < 0) return liesAt(edge, 1, 0) ? surfaces.floor : surfaces.ceiling
    const side = sidesOf(hall).find((each) => liesAt(each.edge, axis, ends[end]))
    return side?.surface ?? surfacesOn(hall, axis)[end]
  }
  const eaves = (atM: number): Pair => [atM, roof?.eavesM ?? 0]
  return {
    inside,
    sides: rimOf(inside).map((edge) => ({ edge, surface: surfaceOf(edge) })),
    creases: roof && !showsGable ? [[eaves(0), eaves(sizeM[axis])]] : []
  }
}

function ofGalleries(hall: Hall, plane: Plane): HallFigure {
  const { galleries = [], sizeM, surfaces } = hall
  const room = AXES.flatMap((axis): HalfSpace[] => [
    { normal: onAxis(axis, -1), offset: 0 },
    { normal: onAxis(axis, 1), offset: sizeM[axis] }
  ])
  const inside = galleries
    .flatMap((gallery) => airOfGallery(hall, gallery))
    .map((air) => within(air, room))
    .flatMap((air) => (air ? [shadowOf([convexOf(air)], plane)] : []))
    .filter((polygon) => polygon.length > 2)
  const surfaceOf = (edge: Edge): Surface => {
    for (const n of [0, 1]) {
      const axis = PLANE_AXES[plane][n]
      const end = [0, sizeM[axis]].findIndex((at) => liesAt(edge, n, at))
      if (end >= 0) return surfacesOn(hall, axis)[end]
    }
    return plane === 'horizontal' ? surfaces.yMin : surfaces.ceiling
  }
  const sides = rimOf(inside).map((edge) => ({ edge, surface: surfaceOf(edge) }))
  return { inside, sides, creases: [] }
}

const known = new WeakMap<Hall, Partial<Record<Plane, HallFigure>>>()

/** The answer is kept for as long as the hall lives. */
export function figureOfHall(hall: Hall, plane: Plane): HallFigure {
  const figure =
    known.get(hall)?.[plane] ??
    (hall.galleries
      ? ofGalleries(hall, plane)
      : plane === 'horizontal'
        ? fromAbove(hall)
        : fromSide(hall, plane))
  known.set(hall, { ...known.get(hall), [plane]: figure })
  return figure
}
