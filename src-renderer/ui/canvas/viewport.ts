import type { Body } from '../../../src-solver/geometry/body'
import { boundingCornersOf } from '../../../src-solver/geometry/bounds'
import { project, type Pair, type Plane } from '../../../src-solver/geometry/planes'
import { clamp } from '../../../src-solver/maths/ramps'
import type { Point } from '../../../src-solver/scenario/schema'

export type { Pair }

export const AXIS_NAMES = ['x', 'y', 'z'] as const

export interface Viewport {
  readonly plane: Plane
  readonly pixelsPerM: number
  /** Where the hall's origin is on the canvas. */
  readonly originPx: Pair
}

export interface Rect {
  readonly left: number
  readonly top: number
  readonly width: number
  readonly height: number
}

const MARGIN_PX = { left: 50, right: 20, top: 36, bottom: 34 }
const SCALE_LIMITS: Pair = [0.02, 4000]

export function toPixels(view: Viewport, [u, v]: Pair): Pair {
  return [view.originPx[0] + u * view.pixelsPerM, view.originPx[1] - v * view.pixelsPerM]
}

export function toMetres(view: Viewport, [x, y]: Pair): Pair {
  return [(x - view.originPx[0]) / view.pixelsPerM, (view.originPx[1] - y) / view.pixelsPerM]
}

export const pixelOf = (view: Viewport, point: Point): Pair =>
  toPixels(view, project(view.plane, point))

export const distance = (a: Pair, b: Pair): number => Math.hypot(a[0] - b[0], a[1] - b[1])

export function rectBetween(a: Pair, b: Pair): Rect {
  return {
    left: Math.min(a[0], b[0]),
    top: Math.min(a[1], b[1]),
    width: Math.abs(a[0] - b[0]),
    height: Math.abs(a[1] - b[1])
  }
}

/** The rectangle on the canvas that just holds a body. */
export function rectOf(view: Viewport, body: Body): Rect {
  const [low, high] = boundingCornersOf(body)
  return rectBetween(pixelOf(view, low), pixelOf(view, high))
}

export function fitted(plane: Plane, hallM: Point, [width, height]: Pair): Viewport {
  const [u, v] = project(plane, hallM)
  const roomX = Math.max(20, width - MARGIN_PX.left - MARGIN_PX.right)
  const roomY = Math.max(20, height - MARGIN_PX.top - MARGIN_PX.bottom)
  const pixelsPerM = Math.min(roomX / u, roomY / v)
  const originPx: Pair = [
    MARGIN_PX.left + (roomX - u * pixelsPerM) / 2,
    MARGIN_PX.top + (roomY + v * pixelsPerM) / 2
  ]
  return { plane, pixelsPerM, originPx }
}

/** Zooms so that the place under `aboutPx` stays where it is. */
export function zoomed(view: Viewport, factor: number, aboutPx: Pair): Viewport {
  const pixelsPerM = clamp(view.pixelsPerM * factor, ...SCALE_LIMITS)
  const [u, v] = toMetres(view, aboutPx)
  return {
    ...view,
    pixelsPerM,
    originPx: [aboutPx[0] - u * pixelsPerM, aboutPx[1] + v * pixelsPerM]
  }
}

export function panned(view: Viewport, byPx: Pair): Viewport {
  return { ...view, originPx: [view.originPx[0] + byPx[0], view.originPx[1] + byPx[1]] }
}
