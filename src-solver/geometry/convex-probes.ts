/** Where points and lines lie against a convex shape. */
import type { Span } from '../maths/span'
import { along, dot, minus, norm, times } from '../maths/vectors'
import type { Point } from '../scenario/schema'
import type { Axis } from './axes'
import { AXES, onAxis } from './axes'
import type { Convex, HalfSpace } from './convex'
import { frameAround, heightOver } from './convex'

/** Half-spaces whose meet holds the shape and is, for this point, as good as the shape: a cylinder has its tangent plane. */
export function boundsFor({ box, faces, round }: Convex, point: Point): readonly HalfSpace[] {
  if (!faces) {
    return AXES.flatMap((axis) =>
      [-1, 1].map((sign) => ({
        normal: onAxis(axis, sign),
        offset: sign * box[axis][Number(sign > 0)]
      }))
    )
  }
  if (!round) return faces
  const offset = minus(point, round.base)
  const outward = along(offset, -dot(offset, round.axis), round.axis)
  const normal =
    norm(outward) > 1e-12 ? times(outward, 1 / norm(outward)) : frameAround(round.axis)[0]
  return [faces[0], faces[1], { normal, offset: dot(normal, round.base) + round.radius }]
}

/** How far a point is outside a shape, at least. It is negative inside. */
export function clearanceOf(shape: Convex, point: Point): number {
  let most = -Infinity
  for (const half of boundsFor(shape, point)) most = Math.max(most, heightOver(half, point))
  return most
}

/** The coordinates along an axis at which the line through a point is within `margin` of a shape, if there are any. */
export function spanThrough(
  { box, faces, round }: Convex,
  point: Point,
  axis: Axis,
  margin: number
): Span | undefined {
  let [from, to] = [box[axis][0] - margin, box[axis][1] + margin]
  if (!faces) return [from, to]
  for (let i = 0; i < (round ? 2 : faces.length); i++) {
    const [slope, room] = [faces[i].normal[axis], margin - heightOver(faces[i], point)]
    if (slope > 1e-12) to = Math.min(to, point[axis] + room / slope)
    else if (slope < -1e-12) from = Math.max(from, point[axis] + room / slope)
    else if (room < 0) return undefined
  }
  if (round) {
    const offset = minus(point, round.base)
    const outward = along(offset, -dot(offset, round.axis), round.axis)
    const [a, b, c] = [
      1 - round.axis[axis] ** 2,
      outward[axis],
      dot(outward, outward) - (round.radius + margin) ** 2
    ]
    if (a < 1e-12 ? c > 0 : b * b < a * c) return undefined
    if (a >= 1e-12) {
      const root = Math.sqrt(b * b - a * c)
      from = Math.max(from, point[axis] - (b + root) / a)
      to = Math.min(to, point[axis] - (b - root) / a)
    }
  }
  return from <= to ? [from, to] : undefined
}
