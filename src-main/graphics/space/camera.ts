/** A parallel projection, in which the hall is to scale as on the plan. */
import { extent } from 'd3-array'
import type { Pair } from '../../../src-solver/geometry/planes'
import { RAD_PER_DEG } from '../../../src-solver/maths/constants'
import { clamp } from '../../../src-solver/maths/ramps'
import { along, cross, dot, minus } from '../../../src-solver/maths/vectors'
import type { Point } from '../../../src-solver/scenario/schema'

export interface Camera {
  /** Where the eye is, seen from the target: counter-clockwise from +x, and above the level. */
  readonly azimuthDeg: number
  readonly elevationDeg: number
  /** The point in the middle of the picture, about which it turns. */
  readonly targetM: Point
  readonly pixelsPerM: number
}

type Direction = Pick<Camera, 'azimuthDeg' | 'elevationDeg'>

/** Nearly as on the plan, with x to the right, and from high enough to see over most machines. */
const FIRST_DIRECTION: Direction = { azimuthDeg: -115, elevationDeg: 30 }
const ELEVATIONS_DEG = [0, 90] as const
const SCALES_PX_PER_M = [0.01, 2000] as const
/** Room for the names at the picture's edges. */
const MARGIN_PX = 24

export function axesOf({
  azimuthDeg,
  elevationDeg
}: Direction): Record<'right' | 'up' | 'back', Point> {
  const [azimuth, elevation] = [azimuthDeg * RAD_PER_DEG, elevationDeg * RAD_PER_DEG]
  const [cos, sin, level] = [Math.cos(azimuth), Math.sin(azimuth), Math.cos(elevation)]
  const right: Point = [-sin, cos, 0]
  const back: Point = [cos * level, sin * level, Math.sin(elevation)]
  return { right, up: cross(back, right), back }
}

/** Gives a point's place from the picture's upper left, and how much nearer to the eye it is than the target, all in pixels. */
export function projectorOf(camera: Camera, [width, height]: Pair): (point: Point) => Point {
  const { right, up, back } = axesOf(camera)
  const { targetM, pixelsPerM } = camera
  return (point) => {
    const way = minus(point, targetM)
    return [
      width / 2 + pixelsPerM * dot(way, right),
      height / 2 - pixelsPerM * dot(way, up),
      pixelsPerM * dot(way, back)
    ]
  }
}

/** The camera that shows all of some points, and the height in pixels that they need. */
export function fitted(points: readonly Point[], sizePx: Pair): Camera & { heightPx: number } {
  const spans = Object.values(axesOf(FIRST_DIRECTION)).map((axis) => {
    const [least = 0, most = 0] = extent(points, (point) => dot(point, axis))
    return { axis, middle: (least + most) / 2, length: most - least }
  })
  const pixelsPerM = clamp(
    Math.min(...sizePx.map((side, n) => (side - 2 * MARGIN_PX) / spans[n].length)),
    ...SCALES_PX_PER_M
  )
  return {
    ...FIRST_DIRECTION,
    targetM: spans.reduce<Point>((sum, { axis, middle }) => along(sum, middle, axis), [0, 0, 0]),
    pixelsPerM,
    heightPx: spans[1].length * pixelsPerM + 2 * MARGIN_PX
  }
}

/** The hall turns as if it were dragged so far to the right and down. */
export const turned = (camera: Camera, [rightDeg, downDeg]: Pair): Camera => ({
  ...camera,
  azimuthDeg: (camera.azimuthDeg - rightDeg) % 360,
  elevationDeg: clamp(camera.elevationDeg + downDeg, ...ELEVATIONS_DEG)
})

/** The hall moves so far to the right and down. */
export function panned(camera: Camera, [rightPx, downPx]: Pair): Camera {
  const { right, up, back } = axesOf(camera)
  const { targetM, pixelsPerM } = camera
  const moved = along(along(targetM, -rightPx / pixelsPerM, right), downPx / pixelsPerM, up)
  // The target slides back to its height, so that the next turn is about a point in the hall. In a
  // nearly level view it would slide far out of it.
  const slide = back[2] > 0.25 ? (targetM[2] - moved[2]) / back[2] : 0
  return { ...camera, targetM: along(moved, slide, back) }
}

/** What lies so far to the right of and under the picture's middle stays in its place. */
export function zoomed(camera: Camera, factor: number, [rightPx, downPx]: Pair): Camera {
  const pixelsPerM = clamp(camera.pixelsPerM * factor, ...SCALES_PX_PER_M)
  const share = 1 - pixelsPerM / camera.pixelsPerM
  return panned({ ...camera, pixelsPerM }, [share * rightPx, share * downPx])
}
